package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kparcheck.language.TopLevelNames;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Source;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** Several files declare one top-level name. */
public final class DuplicateName implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelFindings.skipUnread(subject, findings);
    ModelStage.skipDamaged(subject, findings);
    Map<String, List<Element>> byName = duplicates(ParsedSources.of(subject).files());
    byName.forEach(
        (name, elements) -> {
          if (!isShortNameOfSame(name, elements, byName)) {
            report(subject, name, elements, findings);
          }
        });
  }

  private static Map<String, List<Element>> duplicates(Collection<ParsedFile> files) {
    Map<String, Element> firstByName = new HashMap<>();
    Map<String, List<Element>> duplicates = new LinkedHashMap<>();
    for (ParsedFile file : files) {
      // After a syntax error, a member of a package may look like a top-level one.
      if (files.size() > 1 && !file.root().isDamaged()) {
        TopLevelNames.of(file.root())
            .forEach(
                (name, element) -> {
                  Element first = firstByName.putIfAbsent(name, element);
                  if (first != null) {
                    duplicates
                        .computeIfAbsent(name, key -> new ArrayList<>(List.of(first)))
                        .add(element);
                  }
                });
      }
    }
    return duplicates;
  }

  /** Elements that share both their names are one finding. */
  private static boolean isShortNameOfSame(
      String name, List<Element> elements, Map<String, List<Element>> byName) {
    String longName = elements.get(0).name();
    return longName != null && !longName.equals(name) && elements.equals(byName.get(longName));
  }

  private static void report(
      Subject subject, String name, List<Element> elements, Findings findings) {
    List<String> files = elements.stream().map(element -> sourceOf(element).path()).toList();
    Element second = elements.get(1);
    String message =
        "%d files declare the top-level name %s: %s"
            .formatted(files.size(), Name.quote(name), Quoted.firstFew(files));
    ModelFindings.at(findings.warning(message), sourceOf(second), second.start(), second.end())
        .files(files)
        .help(
            subject.isLooseModels()
                ? "a use means the nearest one. If these are separate models, list them under"
                    + " `sets` in kpar-check.toml; otherwise rename all but one"
                : "rename all but one, or merge them: the project's index can give a name only one file");
  }

  private static Source sourceOf(Element element) {
    return Objects.requireNonNull(element.root()).source();
  }
}
