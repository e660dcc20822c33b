package org.kparcheck.language.semantic;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;

/** Whether an expression is model-level evaluable (KerML 8.3.4.8). A name that is unknown is. */
public final class Evaluability extends ValueAnalysis<Conformance> {
  /** The first of the worst parts of an expression. */
  public record Obstacle(Expression part, Conformance verdict) {}

  private static final Set<String> NOT_EVALUABLE = Set.of("all", "~", "[");

  /** The operators of KerML tables 5 and 7 whose functions have words for names. */
  private static final Set<String> WORD_OPERATORS =
      Set.of(
          "not", "xor", "and", "or", "implies", "if", "select", "collect", "istype", "hastype",
          "as", "meta");

  /** Their functions depend on nothing but the arguments, so a tool could evaluate them. */
  private static final Set<String> FUNCTION_PACKAGES =
      Set.of(
          "BaseFunctions",
          "DataFunctions",
          "ControlFunctions",
          "ScalarFunctions",
          "BooleanFunctions",
          "NumericalFunctions",
          "SequenceFunctions",
          "StringFunctions",
          "CollectionFunctions");

  private final SemanticModel model;
  private final Featuring featuring;

  public Evaluability(SemanticModel model) {
    super(Conformance.BROKEN, Conformance.MET);
    this.model = model;
    this.featuring = model.featuring();
  }

  @Override
  public Conformance of(Element holder, Expression expression) {
    Obstacle obstacle = obstacle(holder, expression);
    return obstacle == null ? Conformance.MET : obstacle.verdict();
  }

  public @Nullable Obstacle obstacle(Element holder, Expression expression) {
    model.spend(1);
    Conformance verdict =
        switch (expression.form()) {
          case REFERENCE -> ofFeature(model.target(holder, expression));
          case INVOCATION -> ofFunction(model.target(holder, expression));
          case OPERATOR -> Conformance.of(!NOT_EVALUABLE.contains(expression.text()));
          case BODY -> ofBody(Objects.requireNonNull(expression.body()));
          default -> Conformance.MET;
        };
    Obstacle worst = verdict == Conformance.MET ? null : new Obstacle(expression, verdict);
    for (Expression operand : expression.operands()) {
      Obstacle inner = obstacle(holder, operand);
      if (inner != null && (worst == null || inner.verdict().compareTo(worst.verdict()) > 0)) {
        worst = inner;
      }
    }
    return worst;
  }

  @FollowsReference(Deviation.LIBRARY_FEATURE_REACH)
  public Conformance ofFeature(@Nullable Element feature) {
    // To the reference implementation no type features those of the libraries, such as `self`.
    if (feature == null || feature.isStandard()) {
      return Conformance.MET;
    }
    Element owner = feature.owningType();
    if (owner != null
        && (owner.is(Kind.METACLASS)
            || owner.is(Kind.METADATA_FEATURE)
            || feature == model.library("Base::Anything::self"))) {
      return Conformance.MET;
    }
    if (!featuring.featuringTypes(feature).isEmpty()) {
      return owner != null && Featuring.isExpressionBody(owner)
          ? Conformance.NOT_PORTABLE
          : Conformance.BROKEN;
    }
    Expression value = feature.value();
    return value == null || feature.role() == Role.VARIANT
        ? Conformance.MET
        : ofValue(feature, value);
  }

  @FollowsReference(Deviation.ONLY_OPERATORS_ARE_EVALUATED)
  private Conformance ofFunction(@Nullable Element function) {
    if (function == null) {
      return Conformance.MET;
    }
    Element owner = function.owner();
    String library = owner != null && owner.has(Flag.STANDARD) ? owner.name() : null;
    String name = function.name();
    if (library == null || name == null || !FUNCTION_PACKAGES.contains(library)) {
      return Conformance.BROKEN;
    }
    boolean isOperator =
        (!Name.isBasic(name) || WORD_OPERATORS.contains(name)) && !NOT_EVALUABLE.contains(name);
    return isOperator && model.operatorFunction(name) == function
        ? Conformance.MET
        : Conformance.NOT_PORTABLE;
  }

  /** KerML 8.3.4.7.3: the result expression is evaluable, and no parameter has a value. */
  private Conformance ofBody(Element body) {
    Conformance verdict = Conformance.MET;
    for (Element member : body.members()) {
      Expression value = member.value();
      if (value != null && member.role() == Role.RESULT_EXPRESSION) {
        verdict = verdict.and(ofValue(member, value));
      } else if (value != null && member.isParameter()) {
        verdict = verdict.and(Conformance.NOT_PORTABLE);
      }
    }
    return verdict;
  }
}
