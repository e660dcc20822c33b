package org.kparcheck.finding;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * All that one check found. Its accessors are stable; its constructor is not.
 *
 * @param path the path as it was given
 * @param folder whether the path is a project folder, whose findings name real files
 * @param findings the findings that are shown, in the order of the chain
 * @param counts how many findings there are, shown or not
 * @param problems why the check could not be completed; empty unless the verdict is unreadable
 * @param dependencies the projects against which its names were judged
 */
public record Result(
    String path,
    boolean folder,
    Profile profile,
    Verdict verdict,
    Project project,
    Digests digests,
    List<Finding> findings,
    Counts counts,
    List<Skip> skipped,
    List<String> problems,
    Kind kind,
    List<Dependency> dependencies) {

  public Result {
    findings = List.copyOf(findings);
    skipped = List.copyOf(skipped);
    problems = List.copyOf(problems);
    dependencies = List.copyOf(dependencies);
  }

  /** The result of an archive or a project that has no dependencies. */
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
        folder,
        profile,
        verdict,
        project,
        digests,
        findings,
        counts,
        skipped,
        problems,
        folder ? Kind.PROJECT : Kind.ARCHIVE,
        List.of());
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
    MODELS;

    /** The name that reports use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A project that a result's names were judged against.
   *
   * @param id its IRI, such as {@code pkg:sysand/example-works/kettles}
   * @param source where it was found, such as {@code .sysand} or {@code --library lib/kettles}
   */
  public record Dependency(String id, @Nullable String version, String source) {}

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
}
