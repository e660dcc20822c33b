package org.kparcheck.language.advice.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Applies the best fix of each syntax error, round after round, in memory. */
final class Repairing {
  private static final int MAX_ROUNDS = 10;

  private List<Source> sources = new ArrayList<>();
  int rounds;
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
   * Each line is a mistake, `==>` for a safe fix or `~~>` for an unsafe one, and the result. Both
   * stand in the place of the frame's {@code %s}, and `⏎` is a line break.
   */
  static void each(String extension, String frame, String lines) {
    assertAll(lines.lines().map(line -> () -> one(extension, frame, line.replace("⏎", "\n"))));
  }

  private static void one(String extension, String frame, String line) {
    String[] sides = line.split(" (==|~~)> ", 2);
    String bad = frame.replace("%s", sides[0]);
    String good = frame.replace("%s", sides[1]);
    assertEquals(good, new Repairing(extension, bad).fix(true).text(0), line);
    assertEquals(
        line.contains(" ==> ") ? good : bad,
        new Repairing(extension, bad).fix(false).text(0),
        "safely: " + line);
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
        (repaired, alone) -> {
          checks++;
          List<Root> roots = new ArrayList<>(List.of(repaired));
          files.stream()
              .map(ParsedFile::root)
              .filter(root -> !root.source().path().equals(repaired.source().path()))
              .forEach(roots::add);
          return ModelCheck.run(roots, List.of(), Outside.NOTHING);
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

  Repairing fix(boolean unsafe) {
    for (; rounds < MAX_ROUNDS; rounds++) {
      List<Edit> edits = new ArrayList<>();
      for (Advice advice : advice()) {
        for (Fix fix :
            advice.fixes().stream().limit(1).filter(best -> unsafe || best.safe()).toList()) {
          List<Edit> fresh = fix.edits().stream().filter(edit -> !edits.contains(edit)).toList();
          if (fresh.stream()
              .noneMatch(edit -> edits.stream().anyMatch(other -> Edits.touch(edit, other)))) {
            edits.addAll(fresh);
          }
        }
      }
      if (edits.isEmpty()) {
        break;
      }
      sources = sources.stream().map(source -> Edits.apply(source, edits)).toList();
    }
    return this;
  }
}
