package org.kparcheck.rules.release;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.api.Difference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.model.ModelEdits;
import org.kparcheck.rules.model.ModelFindings;
import org.kparcheck.rules.release.ComparedRelease.Versions;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** The rules that compare a project with an earlier release. */
public final class ReleaseRules {
  private ReleaseRules() {}

  public static Rule create(RuleId id) {
    return switch (id) {
      case RELEASE_BREAKING_CHANGE -> ReleaseRules::breakingChanges;
      case RELEASE_CHANGED_MEANING -> ReleaseRules::changedMeanings;
      case RELEASE_VERSION -> ReleaseRules::version;
      default -> throw new IllegalArgumentException(id.id());
    };
  }

  /** What the rules compared, for the result; null where none ran or nothing was compared. */
  public static @Nullable ReleaseComparison comparison(Subject subject) {
    return subject.has(ComparedRelease.class) ? ComparedRelease.of(subject).summary() : null;
  }

  private static void breakingChanges(Subject subject, Findings findings) {
    ComparedRelease compared = ComparedRelease.of(subject);
    Versions versions = versionsOf(compared, findings);
    if (versions == null || versions.step() == Step.MAJOR) {
      return;
    }
    String release = "release this as " + VersionSteps.next(versions.old(), Step.MAJOR);
    for (Difference difference : compared.differences()) {
      if (difference.type().needs() == Step.MAJOR) {
        Finding.Builder finding = place(findings.error(message(difference)), difference, versions);
        if (!difference.edit().isNone()) {
          Fix alias = new Fix(difference.remedy(), false, difference.edit().edits());
          finding.fixes(ModelEdits.of(subject).adapt(List.of(alias)));
        }
        finding.help(
            release
                + ", or stay compatible with "
                + versions.oldLabel()
                + ": "
                + difference.remedy());
      }
    }
  }

  private static void changedMeanings(Subject subject, Findings findings) {
    ComparedRelease compared = ComparedRelease.of(subject);
    Versions versions = versionsOf(compared, findings);
    if (versions == null || versions.step() == Step.MAJOR) {
      return;
    }
    String major = VersionSteps.next(versions.old(), Step.MAJOR);
    for (Difference difference : compared.differences()) {
      if (difference.type().changesMeaning()) {
        String remedy =
            difference.remedy().isEmpty() ? "say so in the changelog" : difference.remedy();
        place(findings.warning(message(difference)), difference, versions)
            .help(
                "release this as "
                    + major
                    + ", so that users of "
                    + versions.oldLabel()
                    + " do not get it unawares, or "
                    + remedy);
      }
    }
  }

  private static void version(Subject subject, Findings findings) {
    ComparedRelease compared = ComparedRelease.of(subject);
    Versions versions = versionsOf(compared, findings);
    if (versions == null) {
      return;
    }
    if (versions.now().compareTo(versions.old()) < 0) {
      atVersion(findings.warning("the version is below that of the old release"), versions)
          .help(
              "use a version above "
                  + versions.oldLabel()
                  + ", or compare with the release that this one follows");
    } else if (compared.needs() == Step.MINOR
        && versions.step() == Step.PATCH
        && versions.old().pre().isEmpty()) {
      Difference first = compared.differences().get(0);
      String minor = VersionSteps.next(versions.old(), Step.MINOR);
      atVersion(
              findings.warning(
                  "a patch release should offer nothing new, but "
                      + Quoted.code(first.element())
                      + " "
                      + first.detail()),
              versions)
          .help(
              "release this as "
                  + minor
                  + ", so that users can ask for what is new: "
                  + ClientCommands.of(subject).set("version", minor));
    }
  }

  private static @Nullable Versions versionsOf(ComparedRelease compared, Findings findings) {
    compared.addSkips(findings);
    return compared.versions(findings);
  }

  private static String message(Difference difference) {
    String effect = difference.effect().isEmpty() ? "" : ", so " + difference.effect();
    return Quoted.code(difference.element()) + " " + difference.detail() + effect;
  }

  /**
   * What was removed from the top level has no place in the models, so the version gets the blame.
   */
  private static Finding.Builder place(
      Finding.Builder finding, Difference difference, Versions versions) {
    finding.actual(Quoted.clip(difference.element()));
    Element element = difference.place();
    Root file = element == null ? null : element.root();
    return element == null || file == null
        ? atVersion(finding, versions)
        : ModelFindings.at(finding, file.source(), element.start(), element.end());
  }

  private static Finding.Builder atVersion(Finding.Builder finding, Versions versions) {
    return ProjectFiles.at(finding, ProjectInfo.FILE, versions.place());
  }
}
