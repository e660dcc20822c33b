package org.kparcheck.language.tree;

/** A textual notation. */
public enum Language {
  KERML,
  SYSML;

  /** The notation that a file's extension names, in any case; SysML unless it is KerML's. */
  public static Language of(String path) {
    return path.regionMatches(true, path.length() - 6, ".kerml", 0, 6) ? KERML : SYSML;
  }
}
