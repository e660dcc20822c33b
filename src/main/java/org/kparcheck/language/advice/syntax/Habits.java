package org.kparcheck.language.advice.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.tree.Language;

/** The habits of other languages and of earlier drafts, from the table in {@code habits.txt}. */
final class Habits {
  /** A match starts at most this many tokens before the error. */
  private static final int REACH = 40;

  private static final Pattern HEADING = Pattern.compile("\\[(.*?)] (.+)");
  private static final Pattern WORD_LIST = Pattern.compile("([A-Z]+) = (.+)");
  private static final Pattern ROW = Pattern.compile("([a-z]+) +(.+?) +⇒ *(.*)");

  /** Where the habits under a heading apply, and what they tell the author. */
  private record Heading(Set<Language> languages, Set<Body> bodies, String reason) {}

  private record Habit(
      Heading heading, Confidence confidence, TokenPattern pattern, String template) {}

  private static final List<Habit> TABLE = read();

  private Habits() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    // The fault may lie in the member before, or in the header of the body.
    int earliest = Math.max(0, site.error - REACH);
    Set<String> spellings = site.spellings(earliest);
    for (Habit habit : TABLE) {
      Heading heading = habit.heading();
      if (!heading.languages().contains(site.language())
          || !heading.bodies().contains(site.body)
          || !habit.pattern().mayMatch(spellings)) {
        continue;
      }
      for (int from = earliest; from <= site.error; from++) {
        TokenPattern.Match match = habit.pattern().matchAt(site, from);
        String text = match == null ? null : Template.fill(habit.template(), match, site);
        if (match != null && text != null) {
          rewrites.accept(
              site.replace(
                  from,
                  match.to(),
                  spaced(site, match, text),
                  habit.confidence(),
                  heading.reason()));
          from = Math.max(from, match.to() - 1);
        }
      }
    }
  }

  /** Keeps a word of the new text apart from a neighbour that touched a sign of the old. */
  private static String spaced(Site site, TokenPattern.Match match, String text) {
    boolean before =
        site.isGlued(match.from())
            && !site.isWord(match.from())
            && !site.text(match.from() - 1).matches("[(\\[]");
    boolean after =
        site.isGlued(match.to()) && !site.isWord(match.to() - 1) && !site.isDelimiter(match.to());
    return (before && text.matches("(?s)[a-z].*") ? " " : "")
        + text
        + (after && text.matches("(?s).*[a-z]") ? " " : "");
  }

  private static List<Habit> read() {
    List<Habit> habits = new ArrayList<>();
    Map<String, Set<String>> wordLists = new HashMap<>();
    Heading heading = null;
    for (String line :
        table()
            .lines()
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith(" "))
            .toList()) {
      Matcher matcher = ROW.matcher(line);
      if (matcher.matches()) {
        habits.add(
            new Habit(
                Objects.requireNonNull(heading),
                Confidence.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)),
                new TokenPattern(matcher.group(2), wordLists),
                matcher.group(3)));
      } else if (matcher.usePattern(HEADING).matches()) {
        heading = heading(matcher.group(1), matcher.group(2));
      } else if (matcher.usePattern(WORD_LIST).matches()) {
        wordLists.put(matcher.group(1), Set.of(matcher.group(2).split(" ", -1)));
      } else {
        throw new IllegalStateException("habits.txt has a line of no known form: " + line);
      }
    }
    return habits;
  }

  private static Heading heading(String conditions, String reason) {
    Set<Language> languages = EnumSet.allOf(Language.class);
    Set<Body> bodies = EnumSet.noneOf(Body.class);
    for (String condition : conditions.split(" ", -1)) {
      switch (condition) {
        case "" -> {}
        case "sysml" -> languages.remove(Language.KERML);
        case "kerml" -> languages.remove(Language.SYSML);
        default -> bodies.add(Body.valueOf(condition));
      }
    }
    return new Heading(languages, bodies.isEmpty() ? EnumSet.allOf(Body.class) : bodies, reason);
  }

  private static String table() {
    try (InputStream in = Objects.requireNonNull(Habits.class.getResourceAsStream("habits.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
