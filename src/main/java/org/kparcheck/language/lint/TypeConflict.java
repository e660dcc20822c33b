package org.kparcheck.language.lint;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;

/**
 * A value that does not fit the feature that takes it, or the operand beside it.
 *
 * @param value the expression of the given type, if there is one
 * @param feature the feature that takes it; null for an operand
 */
record TypeConflict(
    Compatibility.Mismatch mismatch,
    ExpressionType wanted,
    ExpressionType given,
    Element holder,
    @Nullable Expression value,
    @Nullable Element feature,
    LintPlace place,
    String message) {}
