package org.kparcheck.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Verdict;
import org.kparcheck.text.LineMap;

/** A checker of the plain files in a folder, with rules that a test makes up. */
final class TextChecker implements Checker {
  private record Rule(
      RuleId id, Pattern pattern, BiFunction<String, MatchResult, List<Fix>> fixes) {}

  private final Path root;
  private final List<Rule> rules = new ArrayList<>();
  Severity severity = Severity.ERROR;
  int checks;

  TextChecker(Path root) {
    this.root = root;
  }

  /** Each match is a finding, with the fixes that are made of its file's name and the match. */
  TextChecker rule(RuleId id, String regex, BiFunction<String, MatchResult, List<Fix>> fixes) {
    rules.add(new Rule(id, Pattern.compile(regex), fixes));
    return this;
  }

  TextChecker rule(String regex, BiFunction<String, MatchResult, List<Fix>> fixes) {
    return rule(RuleId.MODEL_UNRESOLVED, regex, fixes);
  }

  /** Each match is a finding, with a safe fix for each of the replacements. */
  TextChecker replacing(String regex, String... replacements) {
    return rule(
        regex,
        (file, match) ->
            Stream.of(replacements)
                .map(text -> safe(new Edit(file, match.start(), match.end(), text)))
                .toList());
  }

  static Fix safe(Edit... edits) {
    return new Fix("fix it", true, List.of(edits));
  }

  FixPlan plan() throws IOException {
    return Fixer.plan(root, false, this);
  }

  @Override
  public Checked check(Map<String, byte[]> replaced) throws IOException {
    checks++;
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(root.toUri().relativize(path.toUri()).getPath(), Files.readAllBytes(path));
      }
    }
    files.putAll(replaced);
    List<Entry> entries = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    files.forEach(
        (name, content) -> {
          entries.add(Entry.of(name, content));
          LineMap lines = new LineMap(content);
          for (Rule rule : rules) {
            rule.pattern()
                .matcher(new String(content, ISO_8859_1))
                .results()
                .forEach(
                    match ->
                        findings.add(
                            new Finding.Builder(rule.id(), severity, rule.pattern().pattern())
                                .at(name, lines.line(match.start()), lines.column(match.start()), 1)
                                .fixes(rule.fixes().apply(name, match))
                                .build()));
          }
        });
    Result result =
        new Result(
            "",
            true,
            Profile.INDEX,
            findings.isEmpty() ? Verdict.PASS : Verdict.FAIL,
            Result.Project.UNKNOWN,
            Result.Digests.NONE,
            findings,
            new Result.Counts(findings.size(), 0, 0),
            List.of(),
            List.of());
    return new Checked(result, Archive.ofFolder(root, entries, List.of()));
  }
}
