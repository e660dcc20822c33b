package org.kparcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Grouping;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.ReleaseComparison;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.rules.safety.Secrets;

/** The parts of a result, as a check gathers them. */
final class ResultBuilder {
  final Set<Result.Dependency> dependencies = new LinkedHashSet<>();
  final List<Finding> findings = new ArrayList<>();
  final Tally tally = new Tally();
  final List<Result.Suppressed> suppressed = new ArrayList<>();
  final Set<RuleId> hiddenRefusals = EnumSet.noneOf(RuleId.class);
  final Set<Skip> skipped = new LinkedHashSet<>();
  final Set<String> problems = new LinkedHashSet<>();
  final List<Result.Change> changes = new ArrayList<>();
  Result.Project project = Result.Project.UNKNOWN;
  Result.Digests digests = Result.Digests.NONE;
  Grouping grouping = Grouping.NONE;
  @Nullable ReleaseComparison release;

  private final String path;
  private final Result.Kind kind;
  private final String root;
  private final List<ReleaseComparison> memberReleases = new ArrayList<>();
  private Profile profile;
  private boolean strict;
  private boolean memberFails;

  ResultBuilder(String path, Result.Kind kind, String root, Options options) {
    this.path = path;
    this.kind = kind;
    this.root = root;
    profile = options.profile();
    strict = options.strict();
  }

  static ResultBuilder unreadable(String path, Result.Kind kind, Options options, String problem) {
    ResultBuilder result = new ResultBuilder(path, kind, path, options);
    result.problems.add(problem);
    return result;
  }

  /** Adds a member of a workspace, whose files are from here on named from the workspace's root. */
  void addMember(String folder, Result member) {
    dependencies.addAll(member.dependencies());
    member.findings().forEach(finding -> findings.add(MemberPaths.within(finding, folder)));
    tally.addAll(member);
    if (member.release() != null) {
      memberReleases.add(member.release());
    }
    addGroups(folder, member.grouping());
    for (Result.Suppressed silenced : member.suppressed()) {
      suppressed.add(
          new Result.Suppressed(
              MemberPaths.within(silenced.finding(), folder), silenced.byComment()));
    }
    hiddenRefusals.addAll(member.hiddenRefusals());
    skipped.addAll(member.skipped());
    member.problems().forEach(problem -> problems.add(folder + ": " + problem));
    memberFails |= member.verdict() == Verdict.FAIL;
    // A member may have settings of its own, which the reports must not pass over.
    strict |= member.strict() && member.verdict() == Verdict.FAIL;
    profile = member.profile() == Profile.KERML ? Profile.KERML : profile;
  }

  /** A member that is a standard library is the workspace's own work, and no copy. */
  private void addGroups(String folder, Grouping member) {
    List<Grouping.Group> groups = new ArrayList<>(grouping.groups());
    for (Grouping.Group group : member.groups()) {
      List<Location> others =
          group.others().stream().map(at -> MemberPaths.within(at, folder)).toList();
      groups.add(new Grouping.Group(MemberPaths.within(group.first(), folder), others));
    }
    groups.sort(Comparator.comparing(group -> group.first().severity()));
    List<Grouping.Cause> causes = new ArrayList<>(grouping.causes());
    causes.addAll(member.causes());
    grouping = new Grouping(groups, causes, List.of());
  }

  Result build() {
    Result.Counts counts = tally.counts();
    return new Result(
        path,
        kind,
        root,
        profile,
        strict,
        verdict(counts),
        SecretMask.of(project),
        digests,
        dependencies.stream().map(SecretMask::of).toList(),
        findings,
        counts,
        tally.byRule(),
        suppressed,
        List.copyOf(hiddenRefusals),
        skipped.stream().map(SecretMask::of).toList(),
        problems.stream().map(Secrets::masked).toList(),
        changes.stream().map(SecretMask::of).toList(),
        grouping,
        memberReleases.isEmpty() ? release : ReleaseComparison.ofMembers(memberReleases));
  }

  private Verdict verdict(Result.Counts counts) {
    if (!problems.isEmpty()) {
      return Verdict.UNREADABLE;
    }
    // Each member of a workspace is as strict as its own settings say.
    boolean fails =
        kind == Result.Kind.WORKSPACE
            ? memberFails
            : counts.errors() > 0 || (strict && counts.warnings() > 0);
    return fails ? Verdict.FAIL : Verdict.PASS;
  }
}
