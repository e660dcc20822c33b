package org.kparcheck;

import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.layout.NotZip;

/** The class behind each rule id. The order of the chain is the order of {@link RuleId}. */
final class Rules {
  private Rules() {}

  /** The rule, or null where this version has none. */
  static @Nullable Rule create(RuleId id) {
    return switch (id) {
      case LAYOUT_NOT_ZIP -> new NotZip();
      case LAYOUT_SIZE -> null;
      case LAYOUT_METADATA_MISSING -> null;
      case LAYOUT_COMPRESSION -> null;
      case LAYOUT_METAMODEL -> null;
      case LAYOUT_LICENSE_FILE_MISSING -> null;
      case LAYOUT_LICENSE_FILE_EXTRA -> null;
      case LAYOUT_UNKNOWN_FILE -> null;
      case LAYOUT_RECOMMENDED_FILE -> null;
      case METADATA_JSON -> null;
      case METADATA_FIELD -> null;
      case METADATA_PUBLISHER -> null;
      case METADATA_NAME -> null;
      case METADATA_VERSION -> null;
      case METADATA_LICENSE -> null;
      case METADATA_USAGE -> null;
      case METADATA_UNKNOWN_FIELD -> null;
      case METADATA_PUBLISHER_EXISTS -> null;
      case METADATA_VERSION_TAKEN -> null;
      case METADATA_USAGE_UNAVAILABLE -> null;
      case INTEGRITY_CHECKSUM_MISSING -> null;
      case INTEGRITY_CHECKSUM_ALGORITHM -> null;
      case INTEGRITY_CHECKSUM_MISMATCH -> null;
      case INTEGRITY_FILE_MISSING -> null;
      case INTEGRITY_EXTENSION -> null;
      case INTEGRITY_CORRUPT_ENTRY -> null;
      case INTEGRITY_VERIFICATION_CODE -> null;
      case SAFETY_PATH -> null;
      case SAFETY_PORTABLE_PATH -> null;
      case SAFETY_SYMLINK -> null;
      case SAFETY_PERMISSIONS -> null;
      case SAFETY_EXECUTABLE -> null;
      case SAFETY_NESTED_ARCHIVE -> null;
      case SAFETY_MASQUERADE -> null;
      case SAFETY_BOMB -> null;
      case SAFETY_ENCRYPTED -> null;
      case SAFETY_AMBIGUOUS_ZIP -> null;
      case MODEL_ENCODING -> null;
      case MODEL_SYNTAX -> null;
      case MODEL_INDEX_SYMBOL -> null;
      case MODEL_UNRESOLVED -> null;
      case MODEL_CONSTRAINT -> null;
      case MODEL_DEPENDENCY_MISSING -> null;
      case MODEL_CLIENT_SCANNER -> null;
      case MODEL_LIMIT -> null;
    };
  }
}
