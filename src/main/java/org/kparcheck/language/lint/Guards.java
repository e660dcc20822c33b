package org.kparcheck.language.lint;

import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;

/** Tells what is evaluated or performed only under a condition, and so may never be. */
final class Guards {
  private Guards() {}

  /**
   * Whether an element lies in a branch, a loop, a transition or an action that a guard may lead
   * to.
   */
  static boolean isGuarded(Element element) {
    for (Element at = element.owner(); at != null; at = at.owner()) {
      Element outer = at.owner();
      if (at.is(Kind.IF_ACTION_USAGE)
          || isOptional(at)
          || at.is(Kind.LOOP_ACTION_USAGE)
          || at.is(Kind.TRANSITION_USAGE)
          || (at.is(Kind.ACTION_USAGE) && outer != null && hasTransition(outer))) {
        return true;
      }
    }
    return false;
  }

  /** The same for a part of an element's value, which a conditional operator may guard too. */
  static boolean isGuarded(Element holder, Expression part) {
    Expression value = holder.value();
    return isGuarded(holder) || (value != null && isInBranch(value, part));
  }

  private static boolean isInBranch(Expression whole, Expression part) {
    for (int i = 0; i < whole.operands().size(); i++) {
      Expression operand = whole.operand(i);
      if (operand.start() <= part.start() && part.end() <= operand.end()) {
        boolean isBranch = i > 0 && isConditional(whole.text());
        return isBranch || whole.isOperator("??") || isInBranch(operand, part);
      }
    }
    return false;
  }

  private static boolean isConditional(String operator) {
    return switch (operator) {
      case "if", "or", "implies", "and" -> true;
      default -> false;
    };
  }

  /** A feature such as {@code r = if c ? x else null} may have no value, and so no members. */
  private static boolean isOptional(Element feature) {
    Expression value = feature.value();
    return value != null && value.isOperator("if");
  }

  private static boolean hasTransition(Element body) {
    return body.members().stream().anyMatch(member -> member.is(Kind.TRANSITION_USAGE));
  }
}
