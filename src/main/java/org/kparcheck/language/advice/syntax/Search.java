package org.kparcheck.language.advice.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Fragment;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/**
 * Seeks the cheapest sequences of rewrites after which a window parses past its error. Each rewrite
 * is made at the first error that those before it left.
 */
final class Search {
  /** What setting up a parser, and matching the habits, cost; as bytes parsed. */
  private static final int TRIAL_WORK = 100;

  private static final int MATCHING_WORK = 1_500;

  private static final int MAX_COST = 130;

  /** A repair that costs this much more than the cheapest is not worth a check. */
  private static final int MARGIN = 34;

  /** For a repair that leaves an error further on. */
  private static final int UNFINISHED = 15;

  /** For a habit after which the error is no further on, as when a clause has been moved. */
  private static final int NO_PROGRESS = 6;

  /** A step that waits for its turn. Without a rewrite, it stands for all the small edits. */
  private record Step(int cost, int order, Draft parent, @Nullable Rewrite rewrite) {}

  private final Window window;
  private final Surroundings surroundings;
  private final RepairBudget budget;
  private final boolean triesSmallEdits;
  private final Queue<Step> steps =
      new PriorityQueue<>(Comparator.comparingInt(Step::cost).thenComparingInt(Step::order));
  private final Set<String> seen = new HashSet<>();
  private final List<Found> found = new ArrayList<>();
  private int order;
  private int maxCost = MAX_COST;

  /**
   * What the search needs to know of the file and the project.
   *
   * @param reported the offsets at which the parser stopped in the file
   * @param openBraces how many more opening braces than closing ones the file has
   */
  record Surroundings(Set<Integer> reported, int openBraces, Vocabulary vocabulary, Words words) {}

  /**
   * A draft that is past the error.
   *
   * @param isDoubtful whether the error that it leaves could be part of the same mistake
   */
  record Found(Draft draft, int cost, boolean isDoubtful) {}

  private Search(
      Window window, Surroundings surroundings, RepairBudget budget, boolean triesSmallEdits) {
    this.window = window;
    this.surroundings = surroundings;
    this.budget = budget;
    this.triesSmallEdits = triesSmallEdits;
  }

  /** The cheapest first. */
  static List<Found> run(
      Window window, Surroundings surroundings, RepairBudget budget, boolean triesSmallEdits) {
    return new Search(window, surroundings, budget, triesSmallEdits).run();
  }

  private List<Found> run() {
    Source text = window.text();
    seen.add(key(text));
    expand(new Draft(text, List.of(), 0, text.utf8().length, firstError(text)));
    for (Step step = steps.poll(); step != null && step.cost() <= maxCost; step = steps.poll()) {
      if (!budget.spend(TRIAL_WORK + step.parent().text().utf8().length)) {
        break;
      }
      Draft parent = step.parent();
      Rewrite rewrite = step.rewrite();
      if (rewrite == null) {
        SmallEdits.offer(
            site(parent, Objects.requireNonNull(parent.error())), edit -> add(parent, edit));
      } else {
        take(parent, rewrite, step.cost());
      }
    }
    return found.stream()
        .filter(one -> one.cost() <= maxCost)
        .sorted(Comparator.comparingInt(Found::cost))
        .toList();
  }

  private void expand(Draft draft) {
    SyntaxError error = draft.error();
    if (error == null || draft.cost() >= maxCost || !budget.spend(MATCHING_WORK)) {
      return;
    }
    Site site = site(draft, error);
    // In the body of a faulty declaration, guesses wait until its kind is known.
    boolean mayGuess = site.body != Body.UNKNOWN;
    Consumer<Rewrite> rewrites =
        rewrite -> {
          if (mayGuess || rewrite.confidence().compareTo(Confidence.LIKELY) <= 0) {
            add(draft, rewrite);
          }
        };
    EnumLiterals.offer(site, rewrites);
    Numbers.offer(site, rewrites);
    Habits.offer(site, rewrites);
    Semicolons.offer(site, rewrites);
    ParameterLists.offer(site, rewrites);
    ClauseBodies.offer(site, rewrites);
    OwnerKinds.offer(site, rewrites);
    Keywords.offer(site, rewrites);
    Quoting.offer(site, rewrites);
    if (triesSmallEdits && mayGuess && !isPastError(draft, error)) {
      steps.add(new Step(draft.cost() + Confidence.BLIND.cost, order++, draft, null));
    }
  }

