package org.kparcheck.language.lint;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.TextSpan;

/** A stretch of a model file. */
record LintPlace(Source source, int start, int end) {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** An element's name, or its first token. */
  static LintPlace of(Element element) {
    return new LintPlace(sourceOf(element), element.start(), element.end());
  }

  static LintPlace of(Element holder, Expression expression) {
    return new LintPlace(sourceOf(holder), expression.start(), expression.end());
  }

  static LintPlace of(Element holder, TextSpan span) {
    return new LintPlace(sourceOf(holder), span.start(), span.end());
  }

  private static Source sourceOf(Element element) {
    return Objects.requireNonNull(element.root()).source();
  }

  Problem problem(
      Severity severity, String message, Supplier<Advice> advice, @Nullable String cause) {
    boolean isError = severity == Severity.ERROR;
    return new Problem(
        Problem.Category.LINT, isError, source, start, end, message, advice, null, cause);
  }

  /** The text on one line, cut short where it is long. */
  String text() {
    String text = source.text(start, Math.min(end, start + 20 * LONGEST_QUOTE));
    text = BLANKS.matcher(text).replaceAll(" ");
    return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE - 3)) + "...";
  }

  boolean isBefore(LintPlace other) {
    return source == other.source
        ? start < other.start
        : source.path().compareTo(other.source.path()) < 0;
  }

  boolean isShort() {
    return !text().endsWith("...");
  }

  String quoted() {
    return "`" + text() + "`";
  }

  /** Where this is, as seen from another place: "line 4", or with the file. */
  String seenFrom(LintPlace other) {
    int line = source.line(start);
    return source == other.source ? "line " + line : source.path() + ":" + line;
  }
}
