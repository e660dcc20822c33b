package org.kparcheck.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;

/** Joins the results of a workspace's members, since each path has exactly one result. */
public final class WorkspaceResult {
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Skip> skipped = new LinkedHashSet<>();
  private final List<String> problems = new ArrayList<>();
  private Result.Counts counts = new Result.Counts(0, 0, 0);
  private boolean fails;

  /** Adds a member, whose files are from here on named from the workspace's root. */
  public void add(String folder, Result member) {
    for (Finding finding : member.findings()) {
      Location at = finding.location();
      Finding.Builder moved = new Finding.Builder(finding);
      if (at == null) {
        moved.in(folder);
      } else {
        moved.at(folder + "/" + at.file(), at.line(), at.column(), at.length());
      }
      findings.add(moved.build());
    }
    skipped.addAll(member.skipped());
    for (String problem : member.problems()) {
      problems.add(folder + ": " + problem);
    }
    counts =
        new Result.Counts(
            counts.errors() + member.counts().errors(),
            counts.warnings() + member.counts().warnings(),
            counts.notes() + member.counts().notes());
    fails |= member.verdict() == Verdict.FAIL;
  }

  public Result result(String path, Profile profile) {
    Verdict judged = fails ? Verdict.FAIL : Verdict.PASS;
    return new Result(
        path,
        true,
        profile,
        problems.isEmpty() ? judged : Verdict.UNREADABLE,
        Result.Project.UNKNOWN,
        Result.Digests.NONE,
        findings,
        counts,
        List.copyOf(skipped),
        problems);
  }
}
