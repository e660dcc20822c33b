package org.kparcheck.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.constraints.ConstraintAdvice;
import org.kparcheck.language.constraints.ConstraintCheck;
import org.kparcheck.language.lookup.ModelFiles;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.semantic.BatchPass;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Walk;

/**
 * Some files, and what checking them found. Beside many others it lets go of its {@link Model}, and
 * works out again what its findings need: for 35 MB of text, that lowered the peak by 40 MiB.
 */
final class ModelBatch {
  /** Up to so many batches keep their models, which saves 40 ms on 3.5 MB of text. */
  private static final int FEW = 4;

  private final List<Root> roots;
  private final ModelFiles files;
  private final int batches;
  private final ModelCheckOptions options;
  private final Map<Root, Map<List<Object>, Problem>> checkedAgain = new HashMap<>();

  List<Problem> broken = List.of();
  List<NameCheck.Failure> failures = List.of();
  @Nullable Problem limit;

  /** The model that the failures belong to. */
  @Nullable Model model;

  /** One of so many batches of the files. */
  ModelBatch(List<Root> roots, ModelFiles files, int batches, ModelCheckOptions options) {
    this.options = options;
    this.roots = roots;
    this.files = files;
    this.batches = batches;
  }

  /** False where a limit was passed. */
  boolean check() {
    StepBudget budget = new StepBudget(files.bytes() / batches, options.stopIfCancelled());
    Model full = new Model(files, budget);
    NameCheck names = new NameCheck(full);
    Problems problems = new Problems();
    ConstraintCheck constraints = constraintCheck(full, problems);
    for (Root root : roots) {
      options.stopIfCancelled().run();
      walk(names, root);
      walk(constraints, root);
    }
    failures = names.failures();
    broken = problems.all();
    model = full;
    BatchPass pass = options.pass();
    if (pass != null && limit == null) {
      budget.refill();
      pass.run(new SemanticModel(full), roots, broken);
      budget.refill();
    }
    if (batches > FEW && limit == null) {
      replaceModel();
    }
    return limit == null;
  }

  private void walk(Walk walk, Root root) {
    try {
      if (limit == null) {
        walk.walk(root);
      }
    } catch (LimitPassed passed) {
      limit = passed.at(Objects.requireNonNullElse(walk.current(), root));
    }
  }

  private void replaceModel() {
    Model small = new Model(files, batches);
    NameCheck names = new NameCheck(small);
    try {
      failures.stream().map(NameCheck.Failure::holder).distinct().forEach(names::visitAlone);
    } catch (LimitPassed passed) {
      return; // Entered at another end, a chain of names may be longer. The full model stays.
    }
    failures = names.failures();
    model = small;
    Map<Source, Root> bySource = new HashMap<>();
    roots.forEach(root -> bySource.put(root.source(), root));
    broken =
        broken.stream()
            .map(
                problem ->
                    bySource.containsKey(problem.source())
                        ? detached(
                            problem, Objects.requireNonNull(bySource.get(problem.source())), small)
                        : problem)
            .toList();
  }

  /** The same problem, whose advice comes from checking its file again. */
  private Problem detached(Problem problem, Root file, Model small) {
    List<Object> key = key(problem);
    String fallback = "see `kpar-check --explain " + problem.constraint() + "`";
    return problem.withAdvice(
        () -> {
          Problem again =
              checkedAgain.computeIfAbsent(file, root -> checkAgain(root, small)).get(key);
          return again == null ? Advice.of(fallback) : again.advice().get();
        });
  }

  private static Map<List<Object>, Problem> checkAgain(Root file, Model model) {
    Problems problems = new Problems();
    try {
      constraintCheck(model, problems).walk(file);
    } catch (LimitPassed passed) {
      // The problems that are left get the fallback.
    }
    return problems.all().stream()
        .collect(Collectors.toMap(ModelBatch::key, problem -> problem, (first, second) -> first));
  }

  private static List<Object> key(Problem problem) {
    return List.of(problem.start(), problem.message());
  }

  private static ConstraintCheck constraintCheck(Model model, Problems problems) {
    SemanticModel semantic = new SemanticModel(model);
    return new ConstraintCheck(semantic, problems, new ConstraintAdvice(semantic));
  }
}
