package org.kparcheck.language.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/** Gives each error of a file the whole-file fix, if any, after which it is gone. */
final class FileFixes {
  /** A file that needs more edits of one kind is hardly a model. */
  private static final int MAX_EDITS = 20_000;

  private static final int MAX_BRACES = 1_000;

  /** Past this many edits in all, only the first error of a kind carries those of the others. */
  private static final int MAX_REPEATED_EDITS = 1_000;

  private final Source source;
  private final List<SyntaxError> errors;
  private final Words words;
  private final @Nullable Fix[] fixes;
  private final List<List<Edit>> edits = new ArrayList<>();

  FileFixes(Tokens tokens, List<SyntaxError> errors, Vocabulary vocabulary, Words words) {
    this.source = tokens.source();
    this.errors = errors;
    this.words = words;
    this.fixes = new Fix[errors.size()];
    ForeignText.of(source, errors, vocabulary).forEach(this::offer);
    Characters.of(tokens, errors, vocabulary).forEach(this::offer);
    // Those change which tokens there are, so the braces wait for the next round.
    int openBraces = BraceFix.openBraces(tokens);
    if (edits.isEmpty() && Math.abs(openBraces) <= MAX_BRACES) {
      offer(BraceFix.of(tokens, errors));
    }
    if (edits.isEmpty() && openBraces == 0) {
      offer(Wrapping.of(tokens, errors));
    }
    if (edits.isEmpty() && openBraces == 0) {
      offer(Hoisting.of(tokens, errors));
    }
  }

  @Nullable Fix of(int index) {
    return fixes[index];
  }

  /** The edits of each fix that removes an error. */
  List<List<Edit>> edits() {
    return edits;
  }

  private void offer(FileFix fix) {
    if (fix.edits().isEmpty() || fix.edits().size() > MAX_EDITS) {
      return;
    }
    List<SyntaxError> left = ParsedFile.parse(Edits.apply(source, fix.edits()), words).errors();
    Set<Integer> starts =
        left.stream().map(error -> error.problem().start()).collect(Collectors.toSet());
    List<Integer> removed =
        IntStream.range(0, errors.size())
            .filter(index -> fixes[index] == null && isGone(errors.get(index), fix.edits(), starts))
            .boxed()
            .toList();
    if (removed.isEmpty()) {
      return;
    }
    boolean isSafe = fix.safe() && !leavesErrorNear(fix.edits(), left);
    Fix whole = new Fix(fix.description(), isSafe, fix.edits());

    boolean isLarge = (long) removed.size() * fix.edits().size() > MAX_REPEATED_EDITS;
    for (int index : removed) {
      fixes[index] =
          isLarge && index != removed.get(0)
              ? new Fix(fix.description(), isSafe, near(errors.get(index), fix.edits()))
              : whole;
    }
    edits.add(fix.edits());
  }

  private boolean isGone(SyntaxError error, List<Edit> fix, Set<Integer> starts) {
    int start = error.problem().start();
    return fix.stream().anyMatch(edit -> edit.start() <= start && start < edit.end())
        || !starts.contains(Edits.shift(source, fix, start));
  }

  /**
   * Whether a member that the edits change still does not parse, so that more was wrong with it.
   */
  private boolean leavesErrorNear(List<Edit> fix, List<SyntaxError> left) {
    TreeSet<Integer> edited = new TreeSet<>();
    int shift = 0;
    for (Edit edit : fix) {
      edited.add(edit.start() + shift + (edit.text().isEmpty() ? 0 : 1));
      shift += Edits.length(edit.text()) - (edit.end() - edit.start());
    }
    return left.stream()
        .anyMatch(
            error ->
                !error.recovered()
                    && error.member().start() <= error.reached()
                    && !edited
                        .subSet(error.member().start(), false, error.reached() + 1, true)
                        .isEmpty());
  }

  /** The edits on the lines of the error's member, or else the last one before it. */
  private List<Edit> near(SyntaxError error, List<Edit> fix) {
    int from = source.lineStart(Math.min(error.member().start(), error.reached()));
    int to = source.lines().lineEnd(source.line(error.reached()));
    List<Edit> near =
        fix.stream().filter(edit -> edit.end() >= from && edit.start() <= to).toList();
    return near.isEmpty() ? fix : near;
  }
}
