package org.kparcheck.language.constraints;

import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** A clause about declared elements, as opposed to inline expressions. */
abstract class ElementClause extends Clause {
  ElementClause(ClauseContext context, Definitions definitions) {
    super(context, definitions);
  }

  /** Whether {@link #check} has anything to say about elements of a kind. */
  abstract boolean concerns(Kind kind);

  /** Is given only elements whose names all resolved. */
  abstract void check(Element element);
}
