package org.kparcheck.rules.metadata;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.Commands;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/** The index has no available version that meets a usage. */
public final class UsageUnavailable implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    Index index = subject.dependencyCache().index();
    if (!subject.forIndex()) {
      return;
    } else if (index == null) {
      findings.skip("needs --index");
      return;
    }
    ProjectInfo info = Metadata.info(subject, findings);
    List<ProjectUsage> usages = info == null ? List.of() : info.usages();
    if (usages.size() > Index.MOST_PROJECTS) {
      throw new CannotCheckException("there are more than the limit of 1,000 usages to ask about");
    }
    try {
      for (ProjectUsage usage : usages) {
        Purl purl = Purl.parse(usage.resource().text());
        if (purl != null) {
          checkUsage(findings, usage, purl, index.releases(purl));
        }
      }
    } catch (IOException e) {
      throw new CannotCheckException(e);
    }
  }

  private static void checkUsage(
      Findings findings, ProjectUsage usage, Purl purl, List<Release> releases) {
    if (Release.best(releases, usage) != null) {
      return;
    }
    List<String> available = new ArrayList<>();
    for (Release release : releases) {
      if (release.isAvailable()) {
        available.add(release.label());
      }
    }
    JsonValue constraint = usage.constraint();
    if (constraint != null && !available.isEmpty()) {
      String message =
          "no available version of " + purl.path() + " meets " + Quoted.of(constraint.text());
      ProjectFiles.at(findings.error(message), ProjectInfo.FILE, constraint)
          .actual(Quoted.clip(constraint.text()))
          .help("change the constraint; the index has " + Phrases.firstFew(available));
      return;
    }
    String message =
        releases.isEmpty()
            ? "the index has no project " + purl.path()
            : "every version of " + purl.path() + " is yanked or removed";
    ProjectFiles.at(findings.error(message), ProjectInfo.FILE, usage.resource())
        .actual(purl.iri())
        .help("publish that project first, or run " + Commands.remove(purl.iri()));
  }
}