  private Site site(Draft draft, SyntaxError error) {
    return new Site(
        Tokens.of(draft.text(), surroundings.words()),
        error,
        window.error().member().predecessor(),
        surroundings.vocabulary());
  }

  private void add(Draft draft, Rewrite rewrite) {
    // One habit, shown again and again, is one mistake.
    boolean isRepeated =
        rewrite.confidence().compareTo(Confidence.LIKELY) <= 0
            && draft.steps().stream()
                .anyMatch(
                    step ->
                        step.reason().equals(rewrite.reason())
                            && step.confidence() == rewrite.confidence());
    steps.add(new Step(draft.cost() + (isRepeated ? 1 : rewrite.cost()), order++, draft, rewrite));
  }

  private void take(Draft parent, Rewrite rewrite, int cost) {
    Source text =
        Edits.apply(
            parent.text(),
            List.of(Edits.replace(parent.text(), rewrite.start(), rewrite.end(), rewrite.text())));
    if (!seen.add(key(text))) {
      return;
    }
    List<Rewrite> taken = new ArrayList<>(parent.steps());
    taken.add(rewrite);
    int tail = Math.min(parent.tail(), parent.left(rewrite.end()));
    SyntaxError error = firstError(text);
    Draft draft = new Draft(text, taken, cost, tail, error);
    if (error == null) {
      keep(new Found(draft, cost, false));
    } else if (isPastError(draft, error)) {
      boolean isReported = isReported(draft, error);
      boolean isInLaterMember = isInLaterMember(draft, error);
      keep(
          new Found(
              draft,
              cost + UNFINISHED,
              !error.recovered() && !(isInLaterMember && startsSoundly(draft, error))));
      if (!isReported || !isInLaterMember) {
        expand(draft);
      }
    } else if (draft.left(error.reached())
        < parent.left(Objects.requireNonNull(parent.error()).reached())) {
      expand(draft);
    } else if (rewrite.confidence() != Confidence.BLIND
        && error.reached() >= rewrite.start()
        && rewrite.end() > Objects.requireNonNull(parent.error()).member().start()) {
      expand(new Draft(text, taken, cost + NO_PROGRESS, tail, error));
    }
  }

  private void keep(Found one) {
    int before = surroundings.openBraces();
    int after = before + openBraces(one.draft().text()) - openBraces(window.text());
    if (after == before || Math.abs(after) < Math.abs(before)) {
      found.add(one);
      maxCost = Math.min(maxCost, one.cost() + MARGIN);
    }
  }

  private int openBraces(Source text) {
    return BraceFix.openBraces(Tokens.of(text, surroundings.words()));
  }

  private boolean isPastError(Draft draft, SyntaxError error) {
    return isInLaterMember(draft, error) || isReported(draft, error);
  }

  /** Whether the draft's error is a later one of the file's, which has a fix of its own. */
  private boolean isReported(Draft draft, SyntaxError error) {
    int reached = inFile(draft, error.reached());
    return reached > window.error().reached() && surroundings.reported().contains(reached);
  }

  private boolean isInLaterMember(Draft draft, SyntaxError error) {
    int start = inFile(draft, error.member().start());
    if (start < window.error().reached() || start <= window.error().member().start()) {
      return false;
    }
    // A `;` or `{` that a rewrite put in mid-line has only moved the error.
    byte[] bytes = window.text().utf8();
    int before = start - window.start() - 1;
    while (before > 0 && (bytes[before] == ' ' || bytes[before] == '\t')) {
      before--;
    }
    return "\n\r;{}".indexOf(bytes[before]) >= 0;
  }

  /** Whether the member with the error starts with a keyword that the parser got past. */
  private boolean startsSoundly(Draft draft, SyntaxError error) {
    Site site = site(draft, error);
    return site.error > site.first + 1 && site.kind(site.first).isKeyword();
  }

  /** The offset in the file of an offset in a draft; -1 unless it is past all rewrites. */
  private int inFile(Draft draft, int offset) {
    return draft.left(offset) <= draft.tail() ? window.end() - draft.left(offset) : -1;
  }

  private @Nullable SyntaxError firstError(Source text) {
    return Fragment.firstError(text, window.origin(), surroundings.words());
  }

  private static String key(Source text) {
    return new String(text.utf8(), StandardCharsets.ISO_8859_1);
  }
}
