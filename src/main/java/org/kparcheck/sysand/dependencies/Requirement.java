package org.kparcheck.sysand.dependencies;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.StandardLibraryUsage;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.metadata.value.VersionConstraint;
import org.kparcheck.text.Quoted;

/** What a project asks for in one item of its {@code usage}. */
public final class Requirement {
  private final String id;
  private final @Nullable String constraint;
  private final @Nullable VersionConstraint parsed;
  private final @Nullable String localPath;
  private final @Nullable JsonValue item;

  private Requirement(
      String iri,
      @Nullable String constraint,
      @Nullable String localPath,
      @Nullable JsonValue item) {
    this.id = ProjectUsage.idOf(iri);
    this.constraint = constraint;
    this.parsed = constraint == null ? null : VersionConstraint.parse(constraint);
    this.localPath = localPath;
    this.item = item;
  }

  static Requirement of(String iri, @Nullable String constraint) {
    return new Requirement(iri, constraint, null, null);
  }

  /** Leaves out the items that are malformed. */
  public static List<Requirement> allOf(ProjectInfo info) {
    JsonValue usage = info.root().get("usage");
    return usage == null
        ? List.of()
        : usage.items().stream().flatMap(item -> Stream.ofNullable(ofItem(item))).toList();
  }

  private static @Nullable Requirement ofItem(JsonValue item) {
    String resource = item.string("resource");
    if (resource != null) {
      return new Requirement(resource, item.string("versionConstraint"), null, item);
    }
    String path = item.string("dir") != null ? item.string("dir") : item.string("kpar_path");
    String publisher = item.string("publisher");
    String name = item.string("name");
    if (path == null || publisher == null || name == null) {
      return null;
    }
    Purl purl = Purl.of(publisher, name);
    String id = purl != null ? purl.iri() : "urn:sysand:" + escape(publisher) + "/" + escape(name);
    return new Requirement(id, null, path, item);
  }

  private static String escape(String segment) {
    return Pattern.compile("[\\p{ASCII}&&[^\\w.~!$&'()*+,;=:@-]]")
        .matcher(segment)
        .replaceAll(c -> String.format("%%%02X", (int) c.group().charAt(0)));
  }

  /** The project's IRI, in the one spelling by which projects are matched. */
  public String id() {
    return id;
  }

  /** The folder or archive that a {@code dir} or {@code kpar_path} item names. */
  public @Nullable String localPath() {
    return localPath;
  }

  /** Its {@code resource}, or else the item; only for one that a {@code .project.json} holds. */
  public JsonValue place() {
    JsonValue resource = Objects.requireNonNull(item).get("resource");
    return resource != null ? resource : item;
  }

  /** Its {@code versionConstraint}, where a {@code .project.json} holds one. */
  public @Nullable JsonValue constraintPlace() {
    return item == null ? null : item.get("versionConstraint", JsonValue.Kind.STRING);
  }

  public boolean isStandardLibrary() {
    return StandardLibraryUsage.meantBy(id) != null;
  }

  /** A malformed constraint is reported elsewhere, and counts as none. */
  boolean isConstrained() {
    return parsed != null;
  }

  /** Without a constraint any version will do, a pre-release too. */
  public boolean admits(@Nullable Version version) {
    return parsed == null || (version != null && parsed.matches(version));
  }

  /** The project for a message: {@code publisher/name}, or its IRI. */
  public String name() {
    return nameOf(id);
  }

  static String nameOf(String id) {
    Purl purl = Purl.parse(id);
    return purl != null ? purl.path() : Quoted.clip(id);
  }

  /** The id and the constraint, for a message. */
  public String describe() {
    return Quoted.clip(constraint == null ? id : id + " " + constraint);
  }
}
