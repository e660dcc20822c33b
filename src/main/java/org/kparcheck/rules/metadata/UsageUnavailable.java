package org.kparcheck.rules.metadata;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.Conflict;
import org.kparcheck.sysand.dependencies.Demand;
import org.kparcheck.sysand.dependencies.DependencyChoice;
import org.kparcheck.sysand.dependencies.DependencyResolver;
import org.kparcheck.sysand.dependencies.Indexes;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.dependencies.PublishedVersion;
import org.kparcheck.sysand.dependencies.Requirement;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.text.Quoted;

/** No set of the indexes' available versions meets the project's {@code usage}. */
public final class UsageUnavailable implements Rule {
  private static final int MAX_ITEMS = 1000;

  @Override
  public void check(Subject subject, Findings findings) {
    Indexes indexes = subject.dependencyCache().indexes();
    if (!subject.forIndex()) {
      return;
    } else if (indexes.isEmpty()) {
      findings.skipWithout("--index");
      return;
    }
    ProjectInfo info = Metadata.info(subject, findings);
    if (info == null) {
      return;
    }
    List<Requirement> requirements = Requirement.allOf(info);
    if (requirements.size() > MAX_ITEMS) {
      throw new CannotCheckException("`usage` has more than the limit of 1,000 items to ask about");
    }
    try {
      List<Requirement> available = new ArrayList<>();
      boolean reported = false;
      for (Requirement requirement : requirements) {
        // Any other is a standard library, or is metadata/usage's to report.
        if (requirement.localPath() == null && Purl.parse(requirement.id()) != null) {
          List<Release> releases =
              indexes.published(requirement.id()).stream().map(PublishedVersion::release).toList();
          if (releases.stream().anyMatch(r -> r.isAvailable() && requirement.admits(r.version()))) {
            available.add(requirement);
          } else if (!indexes.knowsAllVersions(requirement.id())) {
            findings.skip("the index has no readable list of " + requirement.name());
          } else {
            reportDirect(subject, requirement, releases, findings);
            reported = true;
          }
        }
      }
      Conflict conflict =
          DependencyResolver.conflictInIndexes(indexes, available, Library.idOf(info));
      if (conflict != null) {
        report(conflict, indexesHave(subject), findings);
      } else if (!reported) {
        checkOverrides(subject, findings);
      }
    } catch (IOException e) {
      throw new CannotCheckException(e);
    }
  }

  /** The client takes an overridden project from its local source, whatever the index has. */
  private static void checkOverrides(Subject subject, Findings findings) {
    for (DependencyChoice.Absent absent : Dependencies.of(subject).absent()) {
      if (absent.overridden() && absent.conflict() != null) {
        report(absent.conflict(), "its source in sysand.toml has", findings);
      }
    }
  }

  private static void reportDirect(
      Subject subject, Requirement requirement, List<Release> releases, Findings findings) {
    List<String> available =
        releases.stream().filter(Release::isAvailable).map(Release::label).distinct().toList();
    JsonValue constraint = requirement.constraintPlace();
    String name = requirement.name();
    if (constraint != null && !available.isEmpty()) {
      String message = "no available version of " + name + " meets " + Quoted.of(constraint.text());
      ProjectFiles.at(findings.error(message), ProjectInfo.FILE, constraint)
          .actual(Quoted.clip(constraint.text()))
          .help(
              remedy(subject, "change the constraint")
                  + "; "
                  + indexesHave(subject)
                  + " "
                  + Quoted.firstFew(available));
      return;
    }
    String message =
        releases.isEmpty()
            ? indexesHave(subject) + " no project " + name
            : "every version of " + name + " is yanked or removed";
    String otherIndex = releases.isEmpty() ? "name its index with another --index, " : "";
    String remove = ClientCommands.of(subject).remove(requirement.id());
    ProjectFiles.at(findings.error(message), ProjectInfo.FILE, requirement.place())
        .actual(requirement.id())
        .help(otherIndex + remedy(subject, "publish that project first, or run " + remove));
  }

  /** The {@code usage} of an audited release cannot be edited, since it is published. */
  private static String remedy(Subject subject, String forUnpublished) {
    return subject.dependencyCache().indexes().audited() == null
        ? forUnpublished
        : "publish a version that fits, or yank this release";
  }

  private static String indexesHave(Subject subject) {
    return subject.dependencyCache().indexes().size() == 1 ? "the index has" : "the indexes have";
  }

  private static void report(Conflict conflict, String whoHas, Findings findings) {
    Demand demand = conflict.demand();
    if (conflict instanceof Conflict.OverLimit over) {
      findings.skip("choosing the dependencies passes the limit of " + over.limit());
    } else if (conflict instanceof Conflict.Clash clash) {
      blame(demand, "no set of available versions suits all: " + clash.describe(), findings)
          .help(
              "only one version of %s can be installed: change a version constraint, or drop a dependency"
                  .formatted(demand.requirement().name()));
    } else if (conflict instanceof Conflict.Unmet unmet) {
      String versions =
          unmet.versions().isEmpty()
              ? "no available version of it"
              : "only " + Quoted.firstFew(unmet.versions());
      blame(demand, demand.describe() + ", but " + whoHas + " " + versions, findings)
          .help(
              demand.user() == null
                  ? "change the constraint, or the source"
                  : "the client does not try an older version instead: rule out "
                      + demand.user()
                      + " with a version constraint");
    }
  }

  private static Finding.Builder blame(Demand demand, String message, Findings findings) {
    return ProjectFiles.at(findings.error(message), ProjectInfo.FILE, demand.origin().place());
  }
}
