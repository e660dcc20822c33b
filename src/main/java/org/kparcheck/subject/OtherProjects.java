package org.kparcheck.subject;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.TopLevelNames;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.tree.Root;
import org.kparcheck.rules.Phrases;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.folder.ModelSource;

/** What the subject's surroundings say about a name that its models do not resolve. */
final class OtherProjects implements NameCheck.Outside {
  private final Subject subject;
  private final List<Root> roots = new ArrayList<>();
  private @Nullable Set<String> wordsOfDamagedFiles;
  private @Nullable Map<String, Library> undeclaredNames;

  OtherProjects(Subject subject, List<Root> own, List<Root> dependencies) {
    this.subject = subject;
    roots.addAll(own);
    roots.addAll(dependencies);
  }

  @Override
  public boolean mayDeclare(String name) {
    if (!ModelSources.of(subject).unread().isEmpty()) {
      return true;
    }
    if (!Dependencies.of(subject).isComplete() && adviceFor(name) == null) {
      return true;
    }
    if (wordsOfDamagedFiles == null) {
      wordsOfDamagedFiles = new HashSet<>();
      for (Root root : roots) {
        if (root.isDamaged()) {
          ParsedFile.addNames(root.source(), wordsOfDamagedFiles);
        }
      }
    }
    return wordsOfDamagedFiles.contains(name);
  }

  @Override
  public @Nullable String adviceFor(String name) {
    if (undeclaredNames == null) {
      undeclaredNames = new HashMap<>();
      for (Library library : Dependencies.of(subject).undeclared()) {
        for (String declared : library.topLevelNames(this::topLevelNames)) {
          undeclaredNames.putIfAbsent(declared, library);
        }
      }
    }
    Library library = undeclaredNames.get(name);
    return library == null
        ? null
        : Phrases.quote(library.label())
            + " declares it, but is not in `usage`; run "
            + library.addCommand()
            + Phrases.thenBuild(subject);
  }

  private Set<String> topLevelNames(List<ModelSource> sources) {
    Set<String> names = new HashSet<>();
    for (ParsedFile file : ParsedSources.parse(sources, subject)) {
      names.addAll(TopLevelNames.of(file.root()).keySet());
    }
    return names;
  }
}
