package org.kparcheck.metadata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.metadata.value.LicenseExpression;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.Version;

/** {@code .project.json}. A field that is absent or of the wrong type reads as null or empty. */
public final class ProjectInfo {
  public static final String FILE = ".project.json";

  private final JsonValue root;
  private @Nullable LicenseExpression expression;

  private ProjectInfo(JsonValue root) {
    this.root = root;
  }

  /** Null where the document holds no object. */
  public static @Nullable ProjectInfo of(JsonDocument document) {
    JsonValue root = document.object();
    return root == null ? null : new ProjectInfo(root);
  }

  public JsonValue root() {
    return root;
  }

  public @Nullable String name() {
    return root.string("name");
  }

  public @Nullable String publisher() {
    return root.string("publisher");
  }

  public @Nullable String version() {
    return root.string("version");
  }

  public @Nullable Version semanticVersion() {
    String version = version();
    return version == null ? null : Version.parse(version);
  }

  public @Nullable String license() {
    return root.string("license");
  }

  /** Null unless publisher and name are both valid. */
  public @Nullable Purl purl() {
    return Purl.of(publisher(), name());
  }

  /** Parsed once, since it may be megabytes long. */
  public synchronized @Nullable LicenseExpression licenseExpression() {
    if (expression == null) {
      String license = license();
      expression = license == null ? null : LicenseExpression.parse(license);
    }
    return expression;
  }

  /** The paths of the license texts that must be packed; null unless the license is valid. */
  public @Nullable List<String> licenseFiles() {
    LicenseExpression expression = licenseExpression();
    if (expression == null || expression.problem() != null) {
      return null;
    }
    return expression.stems().stream().map(stem -> "LICENSES/" + stem + ".txt").toList();
  }

  public List<ProjectUsage> usages() {
    List<ProjectUsage> usages = new ArrayList<>();
    JsonValue list = root.get("usage");
    for (JsonValue item : list == null ? List.<JsonValue>of() : list.items()) {
      JsonValue resource = item.get("resource", Kind.STRING);
      if (resource != null) {
        usages.add(new ProjectUsage(resource, item.get("versionConstraint", Kind.STRING)));
      }
    }
    return usages;
  }
}
