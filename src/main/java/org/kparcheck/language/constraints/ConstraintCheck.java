package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Walk;

/** Runs every clause on the elements and expressions of the files that it walks. */
public final class ConstraintCheck extends Walk {
  private final SemanticModel model;
  private final ClauseContext context;
  private final ExpressionClause expressions;
  private final InvocationClause invocations;
  private final UsageTypeClause usageTypes;
  private final ConnectorReachClause connectorReach;
  private final List<ElementClause> clauses;
  private final Map<Kind, List<ElementClause>> byKind = new EnumMap<>(Kind.class);

  public ConstraintCheck(SemanticModel model, Problems problems, ConstraintAdvisor advisor) {
    this.context = new ClauseContext(model, problems, advisor);
    this.model = model;
    this.expressions = new ExpressionClause(context);
    this.usageTypes = new UsageTypeClause(context);
    this.invocations = new InvocationClause(context);
    this.connectorReach = new ConnectorReachClause(context);
    this.clauses =
        List.of(
            new RootClause(context),
            // These two come early: a usage of the wrong kind gets no further findings.
            new ReferenceClause(context),
            usageTypes,
            new TypeClause(context),
            new FeatureClause(context),
            new CrossingClause(context),
            new SubsettingClause(context),
            new ClassifierClause(context),
            new ConnectorClause(context, connectorReach),
            new FunctionClause(context),
            new ValueClause(context),
            new MetadataClause(context),
            new UsageClause(context),
            new StructureClause(context),
            new ActionClause(context),
            new ControlNodeClause(context),
            new StateClause(context),
            new RequirementClause(context),
            new ViewClause(context));
  }

  /** Every constraint that is known, checked or not. */
  public static List<Constraint> catalogue() {
    return allClauses().stream().flatMap(clause -> clause.constraints().stream()).toList();
  }

  static List<Clause> allClauses() {
    ConstraintCheck check =
        new ConstraintCheck(
            SemanticModel.empty(), new Problems(), (fault, help) -> Advice.of(help));
    List<Clause> all = new ArrayList<>(check.clauses);
    all.addAll(List.of(check.expressions, check.invocations, check.connectorReach));
    return all;
  }

  @Override
  protected void element(Element element) {
    if (element instanceof Root) {
      context.startFile();
    }

    // Clauses search a declaration's references once for each of them.
    long references = element.references().size();
    model.spend((int) Math.min(Integer.MAX_VALUE, references * references / 4));
    if (isResolved(element)) {
      List<ElementClause> concerned = concerned(element.kind());
      for (int i = 0; i < concerned.size(); i++) {
        concerned.get(i).check(element);
      }
    } else if (element.is(Kind.USAGE)) {
      usageTypes.checkTypedByItself(element);
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    switch (expression.form()) {
      case INVOCATION, CONSTRUCTOR -> invocations.check(holder, expression);
      case REFERENCE, CHAIN, OPERATOR -> expressions.check(holder, expression);
      default -> {}
    }
  }

  /** Nothing is reported on an element that lacks a supertype, or whose owner does. */
  private boolean isResolved(Element element) {
    List<Reference> references = element.references();
    for (int i = 0; i < references.size(); i++) {
      if (model.target(element, references.get(i)) == null) {
        return false;
      }
    }
    Element owner = element.owningType();
    return !element.is(Kind.TYPE)
        || !element.isScope()
        || (model.isComplete(element) && (owner == null || model.isComplete(owner)));
  }

  private List<ElementClause> concerned(Kind kind) {
    List<ElementClause> concerned = byKind.get(kind);
    if (concerned == null) {
      concerned = clauses.stream().filter(clause -> clause.concerns(kind)).toList();
      byKind.put(kind, concerned);
    }
    return concerned;
  }
}
