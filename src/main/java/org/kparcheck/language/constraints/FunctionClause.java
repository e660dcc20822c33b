package org.kparcheck.language.constraints;

import java.util.List;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** KerML 8.3.4.7: functions and the expressions that are declared. */
final class FunctionClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint EXPRESSION_BODY =
      DEFINED.error(
          "validateExpressionResultExpressionMembership",
          "8.3.4.7.3",
          "An expression, calculation or constraint has at most one result expression, its own or an inherited one.");
  private static final Constraint EXPRESSION_RESULT =
      DEFINED.error(
          "validateExpressionResultParameterMembership",
          "8.3.4.7.3",
          "An expression, calculation or constraint has one `return`.");
  private static final Constraint FUNCTION_BODY =
      DEFINED.error(
          "validateFunctionResultExpressionMembership",
          "8.3.4.7.4",
          "A function has at most one result expression, its own or an inherited one.");
  private static final Constraint FUNCTION_RESULT =
      DEFINED.error(
          "validateFunctionResultParameterMembership", "8.3.4.7.4", "A function has one `return`.");

  static {
    DEFINED.impossible(
        "validateResultExpressionMembershipOwningType",
        "8.3.4.7.7",
        "Only the body of a function or an expression may end in an expression; elsewhere it is a syntax error.");
    DEFINED.impossible(
        "validateReturnParameterMembershipOwningType",
        "8.3.4.7.8",
        "Only the body of a function or an expression allows `return`; elsewhere it is a syntax error.");
  }

  FunctionClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.FUNCTION) || kind.is(Kind.EXPRESSION);
  }

  @Override
  void check(Element function) {
    if (!function.isScope()) {
      return;
    }
    boolean isFunction = function.is(Kind.FUNCTION);
    // What a value lends to an expression is its result, without the result expression.
    if (function.value() == null || model.generals(function).declared() > 0) {
      atMostOne(
          isFunction ? FUNCTION_BODY : EXPRESSION_BODY,
          function,
          Selection.RESULT_EXPRESSION,
          "result expression");
    }
    List<Element> results = Selection.RESULT.ownedBy(function);
    for (int i = 1; i < results.size(); i++) {
      Element extra = results.get(i);
      report(
          isFunction ? FUNCTION_RESULT : EXPRESSION_RESULT,
          at(extra),
          enclosing(function) + " has more than one `return`",
          "keep one, and declare the others with `out`");
    }
  }
}
