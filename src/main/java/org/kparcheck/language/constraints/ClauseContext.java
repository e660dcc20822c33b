package org.kparcheck.language.constraints;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.Evaluability;
import org.kparcheck.language.semantic.FeatureGroups;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;

/** What the clauses share while they check one model. */
final class ClauseContext {
  final SemanticModel model;
  final Featuring featuring;
  final FeatureGroups groups;
  final ResultTypes resultTypes;
  final ConstantBounds constants;
  final Evaluability evaluability;
  final ConstraintAdvisor advisor;
  private final Problems problems;
  private final Set<Element> misdeclared = new HashSet<>();
  private @Nullable Problem last;

  ClauseContext(SemanticModel model, Problems problems, ConstraintAdvisor advisor) {
    this.model = model;
    this.groups = model.groups();
    this.featuring = model.featuring();
    this.resultTypes = new ResultTypes(model, groups);
    this.evaluability = new Evaluability(model);
    this.constants = new ConstantBounds(model);
    this.advisor = advisor;
    this.problems = problems;
  }

  /** Depth limits make a remembered answer depend on what was asked before, so files share none. */
  void startFile() {
    resultTypes.forget();
    constants.forget();
    evaluability.forget();
    misdeclared.clear();
  }

  /**
   * Nothing more is reported on the declaration, since it would only follow from the same fault.
   */
  void markMisdeclared(Element element) {
    misdeclared.add(declaration(element));
  }

  /** Drops a repeat of the last problem, which two relationships of one element can cause. */
  void report(
      Constraint constraint,
      Span at,
      String message,
      Supplier<Advice> advice,
      @Nullable String cause) {
    Source source = at.source();
    boolean isRepeat =
        last != null
            && last.source() == source
            && last.start() == at.start()
            && constraint.name().equals(last.constraint());
    if (isRepeat || misdeclared.contains(declaration(at.element()))) {
      return;
    }
    boolean isError = constraint.status() == Constraint.Status.ERROR;
    last =
        new Problem(
            Problem.Category.CONSTRAINT,
            isError,
            source,
            at.start(),
            at.end(),
            message,
            advice,
            constraint.name(),
            cause);
    problems.add(last);
  }

  /** The element itself, or for an end or a parameter that the notation implies, its owner. */
  private static Element declaration(Element element) {
    Element declared = element;
    while (declared.has(Flag.IMPLICIT)
        && declared.is(Kind.FEATURE)
        && !declared.is(Kind.EXPRESSION)) {
      declared = Objects.requireNonNull(declared.owner());
    }
    return declared;
  }
}
