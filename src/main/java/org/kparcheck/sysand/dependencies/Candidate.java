package org.kparcheck.sysand.dependencies;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/**
 * One version of a project that could be chosen, with what that version requires.
 *
 * @param listed whether it is a candidate because an index lists it
 */
record Candidate(
    String id,
    @Nullable String version,
    List<Requirement> requirements,
    Contents contents,
    boolean listed) {
  /** Where its files are. */
  sealed interface Contents permits Local, Locked, PublishedVersion {}

  record Local(Library library) implements Contents {}

  /** The lock pins it, but its files are not available. */
  record Locked(List<String> exports) implements Contents {}

  static Candidate of(String id, Library library) {
    return new Candidate(
        id, library.info().version(), library.requirements(), new Local(library), false);
  }

  static Candidate of(PublishedVersion version) {
    Release release = version.release();
    List<Requirement> requirements = new ArrayList<>();
    for (Release.Usage usage : release.usage()) {
      if (usage.resource() != null) {
        requirements.add(Requirement.of(usage.resource(), usage.versionConstraint()));
      }
    }
    return new Candidate(version.id(), release.label(), requirements, version, false);
  }

  static Candidate of(String id, LockFile.Project pin) {
    List<Requirement> requirements =
        pin.usages().stream().map(iri -> Requirement.of(iri, null)).toList();
    return new Candidate(id, pin.version(), requirements, new Locked(pin.exports()), false);
  }

  Candidate asListed() {
    return new Candidate(id, version, requirements, contents, true);
  }

  @Nullable Version semanticVersion() {
    if (contents instanceof PublishedVersion published) {
      return published.release().version();
    }
    return version == null ? null : Version.parse(version);
  }

  /** Such as "`example-works/lids` 1.0.0". */
  String label() {
    return "`" + Requirement.nameOf(id) + "`" + (version == null ? "" : " " + Quoted.clip(version));
  }
}
