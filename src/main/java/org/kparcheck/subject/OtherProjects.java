package org.kparcheck.subject;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.TopLevelNames;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Root;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.text.Quoted;

/** What the projects around the subject say about a name that its models do not resolve. */
final class OtherProjects implements Outside {
  private final Subject subject;
  private final Dependencies dependencies;
  private final boolean hasUnreadSources;
  private final List<Root> roots = new ArrayList<>();
  private final Map<Root, Library> owners = new HashMap<>();
  private @Nullable Set<String> namesInDamagedFiles;
  private @Nullable Map<String, Library> undeclaredNames;
  private @Nullable Map<String, String> siblings;

  /** The dependencies' files come in the order of {@link Dependencies#installed}. */
  OtherProjects(Subject subject, List<Root> own, List<Root> ofDependencies) {
    this.subject = subject;
    dependencies = Dependencies.of(subject);
    hasUnreadSources = !ModelSources.of(subject).unread().isEmpty();
    roots.addAll(own);
    roots.addAll(ofDependencies);
    Iterator<Root> files = ofDependencies.iterator();
    for (Dependencies.Resolved dependency : dependencies.installed()) {
      for (int i = dependency.contents().models().sources().size(); i > 0; i--) {
        owners.put(files.next(), dependency.library());
      }
    }
  }

  @Override
  public boolean mayDeclare(String name) {
    return hasUnreadSources
        || subject.external().contains(name)
        || dependencies.isExportedByAbsent(name)
        || (dependencies.hasUnknownNames() && !undeclaredNames().containsKey(name))
        || namesInDamagedFiles().contains(name);
  }

  @Override
  public @Nullable String adviceFor(String name) {
    Library library = undeclaredNames().get(name);
    if (library == null) {
      return null;
    } else if (subject.isLooseModels()) {
      return "the project in %s declares it; list that under `libraries` in kpar-check.toml, or give it with `--library`"
          .formatted(library.source());
    }
    String id = Objects.requireNonNullElse(library.id(), "PUBLISHER/NAME");
    return Quoted.code(library.label())
        + " declares it, but is not in `usage`; run "
        + ClientCommands.of(subject).addWithoutInstalling(id)
        + ClientCommands.thenBuild(subject);
  }

  @Override
  public @Nullable String originOf(Root file) {
    Library library = owners.get(file);
    // A folder of loose models has no versions to speak of.
    if (library == null || (library.id() == null && library.info().version() == null)) {
      return null;
    }
    String version = library.info().version();
    return Quoted.code(library.label())
        + (version == null ? "" : " version " + Quoted.clip(version))
        + ", from "
        + library.source();
  }

  @Override
  public boolean isLooseModels() {
    return subject.isLooseModels();
  }

  @Override
  public @Nullable String siblingDeclaring(String name) {
    if (siblings == null) {
      siblings = SiblingModels.topLevelNames(subject);
    }
    return siblings.get(name);
  }

  private Set<String> namesInDamagedFiles() {
    if (namesInDamagedFiles == null) {
      Set<String> names = new HashSet<>();
      roots.stream()
          .filter(Root::isDamaged)
          .forEach(r -> ParsedFile.addDeclarableNames(r.source(), names));
      namesInDamagedFiles = names;
    }
    return namesInDamagedFiles;
  }

  private Map<String, Library> undeclaredNames() {
    if (undeclaredNames == null) {
      Map<String, Library> names = new HashMap<>();
      for (Library library : dependencies.undeclared()) {
        library.topLevelNames(this::topLevelNames).forEach(n -> names.putIfAbsent(n, library));
      }
      undeclaredNames = names;
    }
    return undeclaredNames;
  }

  private Set<String> topLevelNames(List<ModelSource> sources) {
    return ParsedSources.parse(sources, subject).stream()
        .flatMap(file -> TopLevelNames.of(file.root()).keySet().stream())
        .collect(Collectors.toSet());
  }
}
