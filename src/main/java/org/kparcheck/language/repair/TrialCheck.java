package org.kparcheck.language.repair;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.LineMap;

/**
 * Checks a file as it would be after a repair, and after the evident repairs of its other errors.
 */
final class TrialCheck {
  /** What setting up a check costs, and a byte of it, as bytes parsed. */
  private static final int CHECK_WORK = 20_000;

  private static final int WORK_PER_BYTE = 4;

  /**
   * A project up to this size is checked whole, since a repair may break a name in another file.
   */
  private static final int SMALL_PROJECT = 50_000;

  /** Each pass blanks out the members that do not parse, which may bring more to light. */
  private static final int MAX_PASSES = 8;

  /** Advice is costly, so it is asked for only so many errors. */
  private static final int MAX_ADVICE = 3;

  private static final int LONGEST_LINE = 500;

  /**
   * What is wrong with the model after a repair.
   *
   * @param serious the errors, but for those on the repair's lines that have a fix
   * @param slight those, and the warnings
   * @param seriousInPlace the serious ones on the repair's lines
   * @param isSafeInPlace whether nothing speaks against the repair: those lines have no warning and
   *     only errors with a safe fix, and no use of what they declare is an error
   */
  record Outcome(int serious, int slight, int seriousInPlace, boolean isSafeInPlace) {}

  private final Source source;
  private final ModelChecker checker;
  private final Words words;
  private final boolean alone;
  private final long work;

  TrialCheck(
      Source source, long projectBytes, long damagedBytes, ModelChecker checker, Words words) {
    this.source = source;
    this.checker = checker;
    this.words = words;
    this.alone = projectBytes > SMALL_PROJECT;
    // The other damaged files are read for the names that they may declare.
    this.work =
        CHECK_WORK
            + damagedBytes / 2
            + WORK_PER_BYTE * (alone ? source.utf8().length : projectBytes);
  }

  /**
   * Null where the budget is spent, or the file cannot be brought to parse.
   *
   * @param background the fixes of the file's errors; those that touch the repair are left out
   */
  @Nullable Outcome run(
      Repair repair, Window window, Supplier<List<List<Edit>>> background, Budget budget) {
    if (!budget.spend(work)) {
      return null;
    }
    List<Edit> own =
        repair.edits().stream()
            .filter(
                edit ->
                    edit.file().equals(source.path())
                        && edit.start() >= window.start()
                        && edit.end() <= window.end())
            .toList();
    int from = Math.min(window.error().member().start(), own.get(0).start());
    int to =
        Math.max(window.error().reached(), own.stream().mapToInt(Edit::end).max().orElseThrow());
    List<Edit> edits =
        combine(repair.edits(), Edits.replace(source, from, to, ""), background.get());
    Source repaired = Edits.apply(source, edits);
    ParsedFile parsed = ParsedFile.parse(repaired, words);
    int unparsed = (int) parsed.errors().stream().filter(error -> !error.recovered()).count();
    int firstLine =
        repaired.line(Math.min(repaired.utf8().length, Edits.shift(source, edits, from)));
    int lastLine = repaired.line(Math.max(0, Edits.shift(source, edits, to) - 1));
    Predicate<Problem> isInPlace =
        problem ->
            problem.source().path().equals(source.path())
                && repaired.line(problem.start()) >= firstLine
                && repaired.line(problem.start()) <= lastLine;
    int unparsedInPlace =
        (int)
            parsed.errors().stream()
                .filter(error -> !error.recovered() && isInPlace.test(error.problem()))
                .count();
    for (int pass = 0;
        pass < MAX_PASSES && parsed.root().isDamaged() && budget.spend(2L * repaired.utf8().length);
        pass++) {
      parsed = ParsedFile.parse(withoutBrokenMembers(parsed), words);
    }
    if (parsed.root().isDamaged()) {
      return null;
    }
    List<Problem> problems = checker.check(parsed.root(), alone).problems();
    int errors = (int) problems.stream().filter(Problem::isError).count();
    List<Problem> inPlace = problems.stream().filter(Problem::isError).filter(isInPlace).toList();
    List<Fix> fixes =
        inPlace.stream()
            .limit(MAX_ADVICE)
            .flatMap(error -> error.advice().get().fixes().stream().limit(1))
            .toList();
    String declared = declaredName(repaired, firstLine, lastLine);
    int seriousInPlace = unparsedInPlace + inPlace.size() - fixes.size();
    return new Outcome(
        unparsed + errors - fixes.size(),
        problems.size() - errors + fixes.size(),
        seriousInPlace,
        seriousInPlace == 0
            && fixes.stream().allMatch(Fix::safe)
            && problems.stream()
                .noneMatch(
                    problem ->
                        problem.isError()
                            ? !isInPlace.test(problem) && mentions(problem, declared)
                            : isInPlace.test(problem)));
  }

