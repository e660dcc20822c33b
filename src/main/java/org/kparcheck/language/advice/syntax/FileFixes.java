package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.parse.BrokenFiles;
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

  /** The edits of each fix that removes an error. */
  final List<List<Edit>> edits = new ArrayList<>();

  private final Source source;
  private final List<SyntaxError> errors;
  private final Words words;
  private final Map<Integer, List<Proposal>> fixes = new HashMap<>();

  FileFixes(ProjectText project, Tokens tokens, List<SyntaxError> errors) {
    this.source = tokens.source();
    this.errors = errors;
    this.words = project.words;
    ForeignText.of(source, project.vocabulary).forEach(this::offer);
    // Each kind changes which tokens there are, so the later kinds wait for the next round.
    if (edits.isEmpty()) {
      Characters.of(tokens, errors, project.vocabulary).forEach(this::offer);
    }
    int openBraces = BrokenFiles.openBraces(tokens);
    if (edits.isEmpty() && Math.abs(openBraces) <= MAX_BRACES) {
      offer(BraceFix.of(tokens, errors));
    }
    if (edits.isEmpty() && openBraces == 0) {
      MisplacedMembers.of(tokens, errors).forEach(this::offer);
    }
  }

  /** A proposal with the edits for one kind of mistake, wherever the file has it. */
  static Proposal proposal(Confidence confidence, String description, List<Edit> edits) {
    return Proposal.of(confidence.evidence, description, new Change(edits));
  }

  /** Null where no such fix removes the error; empty where earlier errors carry the fix for it. */
  @Nullable List<Proposal> of(int index) {
    return fixes.get(index);
  }

  private void offer(Proposal proposal) {
    List<Edit> fix = proposal.change().edits();
    if (fix.isEmpty() || fix.size() > MAX_EDITS) {
      return;
    }
    Source fixed = Edits.apply(source, fix);
    List<SyntaxError> left = ParsedFile.parse(fixed, words).errors();
    Set<Integer> starts =
        left.stream().map(error -> error.problem().start()).collect(Collectors.toSet());
    List<Proposal> whole = List.of(proposal.doubtedIf(leavesErrorNear(fixed, fix, left)));
    int removed = 0;
    for (int index = 0; index < errors.size(); index++) {
      int start = errors.get(index).problem().start();
      if (!fixes.containsKey(index)
          && (fix.stream().anyMatch(edit -> edit.start() <= start && start < edit.end())
              || !starts.contains(Edits.shift(source, fix, start)))) {
        fixes.put(index, ++removed <= MAX_EDITS / fix.size() ? whole : List.of());
      }
    }
    if (removed > 0) {
      edits.add(fix);
    }
  }

  /** Whether a member that the edits change still does not parse, so that more is wrong with it. */
  private static boolean leavesErrorNear(Source text, List<Edit> fix, List<SyntaxError> left) {
    TreeSet<Integer> edited = new TreeSet<>(Set.of(Integer.MAX_VALUE));
    int shift = 0;
    for (Edit edit : fix) {
      edited.add(edit.start() + shift + (edit.text().isEmpty() ? 0 : 1));
      shift += Edits.length(edit.text()) - (edit.end() - edit.start());
    }
    return left.stream()
        .filter(error -> !error.recovered())
        .anyMatch(e -> edited.higher(e.member().start()) <= Edits.lineEnd(text, e.reached()) + 1);
  }
}
