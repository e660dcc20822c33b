package org.kparcheck.language.advice.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kparcheck.language.parse.Token;

/** Rewrites numbers in the forms of other languages and locales. */
final class Numbers {
  private static final String REASON =
      "a number has digits, one `.` and an exponent at most: write %s";

  private record Form(Pattern pattern, Confidence confidence, UnaryOperator<String> rewrite) {
    Form(String pattern, Confidence confidence, UnaryOperator<String> rewrite) {
      this(Pattern.compile(pattern + "(?![\\w.]|,\\d)"), confidence, rewrite);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form("\\d+(_\\d+)+(\\.\\d+)?", Confidence.SAFE, text -> text.replace("_", "")),
          new Form(
              "[1-9]\\d{0,2}([, ']\\d{3})+(\\.\\d+)?",
              Confidence.LIKELY, text -> text.replaceAll("[, ']", "")),
          new Form(
              "(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))",
              Confidence.LIKELY,
              text -> text.replace(',', '.')),
          new Form("\\d+\\.(?![-+*])", Confidence.SAFE, text -> text + "0"),
          new Form(
              "\\d+\\.\\d+[fd]", Confidence.LIKELY, text -> text.substring(0, text.length() - 1)),
          new Form(
              "0[xX]\\p{XDigit}{1,16}",
              Confidence.LIKELY,
              text -> new BigInteger(text.substring(2), 16).toString()),
          new Form(
              "0b[01]{1,64}",
              Confidence.LIKELY,
              text -> new BigInteger(text.substring(2), 2).toString()),
          // These suffixes are units too, which the check may prefer.
          new Form(
              "\\d+(\\.\\d+)?[LFDfdu]",
              Confidence.POSSIBLE,
              text -> text.substring(0, text.length() - 1)),
          // A version, a date or a time of day is a text.
          new Form(
              "(\\d+(\\.\\d+){2,}|\\d+(:\\d\\d)+|\\d{4}-\\d\\d-\\d\\dT[\\d:]+Z?)",
              Confidence.LIKELY, text -> '"' + text + '"'));

  private Numbers() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    for (int from = Math.max(site.first, site.error - 6); from <= site.error; from++) {
      // In a list, a comma or a blank is between two numbers.
      boolean isInList = site.kind(from - 1) == Token.COMMA || site.kind(from - 1) == Token.INTEGER;
      if (site.kind(from) != Token.INTEGER || site.kind(from - 1) == Token.DOT || isInList) {
        continue;
      }
      int start = site.tokens.start(from);
      String text = site.text(from, Math.min(from + 16, site.tokens.size()));
      for (Form form : FORMS) {
        Matcher number = form.pattern().matcher(text);
        if (number.lookingAt() && start + number.end() >= site.tokens.start(site.error)) {
          // Just ahead of reading a suffix or a group of digits as a unit.
          rewrites.accept(
              new Rewrite(
                  start,
                  start + number.end(),
                  form.rewrite().apply(number.group()),
                  form.confidence(),
                  form.confidence().cost - 7,
                  REASON,
                  null));
        }
      }
    }
  }
}
