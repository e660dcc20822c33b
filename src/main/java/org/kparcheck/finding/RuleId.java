package org.kparcheck.finding;

import org.jspecify.annotations.Nullable;

/** Every rule, in the order in which the chain runs them. */
public enum RuleId {
  LAYOUT_NOT_ZIP("layout/not-zip", Basis.INDEX),
  LAYOUT_SIZE("layout/size", Basis.CLIENT),
  LAYOUT_METADATA_MISSING("layout/metadata-missing", Basis.INDEX),
  LAYOUT_COMPRESSION("layout/compression", Basis.INDEX),
  LAYOUT_METAMODEL("layout/metamodel", Basis.INDEX),
  LAYOUT_LICENSE_FILE_MISSING("layout/license-file-missing", Basis.INDEX),
  LAYOUT_LICENSE_FILE_EXTRA("layout/license-file-extra", Basis.INDEX),
  LAYOUT_UNKNOWN_FILE("layout/unknown-file", Basis.INDEX),
  LAYOUT_RECOMMENDED_FILE("layout/recommended-file", Basis.CLIENT),
  LAYOUT_CLIENT_FILE("layout/client-file", Basis.CLIENT),
  METADATA_JSON("metadata/json", Basis.CLIENT),
  METADATA_FIELD("metadata/field", Basis.INDEX),
  METADATA_PUBLISHER("metadata/publisher", Basis.INDEX),
  METADATA_NAME("metadata/name", Basis.INDEX),
  METADATA_VERSION("metadata/version", Basis.CLIENT),
  METADATA_LICENSE("metadata/license", Basis.INDEX),
  METADATA_USAGE("metadata/usage", Basis.CLIENT),
  METADATA_UNKNOWN_FIELD("metadata/unknown-field", Basis.KPAR_CHECK),
  METADATA_PUBLISHER_EXISTS("metadata/publisher-exists", Basis.INDEX),
  METADATA_VERSION_TAKEN("metadata/version-taken", Basis.INDEX),
  METADATA_USAGE_UNAVAILABLE("metadata/usage-unavailable", Basis.KPAR_CHECK),
  INTEGRITY_CHECKSUM_MISSING("integrity/checksum-missing", Basis.INDEX),
  INTEGRITY_CHECKSUM_ALGORITHM("integrity/checksum-algorithm", Basis.INDEX),
  INTEGRITY_CHECKSUM_MISMATCH("integrity/checksum-mismatch", Basis.INDEX),
  INTEGRITY_FILE_MISSING("integrity/file-missing", Basis.INDEX),
  INTEGRITY_EXTENSION("integrity/extension", Basis.INDEX),
  INTEGRITY_CORRUPT_ENTRY("integrity/corrupt-entry", Basis.KPAR_CHECK),
  INTEGRITY_VERIFICATION_CODE("integrity/verification-code", Basis.KPAR_CHECK),
  SAFETY_PATH("safety/path", Basis.INDEX),
  SAFETY_PORTABLE_PATH("safety/portable-path", Basis.KPAR_CHECK),
  SAFETY_SYMLINK("safety/symlink", Basis.INDEX),
  SAFETY_PERMISSIONS("safety/permissions", Basis.INDEX),
  SAFETY_EXECUTABLE("safety/executable", Basis.INDEX, Scope.MODELS),
  SAFETY_NESTED_ARCHIVE("safety/nested-archive", Basis.INDEX, Scope.MODELS),
  SAFETY_MASQUERADE("safety/masquerade", Basis.INDEX, Scope.MODELS),
  SAFETY_BOMB("safety/bomb", Basis.INDEX, Scope.MODELS),
  SAFETY_SECRET("safety/secret", Basis.KPAR_CHECK, Scope.MODELS),
  SAFETY_ENCRYPTED("safety/encrypted", Basis.CLIENT),
  SAFETY_AMBIGUOUS_ZIP("safety/ambiguous-zip", Basis.KPAR_CHECK),
  MODEL_ENCODING("model/encoding", Basis.CLIENT, Scope.MODELS),
  MODEL_SYNTAX("model/syntax", Basis.SPEC, Scope.MODELS),
  MODEL_INDEX_SYMBOL("model/index-symbol", Basis.INDEX),
  MODEL_UNRESOLVED("model/unresolved", Basis.SPEC, Scope.MODELS),
  MODEL_CONSTRAINT("model/constraint", Basis.SPEC, Scope.MODELS),
  MODEL_DUPLICATE_NAME("model/duplicate-name", Basis.KPAR_CHECK, Scope.MODELS),
  MODEL_DEPENDENCY_MISSING("model/dependency-missing", Basis.KPAR_CHECK),
  MODEL_DEPENDENCY_CONFLICT("model/dependency-conflict", Basis.CLIENT),
  MODEL_CLIENT_SCANNER("model/client-scanner", Basis.CLIENT),
  MODEL_LIMIT("model/limit", Basis.KPAR_CHECK, Scope.MODELS),
  MODEL_UNUSED_IGNORE("model/unused-ignore", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_DIMENSION("lint/dimension", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_UNIT("lint/unit", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_MISSING_UNIT("lint/missing-unit", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_TYPE("lint/type", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_MULTIPLICITY("lint/multiplicity", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_FALSE_CONSTRAINT("lint/false-constraint", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_VALUE("lint/value", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_CONNECTION("lint/connection", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_UNREACHABLE_STATE("lint/unreachable-state", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_CYCLE("lint/cycle", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_UNUSED_IMPORT("lint/unused-import", Basis.KPAR_CHECK, Scope.MODELS),
  LINT_UNUSED_DEPENDENCY("lint/unused-dependency", Basis.KPAR_CHECK),
  LINT_UNDECLARED_DEPENDENCY("lint/undeclared-dependency", Basis.KPAR_CHECK),
  LINT_LOWEST_VERSION("lint/lowest-version", Basis.KPAR_CHECK),
  LINT_README_LINK("lint/readme-link", Basis.KPAR_CHECK),
  LINT_PLACEHOLDER("lint/placeholder", Basis.KPAR_CHECK),
  LINT_CHANGELOG("lint/changelog", Basis.KPAR_CHECK),
  RELEASE_BREAKING_CHANGE("release/breaking-change", Basis.KPAR_CHECK),
  RELEASE_CHANGED_MEANING("release/changed-meaning", Basis.KPAR_CHECK),
  RELEASE_VERSION("release/version", Basis.KPAR_CHECK),
  INDEX_LISTING("index/listing", Basis.KPAR_CHECK, Scope.INDEX);

  /** What a rule applies to. */
  public enum Scope {
    /** Archives and projects. */
    PACKAGES,
    /** Those, and models outside any project. */
    MODELS,
    /** An index's folder. */
    INDEX
  }

  private final String id;
  private final String group;
  private final Basis basis;
  private final Scope scope;

  RuleId(String id, Basis basis) {
    this(id, basis, Scope.PACKAGES);
  }

  RuleId(String id, Basis basis, Scope scope) {
    this.scope = scope;
    this.id = id;
    this.group = id.substring(0, id.indexOf('/'));
    this.basis = basis;
  }

  /** The rule with an id such as {@code layout/size}, or null. */
  public static @Nullable RuleId find(String id) {
    for (RuleId rule : values()) {
      if (rule.id.equals(id)) {
        return rule;
      }
    }
    return null;
  }

  /** The stable id, such as {@code layout/size}. */
  public String id() {
    return id;
  }

  /** The part of the id before the slash. */
  public String group() {
    return group;
  }

  public Scope scope() {
    return scope;
  }

  /** The basis of this rule's findings, unless a finding names another. */
  public Basis basis() {
    return basis;
  }
}
