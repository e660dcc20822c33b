package org.kparcheck.language.advice.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/** Every row of the table can apply: some text of its pattern is an error that the row moves on. */
class HabitsTest {
  private static final Map<String, String> SAMPLES =
      Map.ofEntries(
          Map.entry("NAME", "pot"),
          Map.entry("LOWER", "pot"),
          Map.entry("UNKNOWN", "thing"),
          Map.entry("WORD", "lid"),
          Map.entry("PATH", "cup"),
          Map.entry("UPPER", "Cup"),
          Map.entry("TYPE", "Real"),
          Map.entry("STRING", "\"tea\""),
          Map.entry("QUOTED", "'a b'"),
          Map.entry("NUMBER", "2"),
          Map.entry("LITERAL", "2"),
          Map.entry("COMMENT", "/* tea */"),
          Map.entry("UNIT", "kg"),
          Map.entry("EXPR", "leaf"),
          Map.entry("LINE", "more"),
          Map.entry("EOL", "\n"),
          Map.entry("GLUED", "\b"),
          Map.entry("DECLARATION", "part"));

  private static final Map<Body, String> BODIES =
      Map.ofEntries(
          Map.entry(Body.DEFINITION, "part def A { part z;"),
          Map.entry(Body.STATE, "state def A { state z; part y;"),
          Map.entry(Body.ACTION, "action def A { action z;"),
          Map.entry(Body.CALCULATION, "calc def A {"),
          Map.entry(Body.REQUIREMENT, "requirement def A {"),
          Map.entry(Body.CASE, "use case def A {"),
          Map.entry(Body.INTERFACE, "interface def A {"),
          Map.entry(Body.METADATA, "@A {"));

  private static final List<String> BEFORE =
      List.of(
          "",
          "part ",
          "part p ",
          "part p : ",
          "part p : P ",
          "attribute a = ",
          "attribute a = b ",
          "attribute a = b + ",
          "attribute a = f(",
          "private ",
          "private import ",
          "part def ",
          "part def B ",
          "comment ",
          "a ",
          "a = b ",
          "connect a ",
          "flow ",
          "transition ",
          "transition first a ",
          "state a; ",
          "attribute a = if b ",
          "part p[1",
          "if a { } ");

  private static final List<String> AFTER =
      List.of(
          ";",
          "",
          " a;",
          " a : B;",
          " then b;",
          " to b;",
          " }",
          " b }",
          " part b;",
          " def B;",
          ");",
          "];",
          " b then c;",
          " b { }");

  private final Words words = new Words();
  private final Vocabulary vocabulary = new Vocabulary(List.of());
  private final Map<String, Set<String>> wordLists = new HashMap<>();
  private final Map<String, String> firstWords = new HashMap<>();

  @Test
  void noRowIsDead() throws IOException {
    List<String> dead = new ArrayList<>();
    String heading = "";
    int rows = 0;
    try (InputStream table = Habits.class.getResourceAsStream("habits.txt")) {
      for (String line : new String(table.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          heading = line.substring(1, line.indexOf(']'));
        } else if (line.matches("[A-Z]+ = .*")) {
          String[] list = line.split(" ", -1);
          wordLists.put(list[0], Set.of(line.split(" = ", 2)[1].split(" ", -1)));
          firstWords.put(list[0], list[2]);
        } else if (line.matches("[a-z]+ .*")) {
          rows++;
          String[] sides = line.split(" +", 2)[1].split(" +⇒ *", 2);
          if (!applies(heading, sides[0], sides[1])) {
            dead.add(line);
          }
        }
      }
    }
    assertTrue(rows > 400);
    assertEquals("", String.join("\n", dead));
  }

  private boolean applies(String heading, String written, String template) {
    TokenPattern pattern = new TokenPattern(written, wordLists);
    List<String> samples =
        List.of(
            sample(written, false),
            sample(written, true),
            sample(written, false).replace("leaf", "leaf.tip"));
    boolean isKerml = heading.contains("kerml");
    Set<String> bodies =
        BODIES.keySet().stream()
            .filter(body -> heading.contains(body.name()))
            .map(BODIES::get)
            .collect(Collectors.toSet());
    for (String body :
        isKerml ? Set.of("class A {") : bodies.isEmpty() ? BODIES.values() : bodies) {
      for (String before : written.startsWith("^") ? List.of("", "part y; ") : BEFORE) {
        for (String after : AFTER) {
          for (String sample : samples) {
            String text = body + "\n" + before + sample + after + "\n}";
            if (movesOn(
                new Source(isKerml ? "a.kerml" : "a.sysml", text.getBytes(UTF_8)),
                pattern,
                template)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private String sample(String pattern, boolean withOptional) {
    StringBuilder text = new StringBuilder();
    for (String part : pattern.split(" ", -1)) {
      boolean isOptional = part.length() > 1 && part.endsWith("?");
      String word = isOptional ? part.substring(0, part.length() - 1) : part;
      word = word.equals("||") ? word : word.split("\\|", -1)[0].replaceFirst("(?<=[A-Z])\\d$", "");
      if ((withOptional || !isOptional) && !Set.of("^", "$", "▸", "SAMELINE").contains(word)) {
        text.append(' ').append(SAMPLES.getOrDefault(word, firstWords.getOrDefault(word, word)));
      }
    }
    return text.toString().replace(" \b ", "").replace(" \b", "");
  }

  private boolean movesOn(Source source, TokenPattern pattern, String template) {
    List<SyntaxError> errors = ParsedFile.parse(source, words).errors();
    if (errors.isEmpty()) {
      return false;
    }
    Site site = new Site(Tokens.of(source, words), errors.get(0), "z", vocabulary);
    for (int from = 0; from <= site.error; from++) {
      TokenPattern.Match match = pattern.matchAt(site, from);
      String text = match == null ? null : Template.fill(template, match, site);
      if (text != null) {
        int start = site.tokens.start(from);
        Source after =
            Edits.apply(
                source,
                List.of(
                    Edits.replace(
                        source, start, site.tokens.end(match.to() - 1), " " + text + " ")));
        List<SyntaxError> left = ParsedFile.parse(after, words).errors();
        if (left.isEmpty() || left.get(0).reached() > start) {
          return true;
        }
      }
    }
    return false;
  }
}
