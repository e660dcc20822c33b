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
    Index index = subject.dependencyCache().index();
    if (!subject.forIndex()) {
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
      for (Release release : releases) {
        if (release.version().compareTo(version) == 0) {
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

  private static String next(List<Release> releases) {
    Version last = releases.stream().map(Release::version).max(Version::compareTo).orElseThrow();
    return String.join(
        ".",
        Long.toUnsignedString(last.major()),
        Long.toUnsignedString(last.minor()),
        Long.toUnsignedString(last.patch() + (last.pre().isEmpty() ? 1 : 0)));
  }
}
