package org.kparcheck.language.advice.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Severity;
import org.kparcheck.fix.Checked;
import org.kparcheck.fix.FixPlan;
import org.kparcheck.fix.Fixer;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.ModelCheckOptions;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;

/** Some models, with the advice on their syntax errors and the text that the fixer gives them. */
final class Repairing {
  private List<Source> sources = new ArrayList<>();

  /** How often the fixer checked the models. */
  int rounds;

  /** How often the advice checked a repair. */
  int checks;

  Repairing(String extension, String... texts) {
    for (String text : texts) {
      sources.add(new Source("File" + sources.size() + extension, text.getBytes(UTF_8)));
    }
  }

  static Repairing sysml(String... texts) {
    return new Repairing(".sysml", texts);
  }

  /**
   * Each line is a mistake, `==>` for a safe fix or `~~>` for an unsafe one, and the result. A line
   * without either has no fix. Both stand in the place of the frame's {@code %s}, and `⏎` is a line
   * break.
   */
  static void each(String extension, String frame, String lines) {
    assertAll(lines.lines().map(line -> () -> one(extension, frame, line.replace("⏎", "\n"))));
  }

  private static void one(String extension, String frame, String line) {
    String[] sides = line.split(" (==|~~)> ", 2);
    String bad = frame.replace("%s", sides[0]);
    assertEquals(
        sides[sides.length - 1], within(frame, new Repairing(extension, bad).fix(true)), line);
    String safely = within(frame, new Repairing(extension, bad).fix(false));
    assertEquals(sides[line.contains(" ==> ") ? 1 : 0], safely, "safely: " + line);
  }

  /** The text in the place of the frame's {@code %s}, or all of it if the frame has changed. */
  static String within(String frame, Repairing fixed) {
    String text = fixed.text(0);
    String[] ends = frame.split("%s", 2);
    return text.startsWith(ends[0]) && text.endsWith(ends[1])
        ? text.substring(ends[0].length(), text.length() - ends[1].length())
        : text;
  }

  String text(int file) {
    return new String(sources.get(file).utf8(), UTF_8);
  }

  List<ParsedFile> parse() {
    return sources.stream().map(source -> ParsedFile.parse(source, new Words())).toList();
  }

  SyntaxRepairs repairs(List<ParsedFile> files) {
    return new SyntaxRepairs(
        files,
        (repaired, lint) -> {
          checks++;
          List<String> paths = repaired.stream().map(root -> root.source().path()).toList();
          List<Root> others =
              files.stream()
                  .map(ParsedFile::root)
                  .filter(root -> !paths.contains(root.source().path()))
                  .toList();
          return ModelCheck.run(
              repaired,
              others,
              Outside.NOTHING,
              new ModelCheckOptions(1, List.of(), () -> {}, lint));
        });
  }

  List<Advice> advice() {
    List<ParsedFile> files = parse();
    SyntaxRepairs repairs = repairs(files);
    return files.stream()
        .flatMap(file -> repairs.errors(file).stream())
        .map(error -> error.advice().get())
        .toList();
  }

  /** Runs the fixer with the syntax fixes alone, so that fixes of names do not blur a test. */
  Repairing fix(boolean unsafe) {
    try {
      Path root = Files.createTempDirectory("repairing");
      for (Source source : sources) {
        Files.write(root.resolve(source.path()), source.utf8());
      }
      List<Source> written = sources;
      FixPlan plan = Fixer.plan(root, unsafe, replaced -> check(root, written, replaced));
      Map<String, byte[]> changed = new HashMap<>();
      plan.changes().forEach(change -> changed.put(change.file(), change.after()));
      sources = with(written, changed);
      for (Source source : sources) {
        Files.delete(root.resolve(source.path()));
      }
      Files.delete(root);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The errors of the whole check. */
  List<String> errors() {
    return result(sources, Options.builder()).findings().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(Finding::message)
        .toList();
  }

  private Checked check(Path root, List<Source> written, Map<String, byte[]> replaced) {
    rounds++;
    List<Source> now = with(written, replaced);
    Options.Builder options =
        Options.builder().ignore("model/unresolved").ignore("model/constraint");
    List<Entry> entries = now.stream().map(one -> Entry.of(one.path(), one.utf8())).toList();
    return new Checked(result(now, options), Archive.ofFolder(root, entries, List.of()));
  }

  private static Result result(List<Source> sources, Options.Builder options) {
    Kpar kpar = Kpar.withoutSources();
    sources.forEach(source -> kpar.source(source.path(), source.utf8()));
    return kpar.check(options.maxFindings(0).ignore("integrity")).result();
  }

  private static List<Source> with(List<Source> sources, Map<String, byte[]> replaced) {
    return sources.stream()
        .map(one -> new Source(one.path(), replaced.getOrDefault(one.path(), one.utf8())))
        .toList();
  }
}
