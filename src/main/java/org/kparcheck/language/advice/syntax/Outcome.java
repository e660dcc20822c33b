package org.kparcheck.language.advice.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.LineMap;

/**
 * What is wrong with a model after a repair.
 *
 * @param serious the errors, but for those on the repaired lines that have a fix
 * @param slight those, and the warnings
 * @param seriousInPlace the serious ones on the repaired lines
 * @param isSafe whether nothing speaks against the repair: its lines have no warning and only
 *     errors with a safe fix, and no use of what they declare is an error
 */
record Outcome(int serious, int slight, int seriousInPlace, boolean isSafe) {
  /** Advice is costly, so it is asked for only so many errors. */
  private static final int MAX_ADVICE = 3;

  /** How much of a long line is looked at, in bytes. */
  private static final int LONGEST_LINE = 500;

  /** The lines that a repair has changed, from the start of the first to the end of the last. */
  record Place(Source source, int start, int end) {
    static Place of(Source source, int from, int to) {
      return new Place(
          source,
          source.lineStart(from),
          source.lines().lineEnd(source.line(Math.max(from, to - 1))));
    }

    boolean holds(Problem problem) {
      return problem.source().path().equals(source.path())
          && problem.start() >= start
          && problem.start() <= end;
    }
  }

  /**
   * Weighs what is left.
   *
   * @param unparsed the syntax errors whose members the check did not see
   * @param problems those that the check found
   */
  static Outcome of(Place place, List<Problem> unparsed, List<Problem> problems, Words words) {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    List<Problem> warnings = problems.stream().filter(problem -> !problem.isError()).toList();
    List<Problem> inPlace = errors.stream().filter(place::holds).toList();
    List<Fix> fixes =
        inPlace.stream()
            .limit(MAX_ADVICE)
            .flatMap(error -> error.advice().get().fixes().stream().limit(1))
            .toList();
    int seriousInPlace =
        (int) unparsed.stream().filter(place::holds).count() + inPlace.size() - fixes.size();
    Optional<Pattern> declared = declaredName(place, words);
    boolean breaksUse =
        declared.isPresent()
            && errors.stream()
                .anyMatch(
                    error -> !place.holds(error) && declared.get().matcher(lineOf(error)).find());
    boolean isSafe =
        seriousInPlace == 0
            && !breaksUse
            && fixes.stream().allMatch(Fix::safe)
            && warnings.stream().noneMatch(place::holds);
    return new Outcome(
        unparsed.size() + errors.size() - fixes.size(),
        warnings.size() + fixes.size(),
        seriousInPlace,
        isSafe);
  }

  /** Matches the first name that the lines declare. */
  private static Optional<Pattern> declaredName(Place place, Words words) {
    byte[] text =
        Arrays.copyOfRange(
            place.source().utf8(),
            place.start(),
            Math.min(place.end(), place.start() + LONGEST_LINE));
    Tokens tokens = Tokens.of(new Source(place.source().path(), text), words);
    return IntStream.range(1, tokens.size())
        .filter(at -> tokens.kind(at) == Token.NAME && Vocabulary.precedesName(tokens.kind(at - 1)))
        .mapToObj(at -> Pattern.compile("(?<!\\w)" + Pattern.quote(tokens.text(at)) + "(?!\\w)"))
        .findFirst();
  }

  private static String lineOf(Problem error) {
    LineMap lines = error.source().lines();
    int line = lines.line(error.start());
    return error
        .source()
        .text(
            Math.max(lines.lineStart(line), error.start() - LONGEST_LINE),
            Math.min(lines.lineEnd(line), error.start() + LONGEST_LINE));
  }
}
