package org.kparcheck.language.semantic;

import java.util.List;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.value.Value;

/** The result of an evaluation that cannot have one. All that is computed from it is the same. */
public sealed interface Undefined extends Value {
  /** A division or a remainder whose second operand is zero. */
  record DivisionByZero(Element holder, Expression division) implements Undefined {}

  /** Features with values of which each needs the next, and the last the first. */
  record ValueCycle(List<Element> features) implements Undefined {}
}
