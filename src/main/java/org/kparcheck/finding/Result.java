package org.kparcheck.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one check found. Its accessors are stable; its constructor is not.
 *
 * @param path the path as it was given
 * @param folder whether the path is a project folder, whose findings name real files
 * @param findings the findings that are shown, in the order of the chain
 * @param counts how many findings there are, shown or not
 * @param problems why the check could not be completed; empty unless the verdict is unreadable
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
    List<String> problems) {

  public Result {
    findings = List.copyOf(findings);
    skipped = List.copyOf(skipped);
    problems = List.copyOf(problems);
  }

  /** How many findings were left out to keep to the most that are shown. */
  public int omitted() {
    return counts.errors() + counts.warnings() + counts.notes() - findings.size();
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

  /** The number of findings of each severity. */
  public record Counts(int errors, int warnings, int notes) {}
}
