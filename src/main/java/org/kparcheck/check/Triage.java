package org.kparcheck.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.baseline.Baseline;
import org.kparcheck.baseline.BaselineCheck;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.Settings;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Skip;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.folder.BuildOutput;
import org.kparcheck.sysand.folder.ProjectFolder;

/**
 * Decides what becomes of each finding: dropped by an option, silenced by a comment, a setting or
 * the baseline, given another severity, counted, shown. Errors are shown before warnings, and those
 * before notes.
 */
final class Triage {
  private static final Location NOWHERE = Location.of("");

  private final Subject subject;
  private final Settings settings;
  private final ResultBuilder result;
  private final List<Path> roots;
  private final int most;
  private final List<Finding> kept = new ArrayList<>();
  private final int[] keptBySeverity = new int[Severity.values().length];
  private final List<Result.Suppressed> silenced = new ArrayList<>();
  private final @Nullable BaselineCheck baseline;
  private boolean usedBaseline;

  // These two are made with the first finding, so that a clean run does not load them.
  private @Nullable CauseGroups groups;
  private @Nullable LibraryCopies copies;

  Triage(Subject subject, Settings settings, ResultBuilder result) {
    this.subject = subject;
    this.settings = settings;
    this.result = result;
    roots = settings.hasFileIgnores() ? roots(subject.archive().path()) : List.of();
    Baseline known = settings.baseline();
    Archive archive = subject.archive();
    baseline =
        known == null
            ? null
            : known.check(archive, archive.isFolder() ? null : BuildOutput.sourceOf(archive));
    int maxFindings = subject.options().maxFindings();
    most = maxFindings == 0 ? Integer.MAX_VALUE : maxFindings;
  }

  /** Where patterns see the files: an archive in a project's {@code output/} has that project's. */
  private static List<Path> roots(@Nullable Path path) {
    Path root = PathNames.absolute(path == null ? Path.of("") : path);
    Path output = root.getParent();
    Path project = output != null && output.endsWith("output") ? output.getParent() : null;
    boolean built = project != null && !Files.isDirectory(root) && ProjectFolder.isProject(project);
    return built && project != null ? List.of(root, project) : List.of(root);
  }

  /** Adds one rule's findings, which are put in the order of their files and lines. */
  void add(List<Finding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    List<String> ignored = subject.options().ignored();
    Comparator<Location> byPlace =
        Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    List<Finding> sorted =
        findings.stream()
            .filter(
                finding -> finding.constraint() == null || !ignored.contains(finding.constraint()))
            .sorted(Comparator.comparing(Triage::place, byPlace))
            .toList();
    List<Finding> reported = new ArrayList<>();
    for (Finding finding : sorted) {
      if (!silence(finding)) {
        reported.add(finding);
      }
    }
    RepeatedWarnings.merge(reported).forEach(this::keep);
  }

  /** Returns whether the finding is silenced, and counts it as such if it is. */
  private boolean silence(Finding finding) {
    boolean byComment = IgnoreComments.of(subject).silence(finding);
    Severity severity = settings.severityOf(finding);
    boolean silent =
        byComment
            || settings.ignores(finding)
            || isIgnoredInItsFiles(finding)
            || (severity != Severity.NOTE && isInBaseline(finding));
    if (isRefusal(finding) && (silent || severity != Severity.ERROR)) {
      result.hiddenRefusals.add(finding.rule());
    }
    if (silent) {
      result.tally.addSuppressed();
      if (silenced.size() < most) {
        silenced.add(new Result.Suppressed(withSetSeverity(finding), byComment));
      }
    }
    return silent;
  }

  private void keep(Finding finding) {
    Finding judged = withSetSeverity(finding);
    result.tally.add(judged);
    if (keptBySeverity[judged.severity().ordinal()]++ < most) {
      kept.add(judged);
    }
    group(judged);
  }

  private Finding withSetSeverity(Finding finding) {
    Severity severity = settings.severityOf(finding);
    return severity == finding.severity()
        ? finding
        : new Finding.Builder(finding).severity(severity).build();
  }

