package org.kparcheck.language.lookup;

import org.kparcheck.language.tree.Element;

/** The direct supertypes of a type: first those that it declares, then the implied ones. */
public interface Supertypes {
  int size();

  /** How many of the supertypes are written in the declaration. */
  int declared();

  Element type(int index);
}
