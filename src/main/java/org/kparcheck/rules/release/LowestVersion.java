package org.kparcheck.rules.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Root;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.Demand;
import org.kparcheck.sysand.dependencies.PublishedVersion;
import org.kparcheck.sysand.dependencies.Requirement;
import org.kparcheck.text.Quoted;

/** The models use a name that the lowest version which a {@code usage} allows does not have. */
final class LowestVersion implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (subject.dependencyCache().indexes().isEmpty()) {
      findings.skipWithout("--index");
      return;
    }
    DependencyUse.skipAbsent(subject, findings);
    ProjectModel files = ProjectModel.of(subject);
    try {
      for (Dependencies.Resolved dependency : files.dependencies().keySet()) {
        Demand demand = dependency.demand();
        if (demand != null && demand.user() == null && !dependency.library().isStandard()) {
          check(new Trial(subject, files, dependency, findings), demand.requirement());
        }
      }
    } catch (IOException e) {
      throw new CannotCheckException(e);
    } catch (LimitPassed passed) {
      findings.skip("a limit was passed before all of the models were checked");
    }
  }

  private static void check(Trial trial, Requirement usage) throws IOException {
    List<PublishedVersion> lower = lowerVersions(trial, usage);
    List<String> missing = lower.isEmpty() ? List.of() : trial.missingIn(lower.get(0));
    if (missing.isEmpty()) {
      return;
    }
    // Names are seldom removed within one constraint, so halving finds the first that will do.
    int lacking = 0;
    int enough = lower.size();
    while (enough - lacking > 1) {
      int middle = (lacking + enough) / 2;
      if (trial.missingIn(lower.get(middle)).isEmpty()) {
        enough = middle;
      } else {
        lacking = middle;
      }
    }
    String needed =
        enough < lower.size()
            ? lower.get(enough).release().label()
            : trial.dependency().library().info().version();
    String message =
        "the usage allows "
            + Quoted.code(usage.name())
            + " "
            + lower.get(0).release().label()
            + ", which does not have "
            + Quoted.firstFew(missing);
    JsonValue place = Objects.requireNonNullElse(usage.constraintPlace(), usage.place());
    ProjectFiles.at(trial.findings().warning(message), ProjectInfo.FILE, place)
        .help("raise its `versionConstraint` to \"^" + needed + "\"");
  }

  /** The versions that the usage allows below the one in use, the lowest first. */
  private static List<PublishedVersion> lowerVersions(Trial trial, Requirement usage)
      throws IOException {
    Version inUse = trial.dependency().library().info().semanticVersion();
    return trial.subject().dependencyCache().indexes().published(usage.id()).stream()
        .filter(published -> published.release().isAvailable())
        .filter(published -> usage.admits(published.release().version()))
        .filter(
            published ->
                usage.constraintPlace() != null || published.release().version().pre().isEmpty())
        .filter(published -> inUse != null && published.release().version().compareTo(inUse) < 0)
        .sorted(Comparator.comparing(published -> published.release().version()))
        .toList();
  }

  /** Resolves the project's models with another version of one dependency. */
  private record Trial(
      Subject subject, ProjectModel files, Dependencies.Resolved dependency, Findings findings) {
    /** The names that resolve with the version in use, but not with this one. */
    List<String> missingIn(PublishedVersion version) throws IOException {
      Subject other =
          OldRelease.subjectOf(
              version.index().download(version.id(), version.release()),
              subject.dependencyCache(),
              subject);
      ProjectModel replacement = ProjectModel.of(other);
      if (!replacement.unread().isEmpty() || !Dependencies.of(other).absent().isEmpty()) {
        findings.skip(
            Quoted.code(dependency.library().label() + " " + version.release().label())
                + " has syntax errors or lacks a dependency");
        return List.of();
      }
      SemanticModel current = files.resolve();
      SemanticModel trial = SemanticModel.of(rootsWith(replacement));
      Set<String> missing = new LinkedHashSet<>();
      WrittenReference.forEach(
          files.own(),
          use -> {
            if (use.target(trial) == null && use.target(current) != null) {
              missing.add(Name.spell(failedSegment(trial, use).text()));
            }
          });
      return List.copyOf(missing);
    }

    private static Name failedSegment(SemanticModel model, WrittenReference use) {
      return model.trouble(use.reference()) instanceof Resolution.NotFound failure
          ? failure.segment()
          : Objects.requireNonNull(use.reference().last());
    }

    /** The other dependencies stay as they are, and the replacement's own are added. */
    private List<Root> rootsWith(ProjectModel replacement) {
      List<Root> roots = new ArrayList<>(files.own());
      roots.addAll(replacement.own());
      Set<@Nullable String> ids = new HashSet<>(Collections.singleton(dependency.library().id()));
      for (ProjectModel project : List.of(files, replacement)) {
        project
            .dependencies()
            .forEach(
                (other, otherRoots) -> {
                  if (!other.equals(dependency)
                      && (ids.add(other.library().id()) || project.equals(files))) {
                    roots.addAll(otherRoots);
                  }
                });
      }
      return roots;
    }
  }
}
