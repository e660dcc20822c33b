package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  /** How many edits of one kind the errors of a file carry in all. */
  private static final int MAX_EDITS = 20_000;

  private static final int MAX_BRACES = 1_000;

  private final Source source;
  private final List<SyntaxError> errors;
  private final Words words;
  private final Map<Integer, List<Fix>> fixes = new HashMap<>();
  private final List<List<Edit>> edits = new ArrayList<>();

  FileFixes(Tokens tokens, List<SyntaxError> errors, Vocabulary vocabulary, Words words) {
    this.source = tokens.source();
    this.errors = errors;
    this.words = words;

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

  /** Null where no such fix removes the error; empty where earlier errors carry the fix for it. */
  @Nullable List<Fix> of(int index) {
    return fixes.get(index);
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
            .filter(
                index ->
                    !fixes.containsKey(index) && isGone(errors.get(index), fix.edits(), starts))
            .boxed()
            .toList();
    if (removed.isEmpty()) {
      return;
    }
    boolean isSafe = fix.safe() && !leavesErrorNear(fix.edits(), left);
    List<Fix> whole = List.of(new Fix(fix.description(), isSafe, fix.edits()));
    int carriers = MAX_EDITS / fix.edits().size();
    for (int i = 0; i < removed.size(); i++) {
      fixes.put(removed.get(i), i < carriers ? whole : List.of());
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
}
