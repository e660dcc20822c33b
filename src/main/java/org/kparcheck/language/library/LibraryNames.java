package org.kparcheck.language.library;

import java.util.List;

/** The {@link NameTable} of the built-in libraries. */
public final class LibraryNames {
  private LibraryNames() {}

  public static boolean has(String name) {
    return LibraryTable.BUILT_IN.names().has(name);
  }

  public static boolean isInType(String name) {
    return LibraryTable.BUILT_IN.names().isInType(name);
  }

  public static List<String> packages(String name) {
    return LibraryTable.BUILT_IN.names().packages(name);
  }

  public static List<String> synonyms(String name) {
    return LibraryTable.BUILT_IN.names().synonyms(name);
  }

  public static List<String> inPackages() {
    return LibraryTable.BUILT_IN.names().inPackages();
  }
}
