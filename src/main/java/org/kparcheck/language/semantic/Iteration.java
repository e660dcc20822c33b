package org.kparcheck.language.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** The sequence whose items an untyped loop variable, or parameter of a body, takes in turn. */
record Iteration(Element holder, Expression sequence) {
  /** Null for any other feature. */
  static @Nullable Iteration of(SemanticModel model, Element variable) {
    Element owner = variable.owner();
    if (owner == null || variable.isStandard() || !variable.references().isEmpty()) {
      return null;
    } else if (variable.role() == Role.LOOP_VARIABLE) {
      Element parameter = owner.member(Role.PARAMETER);
      Expression sequence = parameter == null ? null : parameter.value();
      return parameter == null || sequence == null ? null : new Iteration(parameter, sequence);
    }
    Element holder = owner.owner();
    Expression value = holder == null ? null : holder.value();
    if (holder == null
        || value == null
        || !owner.is(Kind.EXPRESSION)
        || variable.direction() != Direction.IN
        || variable.has(Flag.HAS_VALUE)) {
      return null;
    }
    Expression call = callWith(model, owner, value);
    return call != null && takesItems(model, holder, call, owner, variable)
        ? new Iteration(holder, call.operand(0))
        : null;
  }

  /** The expression whose two operands are a sequence and this body. */
  private static @Nullable Expression callWith(
      SemanticModel model, Element body, Expression expression) {
    model.spend(1);
    List<Expression> operands = expression.operands();
    Expression call = operands.size() == 2 && operands.get(1).body() == body ? expression : null;
    for (int i = 0; call == null && i < operands.size(); i++) {
      call = callWith(model, body, operands.get(i));
    }
    return call;
  }

  private static boolean takesItems(
      SemanticModel model, Element holder, Expression call, Element body, Element parameter) {
    int position = Parameters.inputs(model, body).indexOf(parameter);
    String function =
        call.form() == Expression.Form.OPERATOR
            ? call.text()
            : LibraryCalls.name(model.target(holder, call));
    return switch (function == null ? "" : function) {
      case "collect", "select", "selectOne", "reject", "forAll", "exists", "minimize", "maximize" ->
          position == 0;
      // The first parameter holds the result so far, which may be of another dimension.
      case "reduce" -> position == 1;
      default -> false;
    };
  }
}
