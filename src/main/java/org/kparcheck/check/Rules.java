package org.kparcheck.check;

import org.kparcheck.finding.RuleId;
import org.kparcheck.metadata.value.Identifier;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.index.IndexListing;
import org.kparcheck.rules.integrity.ChecksumMismatch;
import org.kparcheck.rules.integrity.ChecksumMissing;
import org.kparcheck.rules.integrity.CorruptEntry;
import org.kparcheck.rules.integrity.Extension;
import org.kparcheck.rules.integrity.FileMissing;
import org.kparcheck.rules.integrity.VerificationCode;
import org.kparcheck.rules.integrity.WrongAlgorithm;
import org.kparcheck.rules.layout.ClientFile;
import org.kparcheck.rules.layout.Compression;
import org.kparcheck.rules.layout.LicenseFileExtra;
import org.kparcheck.rules.layout.LicenseFileMissing;
import org.kparcheck.rules.layout.MetadataMissing;
import org.kparcheck.rules.layout.Metamodel;
import org.kparcheck.rules.layout.NotZip;
import org.kparcheck.rules.layout.RecommendedFile;
import org.kparcheck.rules.layout.Size;
import org.kparcheck.rules.layout.UnknownFile;
import org.kparcheck.rules.metadata.Fields;
import org.kparcheck.rules.metadata.IdentifierRule;
import org.kparcheck.rules.metadata.License;
import org.kparcheck.rules.metadata.PublisherExists;
import org.kparcheck.rules.metadata.SemanticVersion;
import org.kparcheck.rules.metadata.StrictJson;
import org.kparcheck.rules.metadata.UnknownField;
import org.kparcheck.rules.metadata.UsageUnavailable;
import org.kparcheck.rules.metadata.Usages;
import org.kparcheck.rules.metadata.VersionTaken;
import org.kparcheck.rules.model.BrokenConstraint;
import org.kparcheck.rules.model.ClientScanner;
import org.kparcheck.rules.model.DependencyConflict;
import org.kparcheck.rules.model.DependencyMissing;
import org.kparcheck.rules.model.DuplicateName;
import org.kparcheck.rules.model.Encoding;
import org.kparcheck.rules.model.IndexSymbol;
import org.kparcheck.rules.model.Limit;
import org.kparcheck.rules.model.ModelLint;
import org.kparcheck.rules.model.Syntax;
import org.kparcheck.rules.model.Unresolved;
import org.kparcheck.rules.release.ContentLints;
import org.kparcheck.rules.release.ReleaseRules;
import org.kparcheck.rules.safety.AmbiguousZip;
import org.kparcheck.rules.safety.Bomb;
import org.kparcheck.rules.safety.Encrypted;
import org.kparcheck.rules.safety.Executable;
import org.kparcheck.rules.safety.Masquerade;
import org.kparcheck.rules.safety.NestedArchive;
import org.kparcheck.rules.safety.Permissions;
import org.kparcheck.rules.safety.PortablePath;
import org.kparcheck.rules.safety.Secret;
import org.kparcheck.rules.safety.Symlink;
import org.kparcheck.rules.safety.UnsafePath;

/** The class behind each rule id. The order of the chain is the order of {@link RuleId}. */
final class Rules {
  private Rules() {}

