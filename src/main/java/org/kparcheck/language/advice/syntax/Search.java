package org.kparcheck.language.advice.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Body;
import org.kparcheck.language.parse.Fragment;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/**
 * Seeks the cheapest sequences of rewrites after which a window parses past its error. Each rewrite
 * is made at the first error that those before it left.
 */
final class Search {
  /** What one error may spend, and what a trial and a match of the habits cost, as bytes parsed. */
  private static final long MIN_WORK = 12_000;

  private static final long MAX_WORK = 600_000;
  private static final int TRIAL_WORK = 100;
  private static final int MATCHING_WORK = 1_500;

  /** About six habits. A member that needs more is not understood. */
  private static final int MAX_COST = 85;

  /** A repair that costs this much more than the cheapest is not worth a check. */
  private static final int MARGIN = 34;

  /** For a repair that leaves an error further on. */
  private static final int UNFINISHED = 15;

  /** For a habit after which the error is no further on, as when a clause has been moved. */
  private static final int NO_PROGRESS = 6;

  /**
   * The window's text after some rewrites.
   *
   * @param tail how many bytes at its end no rewrite has touched
   * @param unparsed how many bytes are left from its first error on
   * @param isDoubtful whether that error could be part of the same mistake
   */
  record Draft(
      Source text, List<Rewrite> steps, int cost, int tail, int unparsed, boolean isDoubtful) {
    private Draft plus(int more, boolean doubt) {
      return new Draft(text, steps, cost + more, tail, unparsed, doubt);
    }

    /** How many bytes are left from an offset on. Unlike offsets, these compare between drafts. */
    private int left(int offset) {
      return text.utf8().length - offset;
    }
  }

  private record Step(int cost, int order, Draft parent, Rewrite rewrite) {}

  /** Where it has refused work, a repair may have been missed. */
  final RepairBudget budget;

  private final Window window;
  private final Set<Integer> reported;
  private final ProjectText project;
  private final Queue<Step> steps =
      new PriorityQueue<>(Comparator.comparingInt(Step::cost).thenComparingInt(Step::order));
  private final Set<String> seen = new HashSet<>();
  private final List<Draft> found = new ArrayList<>();

  /** The longest repaired start of an enumeration, for one that cannot be repaired whole. */
  private List<Draft> partOfList = List.of();

  private int order;
  private int maxCost = MAX_COST;

  /** Takes the offsets at which the parser stopped in the file. */
  Search(Window window, Set<Integer> reported, ProjectText project) {
    this.window = window;
    this.reported = reported;
    this.project = project;
    budget = new RepairBudget(Math.max(MIN_WORK, Math.min(MAX_WORK, project.workPerError)));
  }

  /** The drafts that are past the error, cheapest first. */
  List<Draft> run() {
    Source text = window.text();
    SyntaxError error = Fragment.firstError(text, window.origin(), project.words);
    int length = text.utf8().length;
    if (error != null) {
      expand(new Draft(text, List.of(), 0, length, length - error.reached(), false), error);
    }
    for (Step step = steps.poll(); step != null && step.cost() <= maxCost; step = steps.poll()) {
      if (budget.spend(TRIAL_WORK + length)) {
        take(step.parent(), step.rewrite(), step.cost());
      }
    }
    found.removeIf(draft -> draft.cost() > maxCost);
    found.sort(Comparator.comparingInt(Draft::cost));
    return found.isEmpty() ? partOfList : found;
  }

  private void expand(Draft draft, SyntaxError error) {
    if (draft.cost() < maxCost && budget.spend(MATCHING_WORK)) {
      Site site = site(draft, error);
      Consumer<Rewrite> rewrites = rewrite -> add(draft, rewrite);
      Numbers.offer(site, rewrites);
      Habits.offer(site, rewrites);
      Semicolons.offer(site, rewrites);
      ParameterLists.offer(site, rewrites);
      Keywords.offer(site, rewrites);
      Quoting.offer(site, rewrites);
    }
  }

  private Site site(Draft draft, SyntaxError error) {
    String predecessor = window.error().member().predecessor();
    return new Site(Tokens.of(draft.text(), project.words), error, predecessor, project);
  }

  /** A repeated habit costs 1. One guess is not built on another. */
  private void add(Draft draft, Rewrite rewrite) {
    List<Rewrite> alike =
        draft.steps().stream().filter(step -> step.confidence() == rewrite.confidence()).toList();
    boolean isRepeated = alike.stream().anyMatch(step -> step.reason().equals(rewrite.reason()));
    if (isRepeated || alike.isEmpty() || rewrite.confidence() != Confidence.POSSIBLE) {
      int cost = draft.cost() + (isRepeated ? 1 : rewrite.confidence().cost);
      steps.add(new Step(cost, order++, draft, rewrite));
    }
  }

  private void take(Draft parent, Rewrite rewrite, int cost) {
    Edit edit = Edits.replace(parent.text(), rewrite.start(), rewrite.end(), rewrite.text());
    Source text = Edits.apply(parent.text(), List.of(edit));
    if (!seen.add(new String(text.utf8(), StandardCharsets.ISO_8859_1))) {
      return;
    }
    List<Rewrite> taken = new ArrayList<>(parent.steps());
    taken.add(rewrite);
    int tail = Math.min(parent.tail(), parent.left(rewrite.end()));
    SyntaxError error = Fragment.firstError(text, window.origin(), project.words);
    int unparsed = error == null ? 0 : text.utf8().length - error.reached();
    Draft draft = new Draft(text, taken, cost, tail, unparsed, false);
    if (error == null) {
      keep(draft);
      return;
    }
    int reached = inFile(draft, error.reached());
    // A later error of the file has a fix of its own.
    boolean isReported = reached > window.error().reached() && reported.contains(reached);
    boolean isInLaterMember = isInLaterMember(draft, error);
    if (isReported || isInLaterMember) {
      // A later member is another matter if the parser got past its keyword.
      Site site = site(draft, error);
      boolean isApart = error.recovered();
      isApart |=
          isInLaterMember && site.kind(site.first).isKeyword() && site.error > site.first + 1;
      if (isReported || error.member().body() != Body.ENUMERATION) {
        keep(draft.plus(UNFINISHED, !isApart));
      } else if (taken.stream().allMatch(step -> step.confidence() == Confidence.CERTAIN)) {
        partOfList = List.of(draft);
      }
      if (isReported != isInLaterMember) {
        expand(draft, error);
      }
    } else if (unparsed < parent.unparsed()) {
      expand(draft, error);
    } else if (error.reached() >= rewrite.start()) {
      expand(draft.plus(NO_PROGRESS, false), error);
    }
  }

  private void keep(Draft draft) {
    found.add(draft);
    maxCost = Math.min(maxCost, draft.cost() + MARGIN);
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

  /** The offset in the file of an offset in a draft; -1 unless it is past all rewrites. */
  private int inFile(Draft draft, int offset) {
    return draft.left(offset) <= draft.tail() ? window.end() - draft.left(offset) : -1;
  }
}
