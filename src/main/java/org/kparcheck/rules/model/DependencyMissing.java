package org.kparcheck.rules.model;

import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.BrokenFile;
import org.kparcheck.sysand.dependencies.Conflict;
import org.kparcheck.sysand.dependencies.Demand;
import org.kparcheck.sysand.dependencies.DependencyChoice;
import org.kparcheck.sysand.dependencies.Indexes;
import org.kparcheck.sysand.dependencies.Requirement;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.text.Quoted;

/** A dependency is not available, or not whole. */
public final class DependencyMissing implements Rule {
  private static final String OPTIONS = "give it with --library PATH or --index URL";

  @Override
  public void check(Subject subject, Findings findings) {
    if (Metadata.info(subject, findings) == null) {
      return;
    }
    BrokenFile broken = Dependencies.environment(subject).unreadChoice();
    for (DependencyChoice.Absent absent : Dependencies.of(subject).absent()) {
      if (absent.conflict() instanceof Conflict.OverLimit over) {
        warn(
                findings,
                absent.demand(),
                "choosing the dependencies passes the limit of " + over.limit())
            .help("the rest are not followed: use fewer, or narrower version constraints");
      } else if (broken != null) {
        findings.skip("needs a readable " + broken.kind().path());
      } else if (absent.conflict() instanceof Conflict.Damaged damaged) {
        warn(findings, absent.demand(), message(absent))
            .help("the index's archive of " + damaged.release() + " is missing or damaged");
      } else if (!isReportedElsewhere(subject, absent.demand())) {
        warn(findings, absent.demand(), message(absent)).help(help(subject, absent));
      }
    }
    for (Dependencies.Resolved dependency : Dependencies.of(subject).installed()) {
      List<String> unread = dependency.contents().models().unread();
      if (dependency.demand() != null && !unread.isEmpty()) {
        String message =
            "the dependency %s is incomplete: cannot read %s"
                .formatted(Quoted.code(dependency.library().label()), Quoted.firstFew(unread));
        warn(findings, dependency.demand(), message)
            .help("check " + dependency.library().source() + " by itself, or install it again");
      }
    }
  }

  private static Finding.Builder warn(Findings findings, Demand demand, String message) {
    return ProjectFiles.at(findings.warning(message), ProjectInfo.FILE, demand.origin().place());
  }

  /** The item of {@code usage} itself is at fault, which a rule on the metadata reports. */
  private static boolean isReportedElsewhere(Subject subject, Demand demand) {
    Requirement requirement = demand.requirement();
    return demand.user() == null
        && (requirement.localPath() != null
            || (subject.forIndex() && Purl.parse(requirement.id()) == null));
  }

  private static String message(DependencyChoice.Absent absent) {
    Demand demand = absent.demand();
    return "the dependency `%s`%s is not available, so %s not judged"
        .formatted(
            demand.requirement().describe(),
            demand.user() == null ? "" : ", which " + demand.user() + " uses,",
            absent.exports().isEmpty()
                ? "names that could come from it are"
                : "what it exports (" + Quoted.firstFew(absent.exports()) + ") is");
  }

  private static String help(Subject subject, DependencyChoice.Absent absent) {
    String cause = "";
    if (absent.conflict() instanceof Conflict.Unmet unmet) {
      cause = unmet.demand().describe() + ", and the only versions found or locked are ";
      cause += Quoted.firstFew(unmet.versions()) + "; ";
    } else if (absent.conflict() instanceof Conflict.Clash clash) {
      cause = "no version found suits all: " + clash.describe() + "; ";
    } else if (absent.pinned() != null) {
      cause = "the lock pins version " + Quoted.clip(absent.pinned()) + "; ";
    }
    ClientCommands commands = ClientCommands.of(subject);
    Indexes indexes = subject.dependencyCache().indexes();
    Index audited = indexes.audited();
    if (audited != null && audited.hasBrokenList(absent.demand().requirement().id())) {
      return "its versions.json in this index cannot be read";
    } else if (absent.overridden()) {
      return cause + "sysand.toml says where it comes from: point it at a project that fits";
    } else if (indexes.first() != null && absent.pinned() == null) {
      return cause + "no index has a version that fits, so give one with --library PATH";
    } else if (audited != null) {
      return cause
          + "this index has no available version that fits; if another has, name it with --index";
    } else if (!Dependencies.environment(subject).hasProject()) {
      return cause + OPTIONS;
    }
    String install = absent.pinned() != null ? commands.sync() : commands.lockAndSync();
    return cause + "run " + install + ", or " + OPTIONS;
  }
}
