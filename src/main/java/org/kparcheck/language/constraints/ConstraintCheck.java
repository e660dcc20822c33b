package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.Expression;
import org.kparcheck.language.model.Kind;
import org.kparcheck.language.model.Problem;
import org.kparcheck.language.model.Reference;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.Walk;

/** Runs every clause on the elements and expressions of the files that it walks. */
public final class ConstraintCheck extends Walk {
  private final Model model;
  private final ExpressionClause expressions;
  private final List<Clause> clauses;
  private final Map<Kind, List<Clause>> byKind = new EnumMap<>(Kind.class);

  public ConstraintCheck(Model model, List<Problem> problems) {
    Context context = new Context(model, problems);
    this.model = model;
    this.expressions = new ExpressionClause(context);
    this.clauses =
        List.of(
            new RootClause(context),
            new TypeClause(context),
            new FeatureClause(context),
            new CrossingClause(context),
            new SubsettingClause(context),
            new ClassifierClause(context),
            new ConnectorClause(context),
            new FunctionClause(context),
            expressions,
            new ValueClause(context),
            new MetadataClause(context),
            new UsageClause(context),
            new UsageTypeClause(context),
            new StructureClause(context),
            new ActionClause(context),
            new ControlNodeClause(context),
            new StateClause(context),
            new RequirementClause(context),
            new ViewClause(context));
  }

  /** Every constraint that is known, checked or not. */
  public static List<Constraint> catalogue() {
    List<Constraint> all = new ArrayList<>();
    for (Clause clause :
        new ConstraintCheck(new Model(List.of(), StandardLibrary.empty()), List.of()).clauses) {
      all.addAll(clause.constraints());
    }
    return all;
  }

  @Override
  protected void element(Element element) {
    if (isResolved(element)) {
      List<Clause> concerned = concerned(element.kind());
      for (int i = 0; i < concerned.size(); i++) {
        concerned.get(i).check(element);
      }
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    expressions.check(holder, expression);
  }

  /** Nothing is reported on an element that lacks a supertype, or whose owner does. */
  private boolean isResolved(Element element) {
    List<Reference> references = element.references();
    for (int i = 0; i < references.size(); i++) {
      if (model.references.target(element, references.get(i)) == null) {
        return false;
      }
    }
    Element owner = element.owningType();
    return !element.is(Kind.TYPE)
        || !element.isScope()
        || (model.inheritance.isComplete(element)
            && (owner == null || model.inheritance.isComplete(owner)));
  }

  private List<Clause> concerned(Kind kind) {
    List<Clause> concerned = byKind.get(kind);
    if (concerned == null) {
      concerned = new ArrayList<>();
      for (Clause clause : clauses) {
        if (clause.concerns(kind)) {
          concerned.add(clause);
        }
      }
      byKind.put(kind, concerned);
    }
    return concerned;
  }
}
