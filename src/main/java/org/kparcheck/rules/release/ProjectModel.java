package org.kparcheck.rules.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kparcheck.language.api.Api;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Root;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.subject.CheckedModel;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/**
 * The parsed files of a project and of its dependencies.
 *
 * @param missing its files that are not readable as text
 */
record ProjectModel(
    List<Root> own, Map<Dependencies.Resolved, List<Root>> dependencies, List<String> missing) {
  static ProjectModel of(Subject subject) {
    List<String> missing = new ArrayList<>(ModelSources.of(subject).unread());
    if (subject.archive().isFolder() && ProjectFiles.of(subject).meta() == null) {
      missing.add(ProjectMeta.FILE);
    }
    return new ProjectModel(CheckedModel.own(subject), CheckedModel.dependencies(subject), missing);
  }

  /** Its files that are missing or have syntax errors. */
  List<String> unread() {
    return Stream.concat(
            missing.stream(),
            own.stream().filter(Root::isDamaged).map(root -> root.source().path()))
        .toList();
  }

  /** A new model of all the files, for the calling thread. */
  SemanticModel resolve() {
    return SemanticModel.of(
        Stream.concat(own.stream(), dependencies.values().stream().flatMap(List::stream)).toList());
  }

  Api api() {
    return Api.of(resolve(), own, missing.isEmpty());
  }
}
