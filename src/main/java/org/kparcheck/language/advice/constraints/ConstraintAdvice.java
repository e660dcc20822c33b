package org.kparcheck.language.advice.constraints;

import java.util.List;
import java.util.function.Function;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.constraints.ConstraintAdvisor;
import org.kparcheck.language.constraints.Fault;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.Advice;

/** Hands each fault to the class that knows its fixes, and their proposals to the judge. */
public final class ConstraintAdvice implements ConstraintAdvisor {
  private final SemanticModel model;

  /** Created at the first fault, so that a model without one loads none of them. */
  private List<Function<Fault, List<Proposal>>> proposers = List.of();

  public ConstraintAdvice(SemanticModel model) {
    this.model = model;
  }

  @Override
  public Advice advise(Fault fault, String help) {
    if (proposers.isEmpty()) {
      DefinitionEvidence evidence = new DefinitionEvidence(model);
      KindFixes kinds = new KindFixes(model, evidence);
      proposers =
          List.of(
              kinds::propose,
              new ReachFixes(model, kinds, evidence)::propose,
              new MemberFixes(model, evidence)::propose,
              new ExpressionFixes(model)::propose);
    }
    try {
      return FixJudge.advise(
          proposers.stream().flatMap(proposer -> proposer.apply(fault).stream()).toList(), help);
    } catch (LimitPassed noStepsLeft) {
      return Advice.of(help);
    }
  }
}
