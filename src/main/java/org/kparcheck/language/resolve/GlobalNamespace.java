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
import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.FeatureChain;
import org.kparcheck.language.model.Flag;
import org.kparcheck.language.model.Kind;
import org.kparcheck.language.model.Name;
import org.kparcheck.language.model.Root;
import org.kparcheck.language.model.Visibility;

/** The top-level names of all files and of the standard libraries (KerML 8.2.3.5.2). */
final class GlobalNamespace {
  private final Model model;
  private final List<Root> roots;
  private final StandardLibrary builtIn;
  private final Map<String, List<Element>> byName = new HashMap<>();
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

  /** The top-level members of a name, in the order in which they are tried. */
  List<Element> candidates(String name, boolean libraryFirst) {
    List<Element> declared = declared(name);
    Element library = ownLibraries.containsKey(name) ? null : builtIn.find(name);
    if (library == null) {
      return declared;
    }
    List<Element> all = new ArrayList<>(declared);
    all.add(libraryFirst ? 0 : all.size(), library);
    return all;
  }

  /** A standard library package: the model's own copy where it has one. */
  @Nullable Element libraryPackage(String name) {
    Element own = ownLibraries.get(name);
    return own != null ? own : builtIn.find(name);
  }

  /** The library element of a qualified name. A model's own copy of the library may lack it. */
  @Nullable Element library(String qualifiedName) {
    Element found = byPath.get(qualifiedName);
    if (found == null) {
      found = follow(LibraryElement.path(qualifiedName));
      if (found != null) {
        byPath.put(qualifiedName, found);
      }
    }
    return found;
  }

  /** Follows a path of the library table, or a chain of them. */
  @Nullable Element follow(Name path) {
    List<Element> chain = List.of();
    Element found = libraryPackage(path.text());
    for (Name name = path.next(); name != null && found != null; name = name.next()) {
      if (name.followsDot()) {
        chain = MemberIndex.append(chain, found);
        found = libraryPackage(name.text());
      } else {
        found = step(found, name.text());
      }
    }
    return found == null || chain.isEmpty()
        ? found
        : new FeatureChain(MemberIndex.append(chain, found));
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

  private List<Element> declared(String name) {
    return byName.getOrDefault(name, List.of());
  }
}
