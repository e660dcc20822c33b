package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.parse.BrokenFiles;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Finds the fixes for the syntax errors of one file, in their order and only as far as asked. */
final class FileRepairs {
  /** How many drafts of one error become repairs. */
  private static final int MAX_REPAIRS = 12;

  private final SyntaxRepairs project;
  private final Source source;
  private final List<SyntaxError> errors;
  private final Tokens tokens;
  private final FileFixes fileFixes;
  private final Search.Surroundings surroundings;
  private final TrialCheck trialCheck;
  private final Set<String> quotedNames = new HashSet<>();
  private final List<List<Fix>> fixes = new ArrayList<>();
  private @Nullable List<List<Edit>> background;

  /** The offset up to which the text parses after the best fix of the last error. */
  private int soundUntil = -1;

  FileRepairs(SyntaxRepairs project, ParsedFile file, Tokens tokens) {
    this.project = project;
    this.source = file.root().source();
    this.errors = file.errors();
    this.tokens = tokens;
    this.fileFixes = new FileFixes(tokens, errors, project.vocabulary(), project.words());
    Set<Integer> reported = errors.stream().map(SyntaxError::reached).collect(Collectors.toSet());
    this.surroundings =
        new Search.Surroundings(
            reported, BraceFix.openBraces(tokens), project.vocabulary(), project.words());
    this.trialCheck = project.trialCheck(source);
  }

  /** An error may be part of the mistake before it, so the earlier ones are repaired first. */
  List<Fix> fixes(int index) {
    if (BrokenFiles.leftByGit(source, errors) != null) {
      return List.of();
    }
    while (fixes.size() <= index) {
      fixes.add(next(fixes.size()));
    }
    return fixes.get(index);
  }

  private List<Fix> next(int index) {
    List<Fix> fileFix = fileFixes.of(index);
    if (fileFix == null && errors.get(index).reached() < soundUntil) {
      return List.of(fixes.get(index - 1).get(0));
    }
    soundUntil = -1;
    if (fileFix != null) {
      return fileFix;
    }
    Window window = window(index);
    List<Repair> repairs =
        window == null ? List.of() : search(window, project.searchBudget(), true, quotedNames);
    if (window == null || repairs.isEmpty()) {
      return List.of();
    }
    RepairBudget checks = project.checkBudget();
    Ranking.Result result =
        Ranking.rank(repairs, repair -> trialCheck.run(repair, window, this::background, checks));
    soundUntil = result.soundUntil();
    return result.fixes();
  }

  private @Nullable Window window(int index) {
    return Window.around(
        errors.get(index), index == 0 ? -1 : errors.get(index - 1).problem().start(), tokens);
  }

  /** The edits of the likeliest habit at each error, which let a check see the rest of the file. */
  private List<List<Edit>> background() {
    if (background == null) {
      background = new ArrayList<>(fileFixes.edits());
      Set<String> quoted = new HashSet<>();
      int sound = -1;
      for (int index = 0; index < errors.size(); index++) {
        Window window =
            fileFixes.of(index) == null && errors.get(index).reached() >= sound
                ? window(index)
                : null;
        List<Repair> repairs =
            window == null ? List.of() : search(window, project.searchBudget(), false, quoted);
        if (!repairs.isEmpty()) {
          background.add(repairs.get(0).edits());
          sound = repairs.get(0).soundUntil();
        }
      }
    }
    return background;
  }

  /**
   * The repairs of a window, cheapest first.
   *
   * @param quoted the names whose uses an earlier fix quotes already
   */
  private List<Repair> search(
      Window window, RepairBudget budget, boolean triesSmallEdits, Set<String> quoted) {
    Tokens before = Tokens.of(window.text(), project.words());
    Map<List<Edit>, Repair> repairs = new LinkedHashMap<>();
    Set<String> newlyQuoted = new HashSet<>();
    for (Search.Found found : Search.run(window, surroundings, budget, triesSmallEdits)) {
      if (repairs.size() == (triesSmallEdits ? MAX_REPAIRS : 1)) {
        break;
      }
      List<Edit> edits =
          TokenDiff.between(before, Tokens.of(found.draft().text(), project.words()));
      if (edits.isEmpty() || repairs.containsKey(edits)) {
        continue;
      }
      Repair repair = repair(window, found, edits);
      for (Rewrite step : found.draft().steps()) {
        if (step.quoted() != null && !quoted.contains(step.quoted())) {
          repair = repair.withMore(project.nameUses().quote(step.quoted(), budget));
          if (repairs.isEmpty()) {
            newlyQuoted.add(step.quoted());
          }
        }
      }
      repairs.put(edits, repair);
    }
    quoted.addAll(newlyQuoted);
    return List.copyOf(repairs.values());
  }

  private Repair repair(Window window, Search.Found found, List<Edit> edits) {
    Draft draft = found.draft();
    SyntaxError left = draft.error();
    // A lost brace puts members in the wrong body, where any repair is a guess.
    boolean isDoubtful = found.isDoubtful() || surroundings.openBraces() != 0;
    return new Repair(
        Descriptions.of(draft.steps(), window.text(), edits, project.words()),
        edits.stream().map(window::inFile).toList(),
        found.cost(),
        isDoubtful && draft.confidence().maybeSafe() ? Confidence.LIKELY : draft.confidence(),
        draft.blindSteps(),
        window.end() - (left == null ? 0 : draft.left(left.reached())));
  }
}
