package org.kparcheck.language.advice.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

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
      Repair repair, Window window, Supplier<List<List<Edit>>> background, RepairBudget budget) {
    if (!budget.spend(work)) {
      return null;
    }
    // The quoted uses of a name, outside the window, are not part of the repaired place.
    List<Edit> own = repair.edits().stream().filter(window::holds).toList();
    int from = Math.min(window.error().member().start(), own.get(0).start());
    int to =
        Math.max(window.error().reached(), own.stream().mapToInt(Edit::end).max().orElseThrow());
    List<Edit> edits =
        combine(repair.edits(), Edits.replace(source, from, to, ""), background.get());
    Source repaired = Edits.apply(source, edits);
    Outcome.Place place =
        Outcome.Place.of(
            repaired, Edits.shift(source, edits, from), Edits.shift(source, edits, to));
    ParsedFile parsed = ParsedFile.parse(repaired, words);
    List<Problem> unparsed =
        parsed.errors().stream()
            .filter(error -> !error.recovered())
            .map(SyntaxError::problem)
            .toList();
    Root root = soundTree(parsed, budget);
    // Where the place went with a broken member around it, the check would say nothing about it.
    if (root == null
        || (isBlankedOut(place, root.source()) && unparsed.stream().noneMatch(place::holds))) {
      return null;
    }
    return Outcome.of(place, unparsed, checker.check(root, alone).problems(), words);
  }

  private @Nullable Root soundTree(ParsedFile file, RepairBudget budget) {
    ParsedFile parsed = file;
    for (int pass = 0; parsed.root().isDamaged(); pass++) {
      if (pass == MAX_PASSES || !budget.spend(2L * source.utf8().length)) {
        return null;
      }
      parsed = ParsedFile.parse(withoutBrokenMembers(parsed), words);
    }
    return parsed.root();
  }

  private static boolean isBlankedOut(Outcome.Place place, Source text) {
    return !Arrays.equals(
        place.source().utf8(), place.start(), place.end(), text.utf8(), place.start(), place.end());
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