  /** A rule is created only where it runs, so a skipped one loads no class. */
  static Rule create(RuleId id) {
    return switch (id) {
      case LAYOUT_NOT_ZIP -> new NotZip();
      case LAYOUT_SIZE -> new Size();
      case LAYOUT_METADATA_MISSING -> new MetadataMissing();
      case LAYOUT_COMPRESSION -> new Compression();
      case LAYOUT_METAMODEL -> new Metamodel();
      case LAYOUT_LICENSE_FILE_MISSING -> new LicenseFileMissing();
      case LAYOUT_LICENSE_FILE_EXTRA -> new LicenseFileExtra();
      case LAYOUT_UNKNOWN_FILE -> new UnknownFile();
      case LAYOUT_RECOMMENDED_FILE -> new RecommendedFile();
      case LAYOUT_CLIENT_FILE -> new ClientFile();
      case METADATA_JSON -> new StrictJson();
      case METADATA_FIELD -> new Fields();
      case METADATA_PUBLISHER -> new IdentifierRule(Identifier.PUBLISHER);
      case METADATA_NAME -> new IdentifierRule(Identifier.NAME);
      case METADATA_VERSION -> new SemanticVersion();
      case METADATA_LICENSE -> new License();
      case METADATA_USAGE -> new Usages();
      case METADATA_UNKNOWN_FIELD -> new UnknownField();
      case METADATA_PUBLISHER_EXISTS -> new PublisherExists();
      case METADATA_VERSION_TAKEN -> new VersionTaken();
      case METADATA_USAGE_UNAVAILABLE -> new UsageUnavailable();
      case INTEGRITY_CHECKSUM_MISSING -> new ChecksumMissing();
      case INTEGRITY_CHECKSUM_ALGORITHM -> new WrongAlgorithm();
      case INTEGRITY_CHECKSUM_MISMATCH -> new ChecksumMismatch();
      case INTEGRITY_FILE_MISSING -> new FileMissing();
      case INTEGRITY_EXTENSION -> new Extension();
      case INTEGRITY_CORRUPT_ENTRY -> new CorruptEntry();
      case INTEGRITY_VERIFICATION_CODE -> new VerificationCode();
      case SAFETY_PATH -> new UnsafePath();
      case SAFETY_PORTABLE_PATH -> new PortablePath();
      case SAFETY_SYMLINK -> new Symlink();
      case SAFETY_PERMISSIONS -> new Permissions();
      case SAFETY_EXECUTABLE -> new Executable();
      case SAFETY_NESTED_ARCHIVE -> new NestedArchive();
      case SAFETY_MASQUERADE -> new Masquerade();
      case SAFETY_BOMB -> new Bomb();
      case SAFETY_SECRET -> new Secret();
      case SAFETY_ENCRYPTED -> new Encrypted();
      case SAFETY_AMBIGUOUS_ZIP -> new AmbiguousZip();
      case MODEL_ENCODING -> new Encoding();
      case MODEL_SYNTAX -> new Syntax();
      case MODEL_INDEX_SYMBOL -> new IndexSymbol();
      case MODEL_UNRESOLVED -> new Unresolved();
      case MODEL_CONSTRAINT -> new BrokenConstraint();
      case MODEL_DUPLICATE_NAME -> new DuplicateName();
      case INDEX_LISTING -> new IndexListing();
      case MODEL_DEPENDENCY_MISSING -> new DependencyMissing();
      case MODEL_DEPENDENCY_CONFLICT -> new DependencyConflict();
      case MODEL_CLIENT_SCANNER -> new ClientScanner();
      case MODEL_LIMIT -> new Limit();
      case LINT_UNUSED_DEPENDENCY,
          LINT_UNDECLARED_DEPENDENCY,
          LINT_LOWEST_VERSION,
          LINT_README_LINK,
          LINT_PLACEHOLDER,
          LINT_CHANGELOG ->
          ContentLints.create(id);
      case RELEASE_BREAKING_CHANGE, RELEASE_CHANGED_MEANING, RELEASE_VERSION ->
          ReleaseRules.create(id);
      case MODEL_UNUSED_IGNORE ->
          (subject, findings) -> IgnoreComments.of(subject).reportUnused(findings);
      case LINT_DIMENSION,
          LINT_UNIT,
          LINT_MISSING_UNIT,
          LINT_TYPE,
          LINT_MULTIPLICITY,
          LINT_FALSE_CONSTRAINT,
          LINT_VALUE,
          LINT_CONNECTION,
          LINT_UNREACHABLE_STATE,
          LINT_CYCLE,
          LINT_UNUSED_IMPORT ->
          new ModelLint(id);
    };
  }
}
