package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.library.TableFormat;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** The top-level names of all files and of the standard libraries (KerML 8.2.3.5.2). */
final class GlobalNamespace {
  private final Model model;
  private final List<Root> roots;
  private final StandardLibrary builtIn;
  private final Map<String, List<Element>> byName = new HashMap<>();
  private final Map<String, List<Element>> withLibraryFirst = new HashMap<>();
  private final Map<String, List<Element>> withLibraryLast = new HashMap<>();
  private final Map<String, Element> ownLibraries = new HashMap<>();
  private final Map<String, Element> byPath = new HashMap<>();

  GlobalNamespace(Model model, List<Root> roots, StandardLibrary builtIn) {
    this.model = model;
    this.roots = roots;
    this.builtIn = builtIn;
    for (Root root : roots) {
      MemberIndex index = MemberIndex.of(root);
      for (String name : index.names()) {
        for (Element member : index.named(name)) {
          byName.put(name, MemberIndex.append(declared(name), member));
          if (member.has(Flag.STANDARD)) {
            ownLibraries.putIfAbsent(name, member);
          }
        }
      }
    }
  }

  List<Root> roots() {
    return roots;
  }

  Set<String> declaredNames() {
    return byName.keySet();
  }

  Set<String> libraryNames() {
    return builtIn.packageNames();
  }

  /**
   * The top-level members of a name, in the order in which they are tried; always the same list.
   */
  List<Element> candidates(String name, boolean libraryFirst) {
    List<Element> declared = declared(name);
    Element library = ownLibraries.containsKey(name) ? null : builtIn.find(name);
    if (library == null) {
      return declared;
    }
    Map<String, List<Element>> known = libraryFirst ? withLibraryFirst : withLibraryLast;
    List<Element> all = known.get(name);
    if (all == null) {
      all = new ArrayList<>(declared);
      all.add(libraryFirst ? 0 : all.size(), library);
      known.put(name, all);
    }
    return all;
  }

  /** A standard library package: the model's own copy where it has one. */
  @Nullable Element libraryPackage(String name) {
    Element own = ownLibraries.get(name);
    return own != null ? own : builtIn.find(name);
  }

  /**
   * The library element of a qualified name or of a path in the table. A model's own copy of the
   * library may lack it.
   */
  @Nullable Element library(String path) {
    Element found = byPath.get(path);
    if (found == null) {
      found = follow(path);
      if (found != null) {
        byPath.put(path, found);
      }
    }
    return found;
  }

  private @Nullable Element follow(String path) {
    int link = path.lastIndexOf(TableFormat.CHAIN);
    if (link >= 0) {
      Element before = library(path.substring(0, link));
      Element last = library(path.substring(link + TableFormat.CHAIN.length()));
      if (before == null || last == null) {
        return null;
      }
      List<Element> features =
          new ArrayList<>(
              before instanceof FeatureChain chain ? chain.features() : List.of(before));
      features.add(last);
      return new FeatureChain(features);
    }
    int segment = path.lastIndexOf(TableFormat.SEGMENT);
    if (segment < 0) {
      return libraryPackage(path);
    }
    Element owner = library(path.substring(0, segment));
    return owner == null
        ? null
        : step(owner, path.substring(segment + TableFormat.SEGMENT.length()));
  }

  private @Nullable Element step(Element owner, String segment) {
    int position = TableFormat.position(segment);
    if (position >= 0) {
      return owner instanceof LibraryElement ? owner.members().get(position) : null;
    }
    List<Element> named = MemberIndex.of(owner).named(segment);
    return !named.isEmpty()
        ? named.get(0)
        : model.lookup.member(
            owner, Visibility.PRIVATE, new Query(segment, Kind.ELEMENT, null, true));
  }

  /** The top-level members of a name in the files. */
  List<Element> declared(String name) {
    return byName.getOrDefault(name, List.of());
  }
}
