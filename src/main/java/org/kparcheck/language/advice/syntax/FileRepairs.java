package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.parse.BrokenFiles;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Tokens;

/** Finds the fixes for the syntax errors of one file, in their order and only as far as asked. */
final class FileRepairs {
  private static final int MAX_REPAIRS = 6;

  private final ProjectText project;
  private final List<SyntaxError> errors;
  private final Tokens tokens;
  private final Set<Integer> reported;
  private final int openBraces;
  private final @Nullable FileFixes fileFixes;
  private final Set<String> quotedNames = new HashSet<>();
  private final List<List<Proposal>> proposals = new ArrayList<>();
  private @Nullable List<List<Edit>> background;

  /** The offset up to which the text parses after the best fix of the last error. */
  private int soundUntil = -1;

  FileRepairs(ProjectText project, ParsedFile file) {
    this.project = project;
    errors = file.errors();
    tokens = project.tokens(file.root().source());
    reported = errors.stream().map(SyntaxError::reached).collect(Collectors.toSet());
    openBraces = BrokenFiles.openBraces(tokens);
    fileFixes =
        BrokenFiles.needsItsAuthor(file, tokens) ? null : new FileFixes(project, tokens, errors);
  }

  /** An error may be part of the mistake before it, so the earlier ones are repaired first. */
  List<Proposal> proposals(int index) {
    while (proposals.size() <= index) {
      proposals.add(fileFixes == null ? List.of() : next(proposals.size(), fileFixes));
    }
    return proposals.get(index);
  }

  private List<Proposal> next(int index, FileFixes whole) {
    List<Proposal> fileFix = whole.of(index);
    SyntaxError error = errors.get(index);
    if (fileFix == null && error.reached() < soundUntil) {
      return proposals.get(index - 1);
    }
    soundUntil = -1;
    if (fileFix != null) {
      return fileFix;
    } else if (ImportVisibility.isMissing(error, tokens)) {
      return project.imports.propose(error, tokens);
    }
    TrialCheck trial = new TrialCheck(project, tokens.source(), project.checkBudget);
    List<Repair> ranked =
        Ranking.rank(search(index, quotedNames), one -> trial.run(one, () -> background(whole)));
    soundUntil = ranked.isEmpty() ? -1 : ranked.get(0).soundUntil();
    return ranked.stream().map(Repair::proposal).toList();
  }

  /** The edits of the likeliest habit at each error, which let a check see the rest of the file. */
  private List<List<Edit>> background(FileFixes whole) {
    if (background == null) {
      background = new ArrayList<>(whole.edits);
      Set<String> quoted = new HashSet<>();
      int sound = -1;
      for (int index = 0; index < errors.size(); index++) {
        boolean isOpen = whole.of(index) == null && errors.get(index).reached() >= sound;
        List<Repair> repairs = isOpen ? search(index, quoted) : List.of();
        if (!repairs.isEmpty()) {
          background.add(repairs.get(0).proposal().change().edits());
          sound = repairs.get(0).soundUntil();
        }
      }
    }
    return background;
  }

  /**
   * The repairs of an error, cheapest first.
   *
   * @param quoted the names whose uses an earlier fix quotes already
   */
  private List<Repair> search(int index, Set<String> quoted) {
    int earlier = index == 0 ? -1 : errors.get(index - 1).problem().start();
    Window window = Window.around(errors.get(index), earlier, tokens);
    // Where a brace is lost or spare, an error at one says nothing about its member.
    boolean isAtBrace = tokens.text(tokens.indexAt(errors.get(index).reached())).matches("[{}]");
    if (window == null || (isAtBrace && openBraces != 0)) {
      return List.of();
    }
    Search search = new Search(window, reported, project);
    Map<List<Edit>, Repair> repairs = new LinkedHashMap<>();
    Tokens before = Tokens.of(window.text(), project.words);
    Set<String> known = Set.copyOf(quoted);
    for (Search.Draft draft : search.run()) {
      List<Edit> own = new TokenDiff(before, Tokens.of(draft.text(), project.words)).edits();
      if (own.isEmpty() || repairs.containsKey(own) || repairs.size() == MAX_REPAIRS) {
        continue;
      }
      List<Edit> edits = new ArrayList<>(own.stream().map(window::inFile).toList());
      int from = Math.min(window.error().member().start(), edits.get(0).start());
      int to = Math.max(window.error().reached(), edits.get(edits.size() - 1).end());
      Set<Confidence> confidences = EnumSet.noneOf(Confidence.class);
      for (Rewrite step : draft.steps()) {
        confidences.add(step.confidence());
        if (step.quoted() != null && !known.contains(step.quoted())) {
          List<Edit> uses = new ArrayList<>(project.nameUses.quote(step.quoted()));
          uses.removeIf(use -> edits.stream().anyMatch(edit -> Edits.touch(edit, use)));
          edits.addAll(uses);
          quoted.addAll(repairs.isEmpty() ? Set.of(step.quoted()) : Set.of());
        }
      }
      Confidence weakest = Collections.max(confidences);
      // A lost brace puts members in the wrong body, where any repair is a guess.
      boolean isDoubted = draft.isDoubtful() || openBraces != 0;
      isDoubted |= search.budget.hasRefused() && weakest != Confidence.CERTAIN;
      String description = Descriptions.of(draft.steps(), window.text(), own, project.words);
      Proposal proposal =
          new Proposal(weakest.evidence, description, new Change(edits), draft.cost(), isDoubted);
      boolean needsCheck =
          confidences.contains(Confidence.CHECKED) || weakest == Confidence.POSSIBLE;
      repairs.put(own, new Repair(proposal, needsCheck, from, to, window.end() - draft.unparsed()));
    }
    return List.copyOf(repairs.values());
  }
}
