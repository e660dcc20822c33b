package org.kparcheck.subject;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.ModelCheckOptions;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Root;

/** The subject's models with their dependencies, resolved and checked once. */
public final class CheckedModel {
  private static final Derived<CheckedModel> PARTS = CheckedModel::new;
  private static final Derived<ModelCheck> CHECK = subject -> subject.get(PARTS).check();

  private final List<Root> own;
  private final List<Root> dependencies = new ArrayList<>();
  private final Map<Dependencies.Resolved, List<Root>> byDependency = new LinkedHashMap<>();
  private final Subject subject;

  private CheckedModel(Subject subject) {
    this.subject = subject;
    own = ParsedSources.of(subject).files().stream().map(ParsedFile::root).toList();
    for (Dependencies.Resolved dependency : Dependencies.of(subject).installed()) {
      List<Root> roots =
          ParsedSources.parse(
                  dependency.library().source(),
                  dependency.library().sources(subject.editing().unsaved()),
                  subject)
              .stream()
              .map(ParsedFile::root)
              .toList();
      byDependency.put(dependency, roots);
      dependencies.addAll(roots);
    }
  }

  public static ModelCheck of(Subject subject) {
    return subject.get(CHECK);
  }

  /** The trees of the subject's own files. This does not run the check. */
  public static List<Root> own(Subject subject) {
    return subject.get(PARTS).own;
  }

  /** The trees of each dependency. This does not run the check. */
  public static Map<Dependencies.Resolved, List<Root>> dependencies(Subject subject) {
    return Collections.unmodifiableMap(subject.get(PARTS).byDependency);
  }

  /**
   * Checks repaired files in place of the subject's own of those paths. The rest only lend names.
   */
  public static ModelCheck checkRepaired(Subject subject, List<Root> repaired, boolean lint) {
    CheckedModel parts = subject.get(PARTS);
    Set<String> paths =
        repaired.stream().map(root -> root.source().path()).collect(Collectors.toSet());
    List<Root> rest =
        parts.own.stream().filter(root -> !paths.contains(root.source().path())).toList();
    // The damage of a file under repair must not excuse an unknown name.
    return ModelCheck.run(
        repaired,
        Stream.concat(rest.stream(), parts.dependencies.stream()).toList(),
        parts.outside(rest),
        parts.options(1, Stream.concat(repaired.stream(), rest.stream()).toList(), lint));
  }

  private ModelCheck check() {
    return ModelCheck.run(
        own,
        dependencies,
        outside(own),
        options(subject.options().threads(), own, subject.options().lint()));
  }

  private ModelCheckOptions options(int threads, List<Root> files, boolean lint) {
    return new ModelCheckOptions(
        threads,
        subject.isLooseModels() ? files : List.of(),
        subject.editing()::stopIfCancelled,
        lint);
  }

  private Outside outside(List<Root> files) {
    return new OtherProjects(subject, files, dependencies);
  }
}
