package org.kparcheck.language.advice.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kparcheck.language.tree.Language;

/** The habits of other languages and of earlier drafts, from the table in {@code habits.txt}. */
final class Habits {
  /** A match starts at most this many tokens before the error. */
  private static final int REACH = 40;

  private static final Pattern HEADING = Pattern.compile("\\[(.*?)] (.+)");
  private static final Pattern WORD_LIST = Pattern.compile("([A-Z]+) = (.+)");
  private static final Pattern ROW = Pattern.compile("([a-z]+) +(.+?) +⇒ *(.*)");

  /** A row, with the language, the bodies and the help line of its heading. */
  private record Habit(
      Set<String> places,
      String reason,
      Confidence confidence,
      TokenPattern pattern,
      String template) {
    boolean appliesAt(Site site) {
      return !places.contains(site.language() == Language.SYSML ? "kerml" : "sysml")
          && (places.contains(site.body.name())
              || Set.of("", "sysml", "kerml").containsAll(places));
    }
  }

  private static final List<Habit> TABLE = read();

  private Habits() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    // The fault may lie in the member before, or in the header of the body.
    int earliest = Math.max(0, site.error - REACH);
    Set<String> spellings = site.spellings(earliest);
    for (Habit habit : TABLE) {
      boolean mayMatch = habit.pattern().mayMatch(spellings) && habit.appliesAt(site);
      for (int from = earliest; mayMatch && from <= site.error; from++) {
        TokenPattern.Match match = habit.pattern().matchAt(site, from);
        String text = match == null ? null : Template.fill(habit.template(), match, site);
        if (match != null && text != null) {
          text = spaced(site, match, text);
          rewrites.accept(site.replace(from, match.to(), text, habit.confidence(), habit.reason()));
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
    Set<String> places = Set.of();
    String reason = "";
    for (String line : table().lines().toList()) {
      Matcher matcher = ROW.matcher(line);
      if (matcher.matches()) {
        Confidence confidence = Confidence.valueOf(matcher.group(1).toUpperCase(Locale.ROOT));
        TokenPattern pattern = new TokenPattern(matcher.group(2), wordLists);
        habits.add(new Habit(places, reason, confidence, pattern, matcher.group(3)));
      } else if (matcher.usePattern(HEADING).matches()) {
        places = Set.of(matcher.group(1).split(" ", -1));
        reason = matcher.group(2);
      } else if (matcher.usePattern(WORD_LIST).matches()) {
        wordLists.put(matcher.group(1), Set.of(matcher.group(2).split(" ", -1)));
      }
    }
    return habits;
  }

  private static String table() {
    try (InputStream in = Objects.requireNonNull(Habits.class.getResourceAsStream("habits.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
