package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.lint.ModelLints;
import org.kparcheck.language.parse.BrokenFiles;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/**
 * Checks a file as it would be after a repair, and after the evident repairs of its other errors.
 * The files that use what the repaired lines declare are checked with it.
 */
record TrialCheck(ProjectText project, Source source, RepairBudget budget) {
  /** What setting up a check costs, and a byte of it, as bytes parsed. */
  private static final int CHECK_WORK = 20_000;

  private static final int WORK_PER_BYTE = 4;

  /** Each pass blanks out the members that do not parse, which may bring more to light. */
  private static final int MAX_PASSES = 8;

  /** Advice is costly, so it is asked for only so many errors. */
  private static final int MAX_ADVICE = 3;

  /** What an error adds to a repair's cost, and a warning or an error that has a fix. */
  private static final int SERIOUS_COST = 25;

  private static final int SLIGHT_COST = 9;

  /**
   * What is wrong with a model after a repair.
   *
   * @param isSound whether each error on the repaired lines has a fix
   * @param isSafe whether those fixes are safe, the lines have no warning, and no use of what they
   *     declare is an error
   */
  record Outcome(int cost, boolean isSound, boolean isSafe) {}

  /**
   * Null where the budget is spent, or the file cannot be brought to parse.
   *
   * @param background the fixes of the file's errors; those that touch the repair are left out
   */
  @Nullable Outcome run(Repair repair, Supplier<List<List<Edit>>> background) {
    // The other damaged files are read for the names that they may declare.
    if (!budget.spend(
        CHECK_WORK + project.damagedBytes / 2 + (long) WORK_PER_BYTE * source.utf8().length)) {
      return null;
    }
    List<Edit> edits = combine(repair, background.get());
    Source repaired = Edits.apply(source, edits);
    int start = repaired.lineStart(Edits.shift(source, edits, repair.from()));
    int end = Edits.lineEnd(repaired, Math.max(start, Edits.shift(source, edits, repair.to()) - 1));
    Predicate<Problem> isInPlace =
        one ->
            one.source().path().equals(source.path()) && start <= one.start() && one.start() <= end;

    ParsedFile parsed = ParsedFile.parse(repaired, project.words);
    List<Problem> problems = new ArrayList<>();
    parsed.errors().stream()
        .filter(error -> !error.recovered())
        .forEach(error -> problems.add(error.problem()));
    Root root = soundTree(parsed);
    // Where the place went with a broken member around it, the check would say nothing about it.
    if (root == null
        || (!Arrays.equals(repaired.utf8(), start, end, root.source().utf8(), start, end)
            && problems.stream().noneMatch(isInPlace))) {
      return null;
    }
    String declared =
        Vocabulary.firstDeclared(Tokens.of(Edits.slice(repaired, start, end), project.words));
    List<Root> files = new ArrayList<>(List.of(root));
    List<Root> users = declared == null ? List.of() : project.othersSpelling(declared, source);
    boolean isComplete = budget.spend(WORK_PER_BYTE * ProjectText.size(users.stream()));
    files.addAll(isComplete ? users : List.of());
    // `220 C` for a temperature resolves in brackets too, so a guess must also make sense.
    ModelCheck check = project.checker.check(files, repair.needsCheck());
    if (repair.needsCheck()) {
      ModelLints lints = check.lints();
      lints.problems(RuleId.LINT_TYPE).stream().filter(isInPlace).forEach(problems::add);
      // A clash with a shared cause is a habit, such as a unit on a `Real`, and is meant.
      lints.problems(RuleId.LINT_DIMENSION).stream()
          .filter(isInPlace.and(one -> one.cause() == null))
          .forEach(problems::add);
    }
    problems.addAll(check.problems());
    boolean breaksUse =
        declared != null
            && problems.stream()
                .anyMatch(one -> one.isError() && !isInPlace.test(one) && mentions(one, declared));
    isComplete &= check.isFinished() && !(repair.needsCheck() && check.unjudgedNames() > 0);
    return weigh(problems, isInPlace, isComplete && !breaksUse);
  }

  private static Outcome weigh(
      List<Problem> problems, Predicate<Problem> isInPlace, boolean mayBeSafe) {
    List<Problem> inPlace = problems.stream().filter(isInPlace).toList();
    List<Fix> fixes =
        inPlace.stream()
            .filter(Problem::isError)
            .limit(MAX_ADVICE)
            .flatMap(error -> error.advice().get().fixes().stream().limit(1))
            .toList();
    int serious = (int) problems.stream().filter(Problem::isError).count() - fixes.size();
    return new Outcome(
        SERIOUS_COST * serious + SLIGHT_COST * (problems.size() - serious),
        inPlace.stream().filter(Problem::isError).count() == fixes.size(),
        mayBeSafe && inPlace.size() == fixes.size() && fixes.stream().allMatch(Fix::safe));
  }

  private static boolean mentions(Problem problem, String name) {
    return problem.message().contains(Name.quote(name))
        || problem.source().text(problem.start(), problem.end()).equals(Name.spell(name));
  }

  private @Nullable Root soundTree(ParsedFile file) {
    ParsedFile parsed = file;
    for (int pass = 0; parsed.root().isDamaged(); pass++) {
      if (pass == MAX_PASSES || !budget.spend(2L * source.utf8().length)) {
        return null;
      }
      parsed = ParsedFile.parse(withoutBrokenMembers(parsed), project.words);
    }
    return parsed.root();
  }

  /** Adds the edits that touch neither the repaired stretch nor one another. */
  private List<Edit> combine(Repair repair, List<List<Edit>> background) {
    Edit stretch = Edits.replace(source, repair.from(), repair.to(), "");
    NavigableMap<Integer, Edit> taken = new TreeMap<>();
    Edits.inOrder(source, repair.proposal().change().edits())
        .forEach(edit -> taken.put(edit.start(), edit));
    for (List<Edit> fix : background) {
      for (Edit edit : Edits.inOrder(source, fix)) {
        Map.Entry<Integer, Edit> before = taken.floorEntry(edit.end());
        if (!Edits.touch(edit, stretch)
            && (before == null || !Edits.touch(edit, before.getValue()))) {
          taken.put(edit.start(), edit);
        }
      }
    }
    return List.copyOf(taken.values());
  }

  /** The same text with blanks for the members that do not parse, and with its bodies closed. */
  private Source withoutBrokenMembers(ParsedFile parsed) {
    Tokens tokens = Tokens.of(parsed.root().source(), project.words);
    byte[] old = tokens.source().utf8();
    byte[] bytes = Arrays.copyOf(old, old.length + Math.max(0, BrokenFiles.openBraces(tokens)));
    Arrays.fill(bytes, old.length, bytes.length, (byte) '}');
    int done = 0;
    for (SyntaxError error : parsed.errors()) {
      if (!error.recovered() && error.reached() >= done && error.reached() < old.length) {
        int at = tokens.indexAt(error.reached());
        boolean isSpare = tokens.kind(at) == Token.CLOSE_BRACE && error.member().owner() == null;
        done = tokens.end(isSpare ? at : tokens.memberEnd(at));
        int from = isSpare ? tokens.start(at) : error.member().start();
        Arrays.fill(bytes, Math.min(done, from), done, (byte) ' ');
      }
    }
    return new Source(source.path(), bytes);
  }
}
