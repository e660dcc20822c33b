package org.kparcheck.language.lookup;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** The top-level names of all files and of the standard libraries (KerML 8.2.3.5.2). */
public final class GlobalNamespace {
  private final ModelFiles files;
  private final StandardLibrary builtIn;
  private final OwnedMembers owned;

  GlobalNamespace(ModelFiles files, OwnedMembers owned) {
    this.files = files;
    builtIn = new StandardLibrary(files.library());
    this.owned = owned;
  }

  /** An ordinary package hides a library package of its name, except after {@code $::}. */
  @Nullable Element find(Wanted wanted, boolean libraryFirst, @Nullable Element user) {
    Element found = libraryFirst ? inLibrary(wanted) : null;
    found = found != null ? found : inFiles(wanted, user);
    return found != null || libraryFirst ? found : inLibrary(wanted);
  }

  /** A top-level member of some file, as seen from the element that uses its name. */
  @FollowsReference(Deviation.PRIVATE_TOP_LEVEL)
  @Nullable Element inFiles(Wanted wanted, @Nullable Element user) {
    List<Element> all = files.topLevel(wanted.name());
    Root file = all.size() > 1 && user != null ? user.root() : null;
    if (file != null) {
      for (List<Element> near : files.nearest(wanted.name(), file)) {
        Element found = owned.firstOf(near, Visibility.PRIVATE, wanted);
        if (found != null) {
          return found;
        }
      }
    }
    return owned.firstOf(all, Visibility.PRIVATE, wanted);
  }

  private @Nullable Element inLibrary(Wanted wanted) {
    Element library =
        builtIn.packageNames().contains(wanted.name()) ? libraryPackage(wanted.name()) : null;
    return library != null && owned.accepts(library, Visibility.PRIVATE, wanted) ? library : null;
  }

  /** A standard library package: the model's own copy where it has one. */
  public @Nullable Element libraryPackage(String name) {
    for (Element member : files.topLevel(name)) {
      if (member.has(Flag.STANDARD)) {
        return member;
      }
    }
    return builtIn.find(name);
  }

  public Set<String> libraryNames() {
    return builtIn.packageNames();
  }
}
