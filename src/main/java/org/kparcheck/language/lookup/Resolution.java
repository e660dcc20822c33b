package org.kparcheck.language.lookup;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;

/** What a qualified name or a feature chain stands for. */
public sealed interface Resolution {
  /** The caveat is that of the first segment that has one. */
  record Found(Element element, @Nullable Caveat caveat) implements Resolution {}

  /** The segment at which the look-up stopped, where it was sought, and as what. */
  record NotFound(Name segment, Scope scope, Kind wanted) implements Resolution {}

  /** The name stands for an element, but not for one that can be used there. */
  record WrongKind(Name segment, Element element, Kind wanted) implements Resolution {}

  /** Why a name that was found deserves a warning. */
  sealed interface Caveat {}

  /** Two imports bring a segment's name; the rival is the element that was not chosen. */
  record Ambiguity(Name segment, Element rival) implements Caveat {}

  /**
   * The segment is another file's top-level alias or short name, which the reference cannot see.
   */
  record SecondName(Name segment, Element element) implements Caveat {}
}
