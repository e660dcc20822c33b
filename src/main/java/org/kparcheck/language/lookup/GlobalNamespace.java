package org.kparcheck.language.lookup;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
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
  @FollowsReference(Deviation.PRIVATE_TOP_LEVEL)
  @Nullable Element find(Wanted wanted, boolean libraryFirst) {
    Element found = libraryFirst ? inLibrary(wanted) : null;
    found =
        found != null
            ? found
            : owned.firstOf(files.topLevel(wanted.name()), Visibility.PRIVATE, wanted);
    return found != null || libraryFirst ? found : inLibrary(wanted);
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
