package org.kparcheck.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.tree.Root;

/** The subject's models with their dependencies, resolved and checked once. */
public final class CheckedModel {
  private static final Derived<CheckedModel> PARTS = CheckedModel::new;
  private static final Derived<ModelCheck> CHECK = subject -> subject.get(PARTS).check();

  private final List<Root> own;
  private final List<Root> dependencies = new ArrayList<>();
  private final NameCheck.Outside outside;

  private CheckedModel(Subject subject) {
    own = ParsedSources.of(subject).files().stream().map(ParsedFile::root).toList();
    for (Dependencies.Resolved dependency : Dependencies.of(subject).installed()) {
      for (ParsedFile file : ParsedSources.parse(dependency.library().sources(), subject)) {
        dependencies.add(file.root());
      }
    }
    outside = new WithExternal(new OtherProjects(subject, own, dependencies), subject.external());
  }

  public static ModelCheck of(Subject subject) {
    return subject.get(CHECK);
  }

  private ModelCheck check() {
    return ModelCheck.run(own, dependencies, outside);
  }

  /** Adds the top-level names that the settings say a modelling tool supplies. */
  private record WithExternal(NameCheck.Outside projects, Set<String> external)
      implements NameCheck.Outside {
    @Override
    public boolean mayDeclare(String name) {
      return external.contains(name) || projects.mayDeclare(name);
    }

    @Override
    public @Nullable String adviceFor(String name) {
      return projects.adviceFor(name);
    }
  }
}
