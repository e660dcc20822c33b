package org.kparcheck.language.api;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.tree.Element;

/** What a rule says about a pair of elements. The parts are those of a {@link Difference}. */
record RuleOutcome(ChangeType type, String detail, String effect, String remedy) {
  /** A change that needs no advice. */
  static RuleOutcome of(ChangeType type, String detail) {
    return new RuleOutcome(type, detail, "", "");
  }

  Difference at(String element, @Nullable Element place) {
    return at(element, place, Change.NONE);
  }

  Difference at(String element, @Nullable Element place, Change edit) {
    return new Difference(type, element, detail, effect, remedy, place, edit);
  }
}
