package org.kparcheck.metadata;

import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.metadata.value.VersionConstraint;
import org.kparcheck.text.Quoted;

/**
 * One item of {@code usage} that names a resource.
 *
 * @param resource the string that holds the IRI
 * @param constraint the {@code versionConstraint}, if it is a string
 */
public record ProjectUsage(JsonValue resource, @Nullable JsonValue constraint) {
  /** The resource in the one spelling by which projects are matched. */
  public String id() {
    return idOf(resource.text());
  }

  public static String idOf(String iri) {
    Purl purl = Purl.parse(iri);
    if (purl != null) {
      return purl.iri();
    }
    StandardLibraryUsage library = StandardLibraryUsage.meantBy(iri);
    return library != null ? library.url() : iri;
  }

  public boolean isStandardLibrary() {
    return StandardLibraryUsage.meantBy(resource.text()) != null;
  }

  /** Whether that version will do. A malformed constraint is reported elsewhere and admits all. */
  public boolean admits(@Nullable Version version) {
    VersionConstraint parsed =
        constraint == null ? null : VersionConstraint.parse(constraint.text());
    return parsed == null || (version != null && parsed.matches(version));
  }

  /** The resource and its constraint, for a message. */
  public String describe() {
    return Quoted.clip(resource.text() + (constraint == null ? "" : " " + constraint.text()));
  }
}
