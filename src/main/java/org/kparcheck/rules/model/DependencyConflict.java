package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.Demand;
import org.kparcheck.sysand.dependencies.DependencyChoice;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.scanner.SymbolScan;
import org.kparcheck.text.Quoted;

/** Two of the project and its dependencies export the same top-level name. */
public final class DependencyConflict implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ProjectMeta meta = ProjectFiles.of(subject).meta();
    Map<String, String> exporters = new HashMap<>();
    if (meta != null) {
      meta.index().forEach(symbol -> exporters.put(symbol.key(), "this project"));
    }
    Dependencies dependencies = Dependencies.of(subject);
    for (Dependencies.Resolved dependency : dependencies.installed()) {
      if (dependency.demand() != null) {
        add(dependency.demand(), exports(dependency.contents()), exporters, findings);
      }
    }
    for (DependencyChoice.Absent absent : dependencies.absent()) {
      add(absent.demand(), absent.exports(), exporters, findings);
    }
  }

  /** A project whose {@code index} is empty gets one from its next build. */
  private static List<String> exports(Library.Contents contents) {
    return !contents.exports().isEmpty()
        ? contents.exports()
        : contents.models().sources().stream()
            .flatMap(source -> SymbolScan.of(source.bytes(), source.language()).symbols().stream())
            .toList();
  }

  private static void add(
      Demand demand, List<String> exports, Map<String, String> exporters, Findings findings) {
    String project = Quoted.code(demand.requirement().name());
    Map<String, List<String>> sharedWith = new TreeMap<>();
    for (String name : new TreeSet<>(exports)) {
      String other = exporters.putIfAbsent(name, project);
      if (other != null) {
        sharedWith.computeIfAbsent(other, key -> new ArrayList<>()).add(name);
      }
    }
    sharedWith.forEach(
        (other, names) -> {
          String message = other + " and " + project + " both export " + Quoted.firstFew(names);
          ProjectFiles.at(findings.warning(message), ProjectInfo.FILE, demand.origin().place())
              .help(
                  "the client refuses to lock two projects that export one name: rename it in one"
                      + " of them, or drop a dependency");
        });
  }
}
