package org.kparcheck.metadata.value;

import org.jspecify.annotations.Nullable;

/** A canonical {@code pkg:sysand/<publisher>/<name>}; both parts are normalised. */
public record Purl(String publisher, String name) {
  public static final String PREFIX = "pkg:sysand/";

  /** The id of a project with these fields, if both are valid. */
  public static @Nullable Purl of(@Nullable String publisher, @Nullable String name) {
    if (publisher == null
        || name == null
        || !Identifier.PUBLISHER.isValid(publisher)
        || !Identifier.NAME.isValid(name)) {
      return null;
    }
    return new Purl(Identifier.normalize(publisher), Identifier.normalize(name));
  }

  /** Null unless the IRI is canonical. Only the scheme may be in another case. */
  public static @Nullable Purl parse(String iri) {
    int slash = iri.indexOf('/', PREFIX.length());
    if (slash < 0 || !Iri.hasScheme(iri) || !iri.regionMatches(true, 0, PREFIX, 0, 3)) {
      return null;
    }
    Purl purl = of(iri.substring(PREFIX.length(), slash), iri.substring(slash + 1));
    return purl != null && purl.iri().substring(3).equals(iri.substring(3)) ? purl : null;
  }

  /** {@code <publisher>/<name>}, as {@code sysand add} takes it and an index lays it out. */
  public String path() {
    return publisher + "/" + name;
  }

  public String iri() {
    return PREFIX + path();
  }
}
