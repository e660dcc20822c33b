package org.kparcheck.language.lint;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;

/**
 * What a feature is given.
 *
 * @param value null where a connector binds another feature to it
 */
record Supply(
    Way way,
    Element feature,
    ExpressionType wanted,
    ExpressionType given,
    Element holder,
    @Nullable Expression value,
    LintPlace place) {

  /** How the feature gets it, with the words that come before what it gets. */
  enum Way {
    VALUE("its value is"),
    ARGUMENT("the argument is"),
    RESULT("it is computed as"),
    ASSIGNMENT("it is assigned"),
    BINDING("it is bound to"),
    SUBJECT("it is given");

    final String verb;

    Way(String verb) {
      this.verb = verb;
    }
  }

  /** The same for one item of a sequence, or one branch of a conditional. */
  Supply part(Expression part, ExpressionType type) {
    return new Supply(way, feature, wanted, type, holder, part, LintPlace.of(holder, part));
  }
}
