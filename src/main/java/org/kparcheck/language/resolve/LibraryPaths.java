package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.library.TableFormat;
import org.kparcheck.language.lookup.Lookup;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;

/** Finds library elements by qualified name, or by a path in the {@link TableFormat}. */
final class LibraryPaths {
  private final Lookup lookup;
  private final Map<String, Element> known = new HashMap<>();

  LibraryPaths(Lookup lookup) {
    this.lookup = lookup;
  }

  @Nullable Element find(String path) {
    Element found = known.get(path);
    if (found == null) {
      found = follow(path);
      if (found != null) {
        known.put(path, found);
      }
    }
    return found;
  }

  private @Nullable Element follow(String path) {
    int link = path.lastIndexOf(TableFormat.CHAIN);
    if (link >= 0) {
      Element before = find(path.substring(0, link));
      Element last = find(path.substring(link + TableFormat.CHAIN.length()));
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
      return lookup.global().libraryPackage(path);
    }
    Element owner = find(path.substring(0, segment));
    return owner == null
        ? null
        : member(owner, path.substring(segment + TableFormat.SEGMENT.length()));
  }

  private @Nullable Element member(Element owner, String segment) {
    int position = TableFormat.position(segment);
    if (position >= 0) {
      return owner instanceof LibraryElement ? owner.members().get(position) : null;
    }
    List<Element> named = lookup.owned().index(owner).candidates(segment);
    return named.isEmpty() ? lookup.member(owner, segment, Kind.ELEMENT) : named.get(0);
  }
}