  /** The first name that the lines declare, or else the empty text. */
  private String declaredName(Source text, int firstLine, int lastLine) {
    int start = text.lines().lineStart(firstLine);
    int end = Math.min(text.lines().lineEnd(Math.max(firstLine, lastLine)), start + LONGEST_LINE);
    Tokens tokens =
        Tokens.of(new Source(text.path(), Arrays.copyOfRange(text.utf8(), start, end)), words);
    return IntStream.range(1, tokens.size())
        .filter(at -> tokens.kind(at) == Token.NAME && Vocabulary.precedesName(tokens.kind(at - 1)))
        .mapToObj(tokens::text)
        .findFirst()
        .orElse("");
  }

  /** An error on a line that uses the repaired declaration may show that more was wrong with it. */
  private static boolean mentions(Problem error, String name) {
    LineMap lines = error.source().lines();
    int line = lines.line(error.start());
    int start = Math.max(lines.lineStart(line), error.start() - LONGEST_LINE);
    String text =
        error.source().text(start, Math.min(lines.lineEnd(line), error.start() + LONGEST_LINE));
    return !name.isEmpty()
        && Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(text).find();
  }

  /** Adds the edits that touch neither the repaired stretch nor one another. */
  private List<Edit> combine(List<Edit> repair, Edit stretch, List<List<Edit>> background) {
    NavigableMap<Integer, Edit> taken = new TreeMap<>();
    repair.stream()
        .filter(edit -> edit.file().equals(source.path()))
        .forEach(edit -> taken.put(edit.start(), edit));
    for (List<Edit> fix : background) {
      fix.stream()
          .filter(edit -> edit.file().equals(source.path()) && !Edits.touch(edit, stretch))
          .filter(
              edit ->
                  taken.floorEntry(edit.end()) == null
                      || !Edits.touch(edit, taken.floorEntry(edit.end()).getValue()))
          .toList()
          .forEach(edit -> taken.put(edit.start(), edit));
    }
    return List.copyOf(taken.values());
  }

  /** The same text with blanks for the members that do not parse, and with its bodies closed. */
  private Source withoutBrokenMembers(ParsedFile parsed) {
    Tokens tokens = Tokens.of(parsed.root().source(), words);
    byte[] old = tokens.source().utf8();
    byte[] bytes = Arrays.copyOf(old, old.length + Math.max(0, BraceFix.openBraces(tokens)));
    Arrays.fill(bytes, old.length, bytes.length, (byte) '}');
    int done = 0;
    for (SyntaxError error : parsed.errors()) {
      if (!error.recovered() && error.reached() >= done && error.reached() < old.length) {
        int at = tokens.indexAt(error.reached());
        boolean isSpareBrace =
            tokens.kind(at) == Token.CLOSE_BRACE && error.member().owner() == null;
        done = tokens.end(isSpareBrace ? at : tokens.memberEnd(at));
        Arrays.fill(
            bytes,
            Math.min(done, isSpareBrace ? tokens.start(at) : error.member().start()),
            done,
            (byte) ' ');
      }
    }
    return new Source(source.path(), bytes);
  }
}
