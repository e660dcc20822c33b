package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** What the place of a value says of its type: a feature, a comparison, a parameter. */
final class ExpectedType {
  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "===", "!==", "<", ">", "<=", ">=");

  private ExpectedType() {}

  /** The feature that the value is for or is compared with, and that feature's types. */
  static List<Element> of(SemanticModel model, Use use) {
    Element peer = peer(model, use);
    if (peer == null || !peer.is(Kind.FEATURE)) {
      return peer == null ? List.of() : List.of(peer);
    }
    List<Element> all = new ArrayList<>(model.types(peer));
    all.add(peer);
    all.addAll(model.allRedefined(peer));
    return all;
  }

  static boolean is(SemanticModel model, Use use, String libraryType) {
    return of(model, use).stream().anyMatch(type -> model.specializes(type, libraryType));
  }

  /** Whether a unit or a prefix is expected, and the feature is one. */
  static boolean admits(SemanticModel model, Use use, Element feature) {
    return Stream.of(
            "MeasurementReferences::TensorMeasurementReference",
            "MeasurementReferences::UnitPrefix")
        .anyMatch(type -> model.specializes(feature, type) && is(model, use, type));
  }

  /** Whether the feature is a literal of another enumeration than the expected one. */
  static boolean rulesOut(SemanticModel model, Use use, Element feature) {
    return feature.is(Kind.ENUMERATION_USAGE)
        && use.followers().isEmpty()
        && of(model, use).stream()
            .filter(type -> type.is(Kind.CLASSIFIER) && !(type.isStandard() && type.isAbstract()))
            .anyMatch(type -> !model.specializes(feature, type));
  }

  private static @Nullable Element peer(SemanticModel model, Use use) {
    Element holder = use.holder();
    List<Expression> expressions = use.expressions();
    if (expressions.isEmpty()) {
      return otherEndOfBinding(model, holder);
    }
    for (int i = 1; i < expressions.size(); i++) {
      Expression inner = expressions.get(i - 1);
      Expression outer = expressions.get(i);
      if (outer.form() == Form.OPERATOR && COMPARISONS.contains(outer.text())) {
        return model.result(holder, outer.operand(outer.operand(0) == inner ? 1 : 0));
      } else if (outer.form() == Form.NAMED_ARGUMENT) {
        return model.parameter(holder, expressions.get(i + 1), outer);
      } else if (outer.form() == Form.INVOCATION || outer.form() == Form.CONSTRUCTOR) {
        return parameter(model, holder, outer, outer.operands().indexOf(inner));
      } else if (!outer.isOperator(",")
          && !outer.isOperator("??")
          && !(outer.isOperator("if") && outer.operand(0) != inner)) {
        return null;
      }
    }
    Element owner = holder.owner();
    if (owner != null && owner.is(Kind.ASSIGNMENT_ACTION_USAGE) && holder.has(Flag.IMPLICIT)) {
      return model.target(owner, Link.REFERENT);
    }
    return owner != null && holder.role() == Role.RESULT_EXPRESSION
        ? model.firstFeature(owner, Selection.RESULT)
        : holder;
  }

  private static @Nullable Element parameter(
      SemanticModel model, Element holder, Expression call, int position) {
    Element called = model.target(holder, call);
    if (called == null) {
      return null;
    }
    Selection selection = call.form() == Form.INVOCATION ? Selection.PARAMETERS : Selection.ALL;
    return model.features(called, selection).stream()
        .filter(parameter -> parameter.direction() != Direction.OUT)
        .skip(position)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Element otherEndOfBinding(SemanticModel model, Element end) {
    Element binding = end.owner();
    if (binding == null || !binding.is(Kind.BINDING_CONNECTOR)) {
      return null;
    }
    return Selection.ENDS.ownedBy(binding).stream()
        .filter(other -> other != end)
        .findFirst()
        .map(other -> model.target(other, Link.REFERENCE_SUBSETTING))
        .orElse(null);
  }
}
