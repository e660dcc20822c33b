package org.kparcheck.rules.release;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.ReleaseComparison.ApiChange;
import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.language.api.Api;
import org.kparcheck.language.api.ApiComparison;
import org.kparcheck.language.api.Difference;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.safety.Secrets;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.Derived;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.text.Quoted;

/** A subject's comparison with its earlier release, made once for all of the release rules. */
final class ComparedRelease {
  private static final Derived<ComparedRelease> VALUE = ComparedRelease::new;

  private final List<String> skipped = new ArrayList<>();
  private List<Difference> differences = List.of();
  private @Nullable ProjectInfo info;
  private @Nullable ProjectInfo oldInfo;
  private boolean isCompared;

  private ComparedRelease(Subject subject) {
    info = ProjectFiles.of(subject).info();
    if (info == null) {
      skipped.add(ProjectInfo.FILE + " is missing or cannot be read");
      return;
    }
    OldRelease found = OldRelease.of(subject, info);
    Subject old = found.subject();
    if (old == null) {
      skipped.add(found.whyNone());
      return;
    }
    oldInfo = ProjectFiles.of(old).info();
    if (hasSameModels(old, subject)) {
      isCompared = true;
      return;
    }
    try {
      compare(old, subject);
    } catch (LimitPassed passed) {
      skipped.add("a limit was passed: " + passed.getMessage());
    }
  }

  static ComparedRelease of(Subject subject) {
    return subject.get(VALUE);
  }

  /** In a pull request, most projects of a repository are untouched and need no second parse. */
  private static boolean hasSameModels(Subject old, Subject now) {
    List<ModelSource> before = ModelSources.of(old).sources();
    List<ModelSource> after = ModelSources.of(now).sources();
    boolean same = before.size() == after.size() && !before.isEmpty();
    for (int i = 0; same && i < before.size(); i++) {
      same =
          before.get(i).name().equals(after.get(i).name())
              && Arrays.equals(before.get(i).savedBytes(), after.get(i).savedBytes());
    }
    return same
        && isWhole(old)
        && isWhole(now)
        && Dependencies.of(old).used().equals(Dependencies.of(now).used());
  }

  private static boolean isWhole(Subject release) {
    return ModelSources.of(release).unread().isEmpty()
        && Dependencies.of(release).absent().isEmpty();
  }

  private void compare(Subject old, Subject now) {
    // The caller holds the lock of `now`, so the workers must not ask it for anything.
    List<ProjectModel> releases = List.of(ProjectModel.of(old), ProjectModel.of(now));
    Api[] apis = new Api[2];
    Parallel.forEach(apis.length, now.options().threads(), i -> apis[i] = releases.get(i).api());
    ApiComparison comparison = ApiComparison.of(apis[0], apis[1]);
    differences = comparison.differences();
    isCompared = true;
    noteUnread("the old release", releases.get(0), old);
    noteUnread("this release", releases.get(1), now);
    if (!comparison.incomplete().isEmpty()) {
      skipped.add(
          "compared only in part, since not all that they use resolves: "
              + Quoted.firstFew(comparison.incomplete()));
    }
  }

  private void noteUnread(String which, ProjectModel files, Subject release) {
    if (!files.unread().isEmpty()) {
      skipped.add(
          "the files of "
              + which
              + " that cannot be read or parsed: "
              + Quoted.firstFew(files.unread()));
    }
    List<String> absent =
        Dependencies.of(release).absent().stream()
            .map(project -> project.demand().requirement().describe())
            .toList();
    if (!absent.isEmpty()) {
      skipped.add(
          "what " + which + " takes from " + Quoted.firstFew(absent) + ", which is not available");
    }
  }

  /** Lists as skipped what could not be compared. */
  void addSkips(Findings findings) {
    skipped.forEach(findings::skip);
  }

  List<Difference> differences() {
    return differences;
  }

  Step needs() {
    return differences.isEmpty() ? Step.PATCH : differences.get(0).type().needs();
  }

  /** The two versions; null unless there was a comparison and both are valid. */
  @Nullable Versions versions(Findings findings) {
    if (oldInfo == null || info == null) {
      return null;
    }
    Version old = oldInfo.semanticVersion();
    Version now = info.semanticVersion();
    if (old == null || now == null) {
      findings.skip(
          "needs a Semantic Versioning `version` in "
              + (now == null ? "this" : "the old")
              + " release");
      return null;
    }
    return new Versions(
        old,
        now,
        String.valueOf(oldInfo.version()),
        Objects.requireNonNull(info.root().get("version")));
  }

  /**
   * The version of the old release and of the new one.
   *
   * @param place the new one in {@code .project.json}
   */
  record Versions(Version old, Version now, String oldLabel, JsonValue place) {
    Step step() {
      return VersionSteps.between(old, now);
    }
  }

  /** For the report; null where there was no comparison. */
  @Nullable ReleaseComparison summary() {
    if (!isCompared || info == null || oldInfo == null) {
      return null;
    }
    List<ApiChange> changes =
        differences.stream()
            .map(
                one ->
                    new ApiChange(
                        Secrets.masked(one.element()),
                        one.type().label(),
                        one.type().needs(),
                        Secrets.masked(one.detail())))
            .toList();
    String against = Quoted.clip(Objects.requireNonNullElse(oldInfo.version(), "no version"));
    return new ReleaseComparison(
        Quoted.clip(OldRelease.nameOf(info)), against, needs(), changes, List.of());
  }
}
