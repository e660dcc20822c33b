package org.kparcheck.rules.metadata;

import java.io.IOException;
import java.util.List;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;

/** The index lists this version of the project already. */
public final class VersionTaken implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    Index index = subject.dependencyCache().indexes().first();
    Index audited = subject.dependencyCache().indexes().audited();
    // The listing's own rule compares an audited archive with its index.
    boolean onlyAudited =
        audited != null && (index == null || index.address().equals(audited.address()));
    if (!subject.forIndex() || onlyAudited) {
      return;
    } else if (index == null) {
      findings.skipWithout("--index");
      return;
    }
    ProjectInfo info = ProjectFiles.of(subject).info();
    Purl purl = info == null ? null : info.purl();
    Version version = info == null ? null : info.semanticVersion();
    JsonValue value = info == null ? null : info.root().get("version");
    if (purl == null || version == null || value == null) {
      findings.skip("needs a valid `publisher`, `name` and `version`");
      return;
    }
    try {
      List<Release> releases = index.releases(purl.iri());
      if (audited == null && index.hasRemoved(purl.iri())) {
        String message = purl.path() + " was removed from the index, and takes no new version";
        ProjectFiles.at(findings.error(message), ProjectInfo.FILE, value)
            .help("give it another name, with " + ClientCommands.of(subject).set("name", "NAME"));
        return;
      }
      for (Release release : releases) {
        boolean taken = release.version().compareTo(version) == 0;
        if (taken && audited != null) {
          checkUnchanged(subject, index, release, value, findings);
        } else if (taken) {
          String state =
              release.isAvailable() ? "" : " (" + release.status().label() + ", but still taken)";
          String message = purl.path() + " " + release.label() + " is published already" + state;
          ProjectFiles.at(findings.error(message), ProjectInfo.FILE, value)
              .actual(value.text())
              .help(
                  "raise the version, as with "
                      + ClientCommands.of(subject).set("version", next(releases)));
          return;
        }
      }
    } catch (IOException e) {
      throw new CannotCheckException(e);
    }
  }

  /** An audited archive is published already, so only another digest is a fault. */
  private static void checkUnchanged(
      Subject subject, Index index, Release release, JsonValue version, Findings findings) {
    if (!release.sha256().equals(subject.archive().sha256())) {
      String message = index.address() + " has another archive as version " + release.label();
      ProjectFiles.at(findings.error(message), ProjectInfo.FILE, version)
          .help("a published version never changes: publish this archive as a new version");
    }
  }

  private static String next(List<Release> releases) {
    Version last = releases.stream().map(Release::version).max(Version::compareTo).orElseThrow();
    return String.join(
        ".",
        Long.toUnsignedString(last.major()),
        Long.toUnsignedString(last.minor()),
        Long.toUnsignedString(last.patch() + (last.pre().isEmpty() ? 1 : 0)));
  }
}
