package org.kparcheck.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.advice.syntax.ModelChecker;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Root;

/** The subject's models with their dependencies, resolved and checked once. */
public final class CheckedModel {
  private static final Derived<CheckedModel> PARTS = CheckedModel::new;
  private static final Derived<ModelCheck> CHECK = subject -> subject.get(PARTS).check();

  private final List<Root> own;
  private final List<Root> dependencies = new ArrayList<>();
  private final Subject subject;

  private CheckedModel(Subject subject) {
    this.subject = subject;
    own = ParsedSources.of(subject).files().stream().map(ParsedFile::root).toList();
    for (Dependencies.Resolved dependency : Dependencies.of(subject).installed()) {
      for (ParsedFile file :
          ParsedSources.parse(
              dependency.library().source(), dependency.library().sources(), subject)) {
        dependencies.add(file.root());
      }
    }
  }

  public static ModelCheck of(Subject subject) {
    return subject.get(CHECK);
  }

  /** Checks the subject with one of its files repaired; the dependencies are read only then. */
  public static ModelChecker forRepairs(Subject subject) {
    return (repaired, alone) -> subject.get(PARTS).check(repaired, alone);
  }

  private ModelCheck check(Root repaired, boolean alone) {
    String path = repaired.source().path();
    List<Root> rest = own.stream().filter(root -> !root.source().path().equals(path)).toList();
    List<Root> checked = new ArrayList<>(List.of(repaired));
    List<Root> others = new ArrayList<>();
    (alone ? others : checked).addAll(rest);
    others.addAll(dependencies);
    // The damage of the file under repair must not excuse an unknown name.
    return ModelCheck.run(checked, others, outside(rest));
  }

  private ModelCheck check() {
    return ModelCheck.run(own, dependencies, outside(own), subject.options().threads());
  }

  private Outside outside(List<Root> files) {
    return new WithExternal(new OtherProjects(subject, files, dependencies), subject.external());
  }

  /** Adds the top-level names that the settings say a modelling tool supplies. */
  private record WithExternal(Outside projects, Set<String> external) implements Outside {
    @Override
    public boolean mayDeclare(String name) {
      return external.contains(name) || projects.mayDeclare(name);
    }

    @Override
    public @Nullable String adviceFor(String name) {
      return projects.adviceFor(name);
    }

    @Override
    public @Nullable String originOf(Root root) {
      return projects.originOf(root);
    }
  }
}
