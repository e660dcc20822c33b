package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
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
  static List<Element> of(FailedName use) {
    Element peer = peer(use, 0);
    if (peer == null || !peer.is(Kind.FEATURE)) {
      return peer == null ? List.of() : List.of(peer);
    }
    List<Element> all = new ArrayList<>(use.model().types(peer));
    all.add(peer);
    all.addAll(use.model().allRedefined(peer));
    return all;
  }

  static boolean is(FailedName use, String libraryType) {
    return of(use).stream().anyMatch(type -> use.model().specializes(type, libraryType));
  }

  /** Whether a unit or a prefix is expected, and the feature is one. */
  static boolean admits(FailedName use, Element feature) {
    return Stream.of(
            "MeasurementReferences::TensorMeasurementReference",
            "MeasurementReferences::UnitPrefix")
        .anyMatch(type -> use.model().specializes(feature, type) && is(use, type));
  }

  /** Whether the feature is a literal of another enumeration than the expected one. */
  static boolean rulesOut(FailedName use, Element feature) {
    return feature.is(Kind.ENUMERATION_USAGE)
        && use.followers().isEmpty()
        && of(use).stream()
            .filter(type -> type.is(Kind.CLASSIFIER) && !(type.isStandard() && type.isAbstract()))
            .anyMatch(type -> !use.model().specializes(feature, type));
  }

  /** The feature that the expression at a level of the use is for, or is compared with. */
  static @Nullable Element peer(FailedName use, int level) {
    Element holder = use.holder();
    List<Expression> expressions = use.expressions();
    if (expressions.isEmpty()) {
      return null;
    }
    for (int i = level + 1; i < expressions.size(); i++) {
      Expression inner = expressions.get(i - 1);
      Expression outer = expressions.get(i);
      if (outer.form() == Form.OPERATOR && COMPARISONS.contains(outer.text())) {
        return use.model().result(holder, outer.operand(outer.operand(0) == inner ? 1 : 0));
      } else if (outer.form() == Form.NAMED_ARGUMENT) {
        return use.model().parameter(holder, expressions.get(i + 1), outer);
      } else if (outer.form() == Form.INVOCATION || outer.form() == Form.CONSTRUCTOR) {
        return parameter(use, holder, outer, outer.operands().indexOf(inner));
      } else if (!outer.isOperator(",")
          && !outer.isOperator("??")
          && !(outer.isOperator("if") && outer.operand(0) != inner)) {
        return null;
      }
    }
    Element owner = holder.owner();
    if (owner != null && owner.is(Kind.ASSIGNMENT_ACTION_USAGE) && holder.has(Flag.IMPLICIT)) {
      return use.model().target(owner, Link.REFERENT);
    }
    return owner != null && holder.role() == Role.RESULT_EXPRESSION
        ? use.model().firstFeature(owner, Selection.RESULT)
        : holder;
  }

  private static @Nullable Element parameter(
      FailedName use, Element holder, Expression call, int position) {
    Element called = use.model().target(holder, call);
    if (called == null) {
      return null;
    }
    Selection selection = call.form() == Form.INVOCATION ? Selection.PARAMETERS : Selection.ALL;
    return use.model().features(called, selection).stream()
        .filter(parameter -> parameter.direction() != Direction.OUT)
        .skip(position)
        .findFirst()
        .orElse(null);
  }
}
