package org.kparcheck.language.advice.constraints;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
  private @Nullable Proposers proposers;

  /** Created at the first fault, so that a model without one loads none of them. */
  private record Proposers(
      KindFixes kinds, ReachFixes reach, MemberFixes members, ExpressionFixes expressions) {}

  public ConstraintAdvice(SemanticModel model) {
    this.model = model;
  }

  @Override
  public Advice advise(Fault fault, String help) {
    if (proposers == null) {
      KindFixes kinds = new KindFixes(model);
      proposers =
          new Proposers(
              kinds,
              new ReachFixes(model, kinds),
              new MemberFixes(model),
              new ExpressionFixes(model));
    }
    List<Proposal> proposals = new ArrayList<>();
    try {
      proposals.addAll(proposers.kinds().propose(fault));
      proposals.addAll(proposers.reach().propose(fault));
      proposals.addAll(proposers.members().propose(fault));
      proposals.addAll(proposers.expressions().propose(fault));
    } catch (LimitPassed noStepsLeft) {
      return Advice.of(help);
    }
    return FixJudge.advise(proposals, help);
  }
}
