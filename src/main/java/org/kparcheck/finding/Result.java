package org.kparcheck.finding;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * All that one check found. Its accessors are stable; its canonical constructor is not.
 *
 * @param path what was checked, as the user named it or would name it
 * @param root the archive or folder from which findings name their files; it differs from the path
 *     only where that is a single model
 * @param strict whether warnings fail it
 * @param dependencies the projects against which its names were judged
 * @param findings the findings that are shown, in the order of the chain
 * @param counts how many findings there are, shown or not
 * @param tally the same, by rule and constraint
 * @param suppressed the findings that settings and comments silenced, at most as many as are shown
 * @param hiddenRefusals the rules whose errors settings or comments silence or downgrade, and for
 *     which Sysand Index may therefore still refuse it
 * @param problems why the check could not be completed; empty unless the verdict is unreadable
 * @param changes what {@code --fix} did before this check
 * @param release how it compares with the release that {@code --against} names, if it was compared
 */
public record Result(
    String path,
    Kind kind,
    String root,
    Profile profile,
    boolean strict,
    Verdict verdict,
    Project project,
    Digests digests,
    List<Dependency> dependencies,
    List<Finding> findings,
    Counts counts,
    List<RuleCount> tally,
    List<Suppressed> suppressed,
    List<RuleId> hiddenRefusals,
    List<Skip> skipped,
    List<String> problems,
    List<Change> changes,
    Grouping grouping,
    @Nullable ReleaseComparison release) {

  public Result {
    dependencies = List.copyOf(dependencies);
    findings = List.copyOf(findings);
    tally = List.copyOf(tally);
    suppressed = List.copyOf(suppressed);
    hiddenRefusals = List.copyOf(hiddenRefusals);
    skipped = List.copyOf(skipped);
    problems = List.copyOf(problems);
    changes = List.copyOf(changes);
  }

  /** The constructor of an earlier release: no groups, and no comparison with a release. */
  public Result(
      String path,
      Kind kind,
      String root,
      Profile profile,
      boolean strict,
      Verdict verdict,
      Project project,
      Digests digests,
      List<Dependency> dependencies,
      List<Finding> findings,
      Counts counts,
      List<RuleCount> tally,
      List<Suppressed> suppressed,
      List<RuleId> hiddenRefusals,
      List<Skip> skipped,
      List<String> problems,
      List<Change> changes) {
    this(
        path,
        kind,
        root,
        profile,
        strict,
        verdict,
        project,
        digests,
        dependencies,
        findings,
        counts,
        tally,
        suppressed,
        hiddenRefusals,
        skipped,
        problems,
        changes,
        Grouping.NONE,
        null);
  }

  /** The result of an archive or a project, with no dependencies, settings or changes. */
  public Result(
      String path,
      boolean folder,
      Profile profile,
      Verdict verdict,
      Project project,
      Digests digests,
      List<Finding> findings,
      Counts counts,
      List<Skip> skipped,
      List<String> problems) {
    this(
        path,
        folder ? Kind.PROJECT : Kind.ARCHIVE,
        path,
        profile,
        false,
        verdict,
        project,
        digests,
        List.of(),
        findings,
        counts,
        List.of(),
        List.of(),
        List.of(),
        skipped,
        problems,
        List.of());
  }

  /** Whether the root is a folder, so that findings name real files. */
  public boolean folder() {
    return kind != Kind.ARCHIVE;
  }

  /** How many findings were left out to keep to the most that are shown. */
  public int omitted() {
    return counts.errors() + counts.warnings() + counts.notes() - findings.size();
  }

  /** What was checked. */
  public enum Kind {
    ARCHIVE,
    PROJECT,
    WORKSPACE,
    /** Model files outside any project, checked together. */
    MODELS,
    /** The listing of an index's folder. */
    INDEX;

    /** The name that reports use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What the project says it is, as far as that could be read. */
  public record Project(@Nullable String purl, @Nullable String version, @Nullable String license) {
    public static final Project UNKNOWN = new Project(null, null, null);
  }

  /** Digests in lower-case hex; each is null where its input could not be read. */
  public record Digests(
      @Nullable String sha256,
      @Nullable String packageVerificationCode,
      @Nullable String projectJson,
      @Nullable String metaJson) {
    public static final Digests NONE = new Digests(null, null, null, null);
  }

  /**
   * A project that a result's names were judged against.
   *
   * @param id its IRI, such as {@code pkg:sysand/example-works/kettles}
   * @param source where it was found: a path from the current folder, or an index's address
   */
  public record Dependency(String id, @Nullable String version, String source) {}

  /**
   * The number of findings of each severity.
   *
   * @param suppressed those that settings and {@code ignore} comments silenced, which the other
   *     three leave out
   */
  public record Counts(int errors, int warnings, int notes, int suppressed) {
    public Counts(int errors, int warnings, int notes) {
      this(errors, warnings, notes, 0);
    }
  }

  /** How many findings share a rule, a constraint and a severity. */
  public record RuleCount(RuleId rule, @Nullable String constraint, Severity severity, int count) {}

  /**
   * A finding that was silenced. It may lack its help and its fixes.
   *
   * @param byComment whether an {@code ignore} comment did it, rather than the settings
   */
  public record Suppressed(Finding finding, boolean byComment) {}

  /**
   * A file that had fixes to apply.
   *
   * @param fixes for each that was applied, its finding's message and its own description
   * @param refusal why the file was left as it was, or null where it was written
   */
  public record Change(String file, List<String> fixes, @Nullable String refusal) {
    public Change {
      fixes = List.copyOf(fixes);
    }
  }
}
