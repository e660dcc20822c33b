package org.kparcheck.language.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;

/** Runs the parser alone. A {@code ▸} in a text stands before each token that must be reported. */
enum Notation {
  SYSML("a.sysml"),
  KERML("a.kerml");

  private final String file;

  Notation(String file) {
    this.file = file;
  }

  ParsedFile parse(String text) {
    return ParsedFile.parse(new Source(file, text.getBytes(UTF_8)), new Words());
  }

  /** Asserts an error at each mark, and no other. */
  ParsedFile check(String marked) {
    ParsedFile parsed = parse(marked.replace("▸", ""));
    List<Integer> starts = new ArrayList<>();
    for (int at = marked.indexOf('▸'); at >= 0; at = marked.indexOf('▸', at + 1)) {
      starts.add(marked.substring(0, at).replace("▸", "").getBytes(UTF_8).length);
    }
    assertEquals(
        starts,
        parsed.problems().stream().map(Problem::start).toList(),
        () -> marked + " gives " + wording(parsed));
    return parsed;
  }

  /** Checks each line as a file of its own. */
  void each(String lines) {
    eachIn("%s", lines);
  }

  /** Checks each line in the place of the frame's {@code %s}. */
  void eachIn(String frame, String lines) {
    assertAll(lines.lines().map(line -> () -> check(frame.replace("%s", line))));
  }

  /** Each line is a marked text, then {@code -->} and a phrase of its message or help. */
  void eachSays(String lines) {
    assertAll(
        lines
            .lines()
            .map(line -> line.split(" --> ", 2))
            .map(parts -> () -> says(parts[0], parts[1])));
  }

  void says(String marked, String phrase) {
    String wording = wording(check(marked));
    assertTrue(wording.contains(phrase), () -> marked + " gives " + wording);
  }

  private static String wording(ParsedFile parsed) {
    return parsed.problems().stream().map(p -> p.message() + ": " + p.help()).toList().toString();
  }
}