  /** Lints and comparisons with a release judge work that the index would accept. */
  private boolean isRefusal(Finding finding) {
    return subject.forIndex()
        && finding.severity() == Severity.ERROR
        && !List.of("lint", "release").contains(finding.rule().group());
  }

  private boolean isInBaseline(Finding finding) {
    boolean covered = baseline != null && baseline.covers(finding);
    usedBaseline |= covered;
    return covered;
  }

  /** Whether the baseline has silenced a finding. */
  boolean usedBaseline() {
    return usedBaseline;
  }

  private void group(Finding finding) {
    if (groups == null || copies == null) {
      groups = new CauseGroups();
      copies = new LibraryCopies(subject);
    }
    if (!copies.setsAside(finding)) {
      groups.add(finding);
    }
  }

  /** A finding that stands for several files is silenced only where it is in each. */
  private boolean isIgnoredInItsFiles(Finding finding) {
    if (!settings.hasFileIgnores()) {
      return false;
    }
    List<String> files =
        finding.files().isEmpty() ? List.of(place(finding).file()) : finding.files();
    return roots.stream()
        .anyMatch(root -> files.stream().allMatch(file -> settings.ignores(finding, root, file)));
  }

  /** Puts the findings to show in the result. None of them keeps the subject's models in memory. */
  void finish() {
    int[] room = new int[keptBySeverity.length];
    int left = most;
    for (int severity = 0; severity < room.length; severity++) {
      room[severity] = Math.min(left, keptBySeverity[severity]);
      left -= room[severity];
    }
    Excerpts excerpts = new Excerpts(subject);
    IdentityHashMap<Finding, Finding> completed = new IdentityHashMap<>();
    UnaryOperator<Finding> show =
        finding -> completed.computeIfAbsent(finding, bare -> complete(bare, excerpts));
    for (Finding finding : kept) {
      if (room[finding.severity().ordinal()]-- > 0) {
        result.findings.add(show.apply(finding));
      }
    }
    if (groups != null && copies != null) {
      result.grouping = groups.finish(most, show, copies.all(settings));
    }
    for (Result.Suppressed one : silenced) {
      Finding.Builder finding = new Finding.Builder(one.finding()).withoutDeferred();
      finding.excerpt(excerpts.at(one.finding().location()));
      result.suppressed.add(new Result.Suppressed(SecretMask.of(finding.build()), one.byComment()));
    }
    if (baseline != null && result.problems.isEmpty()) {
      if (subject.isLooseModels()) {
        baseline.finishModels(notRun());
      } else {
        baseline.finishPackage(notRun());
      }
    }
  }

  /** The rules and constraints that another command line would run. Their entries stay. */
  private Set<String> notRun() {
    return result.skipped.stream()
        .filter(skip -> skip.cause() != Skip.Cause.OBSTACLE && skip.cause() != Skip.Cause.SETTING)
        .map(Skip::rule)
        .collect(Collectors.toSet());
  }

  private Finding complete(Finding finding, Excerpts excerpts) {
    subject.editing().stopIfCancelled();
    Finding.Builder whole =
        subject.editing().wantsAdvice().test(finding)
            ? shown(finding)
            : new Finding.Builder(finding).withoutDeferred();
    return SecretMask.of(withHelp(whole.excerpt(excerpts.at(finding.location())).build()));
  }

  /**
   * A fault in the search for advice loses that advice, but neither the finding nor the verdict.
   */
  private static Finding.Builder shown(Finding finding) {
    try {
      return new Finding.Builder(finding).show();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      Log.fault("the advice for " + finding.rule().id(), e);
      return new Finding.Builder(finding)
          .withoutDeferred()
          .help(Chain.describe("the search for a fix", e));
    }
  }

  /** Every error has help, which a warning that the settings made an error may lack. */
  private Finding withHelp(Finding finding) {
    if (finding.help() != null
        || finding.severity() != Severity.ERROR
        || settings.equals(Settings.NONE)) {
      return finding;
    }
    String name = Objects.requireNonNullElse(finding.constraint(), finding.rule().id());
    return new Finding.Builder(finding).help("see `kpar-check --explain " + name + "`").build();
  }

  private static Location place(Finding finding) {
    return Objects.requireNonNullElse(finding.location(), NOWHERE);
  }
}
