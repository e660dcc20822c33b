package org.kparcheck.rules.release;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.model.ModelFindings;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.Derived;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.Demand;
import org.kparcheck.sysand.dependencies.Requirement;
import org.kparcheck.text.Quoted;

/** Which dependencies a project's models use, set against those that it declares. */
final class DependencyUse {
  private static final Derived<DependencyUse> VALUE = DependencyUse::new;

  private final Map<Root, Demand> demands = new HashMap<>();
  private final Set<String> topLevelNames = new HashSet<>();
  private final Set<Demand> unused = new LinkedHashSet<>();
  private final Map<Demand, WrittenReference> undeclared = new LinkedHashMap<>();
  private final List<String> unread;
  private boolean hasPassedLimit;

  private DependencyUse(Subject subject) {
    ProjectModel files = ProjectModel.of(subject);
    unread = files.unread();
    files.dependencies().forEach(this::add);
    if (demands.isEmpty()) {
      return;
    }
    try {
      SemanticModel model = files.resolve();
      for (String name : model.topLevelNames()) {
        if (model.topLevel(name).stream().anyMatch(member -> demands.containsKey(member.root()))) {
          topLevelNames.add(name);
        }
      }
      WrittenReference.forEach(files.own(), use -> note(model, use));
    } catch (LimitPassed passed) {
      hasPassedLimit = true;
    }
  }

  private void add(Dependencies.Resolved dependency, List<Root> files) {
    Demand demand = dependency.demand();
    if (demand != null && !dependency.library().isStandard()) {
      files.forEach(file -> demands.put(file, demand));
      boolean isWhole =
          dependency.contents().models().unread().isEmpty()
              && files.stream().noneMatch(Root::isDamaged);
      if (demand.user() == null && isWhole) {
        unused.add(demand);
      }
    }
  }

  private void note(SemanticModel model, WrittenReference use) {
    if (topLevelNames.contains(use.first().text())) {
      noteTopLevelName(model, use);
    }
    Element target = unused.isEmpty() ? null : use.target(model);
    if (target != null) {
      for (Element part :
          target instanceof FeatureChain chain ? chain.features() : List.of(target)) {
        unused.remove(demands.get(part.root()));
      }
    }
  }

  /** Only a name that starts in the global namespace depends on what is installed. */
  private void noteTopLevelName(SemanticModel model, WrittenReference use) {
    String name = use.first().text();
    Element found = model.find(name, Scope.outward(use.holder()), Kind.ELEMENT);
    List<Demand> declarers = new ArrayList<>();
    for (Element member : model.topLevel(name)) {
      Demand demand = demands.get(member.root());
      if (demand == null) {
        // The project declares the name itself, so only the whole reference can tell.
        return;
      }
      declarers.add(demand);
    }
    if (found == null
        || model.topLevel(name).stream().noneMatch(member -> found.equals(model.aliased(member)))) {
      return;
    }
    declarers.forEach(unused::remove);
    if (declarers.stream().allMatch(demand -> demand.user() != null)
        && !isReExported(model, use, name)) {
      undeclared.putIfAbsent(declarers.get(0), use);
    }
  }

  /** Whether a wildcard import around the use brings the name, as a dependency may arrange. */
  private static boolean isReExported(SemanticModel model, WrittenReference use, String name) {
    for (Element scope = use.holder(); scope != null; scope = scope.owner()) {
      for (Element anImport : model.importsOf(scope)) {
        Element source = model.target(anImport, Link.NAMESPACE_IMPORT);
        if (source != null
            && model.find(name, new Scope(Scope.Mode.MEMBER, source), Kind.ELEMENT) != null) {
          return true;
        }
      }
    }
    return false;
  }

  static void reportUnused(Subject subject, Findings findings) {
    DependencyUse use = of(subject, findings);
    if (use.hasPassedLimit || !use.unread.isEmpty()) {
      return;
    }
    for (Demand demand : use.unused) {
      Requirement usage = demand.requirement();
      ProjectFiles.at(
              findings.warning("the models use nothing from " + Quoted.code(usage.name())),
              ProjectInfo.FILE,
              usage.place())
          .help(
              "remove the usage, which every user must otherwise install: "
                  + ClientCommands.of(subject).remove(usage.id()));
    }
  }

  static void reportUndeclared(Subject subject, Findings findings) {
    of(subject, findings)
        .undeclared
        .forEach(
            (demand, use) -> {
              Name name = use.first();
              String message =
                  Name.quote(name.text())
                      + " comes from "
                      + Quoted.code(demand.requirement().name())
                      + ", which is installed only because "
                      + demand.user()
                      + " needs it";
              Source source = Objects.requireNonNull(use.holder().root()).source();
              ModelFindings.at(findings.warning(message), source, name.start(), name.end())
                  .help(
                      "declare it, since that may change: "
                          + ClientCommands.of(subject).add(demand.requirement().id()));
            });
  }

  private static DependencyUse of(Subject subject, Findings findings) {
    DependencyUse use = subject.get(VALUE);
    skipAbsent(subject, findings);
    if (use.hasPassedLimit) {
      findings.skip("a limit was passed before all of the models were checked");
    } else if (!use.unread.isEmpty() && !use.demands.isEmpty()) {
      findings.skip("could not be read or parsed whole: " + Quoted.firstFew(use.unread));
    }
    return use;
  }

  static void skipAbsent(Subject subject, Findings findings) {
    List<String> absent =
        Dependencies.of(subject).absent().stream()
            .map(project -> project.demand().requirement().name())
            .toList();
    if (!absent.isEmpty()) {
      findings.skip("not available: " + Quoted.firstFew(absent));
    }
  }
}
