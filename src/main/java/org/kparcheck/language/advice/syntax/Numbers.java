package org.kparcheck.language.advice.syntax;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites numbers in the forms of other languages and locales. */
final class Numbers {
  private static final String REASON =
      "a number has digits, one `.` and an exponent at most: write %s";

  private record Form(Pattern pattern, Confidence confidence, UnaryOperator<String> rewrite) {
    Form(String pattern, Confidence confidence, UnaryOperator<String> rewrite) {
      this(Pattern.compile(pattern + "(?![\\w.]|,\\d)"), confidence, rewrite);
    }
  }

  /** `1,500` is left out: it is 1.5 in many countries, and 1500 in the others. */
  private static final List<Form> FORMS =
      List.of(
          new Form("\\d{1,3}(_\\d{3})+(\\.\\d+)?", Confidence.SAFE, text -> text.replace("_", "")),
          // `1_5` may stand for 1.5.
          new Form(
              "(?!\\d{1,3}(_\\d{3})+\\b)\\d+(_\\d+)+(\\.\\d+)?",
              Confidence.LIKELY, text -> text.replace("_", "")),
          new Form(
              "[1-9]\\d{0,2}(,000|([ ']\\d{3})+|(,\\d{3}){2,}|,\\d{3}(?=\\.))(\\.\\d+)?",
              Confidence.LIKELY, text -> text.replaceAll("[, ']", "")),
          new Form(
              "(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))",
              Confidence.LIKELY,
              text -> text.replace(',', '.')),
          new Form("\\d+\\.(?![-+*])", Confidence.SAFE, text -> text + "0"),
          new Form(
              "0[xX]\\p{XDigit}{1,15}", Confidence.LIKELY, text -> Long.decode(text).toString()));

  private Numbers() {}

  static void offer(Site site, Consumer<Rewrite> rewrites) {
    for (int from = Math.max(site.first, site.error - 6); from <= site.error; from++) {
      // In a list, a comma or a blank is between two numbers.
      boolean isInList = site.text(from - 1).matches("[.,\\[]|\\d+") || site.allowsMany(from);
      int start = site.tokens.start(from);
      for (Form form : FORMS) {
        Matcher number = form.pattern().matcher(isInList ? "" : site.text(from, from + 16));
        if (number.lookingAt() && start + number.end() >= site.tokens.start(site.error)) {
          String text = form.rewrite().apply(number.group());
          rewrites.accept(
              new Rewrite(start, start + number.end(), text, form.confidence(), REASON));
        }
      }
    }
  }
}
