package org.kparcheck.language.api;

import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Visibility;

/**
 * One name of a namespace.
 *
 * @param namespace the one that declares the name
 * @param visibility private too for a protected member that no subtype can inherit
 * @param declaration the element itself, its alias, or the import that brings it
 */
record ApiMember(
    ApiElement namespace, ApiElement element, Visibility visibility, Element declaration) {

  boolean isVisible() {
    return visibility != Visibility.PRIVATE;
  }

  boolean isImported() {
    return declaration.is(Kind.IMPORT);
  }

  /** Whether this is where the element is declared, and not an alias or an import of it. */
  boolean isOwning() {
    return !isImported() && declaration.kind() != Kind.MEMBERSHIP;
  }
}
