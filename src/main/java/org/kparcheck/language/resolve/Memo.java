package org.kparcheck.language.resolve;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;

/** What has been worked out about one element. */
final class Memo {
  @Nullable MemberIndex index;
  @Nullable Generals generals;
  Element @Nullable [] supertypes;
  @Nullable List<Element> types;
  @Nullable Boolean complete;
  @Nullable NameSieve namesPassedOn;
  @Nullable Rare rare;

  /** The place among the owner's ends or parameters, from 1; 0 until they are counted. */
  int position;

  /** What few elements need, apart so that the others stay small. */
  static final class Rare {
    @Nullable Map<Element, Element> redefiners;
    @Nullable Map<Selection, List<Element>> selections;
    @Nullable Element conjugatedPort;
    @Nullable NestedIndex nested;
  }

  static Memo of(Element element) {
    if (element.memo() instanceof Memo memo) {
      return memo;
    }
    Memo memo = new Memo();
    element.setMemo(memo);
    return memo;
  }

  Rare rare() {
    if (rare == null) {
      rare = new Rare();
    }
    return rare;
  }
}
