package org.kparcheck.language.semantic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.value.Value;

/**
 * Any one thing that a type or a usage describes, or one call of a function. Its features have the
 * values that this element fixes, with the element's own redefinitions.
 */
public final class Instance implements Value {
  private final Element element;
  final @Nullable Instance outer;

  /** Whether it stands for a call, whose parameters take their defaults. */
  final boolean isCall;

  /** By the most specific feature, in the order in which they were first needed. */
  final Map<Element, Value> values = new LinkedHashMap<>(4);

  final Map<Element, Instance> parts = new HashMap<>(4);

  Instance(Element element, @Nullable Instance outer, boolean isCall) {
    this.element = element;
    this.outer = outer;
    this.isCall = isCall;
  }

  public Element element() {
    return element;
  }

  /** Another instance of the same element, for which nothing has been evaluated yet. */
  public Instance fresh() {
    return new Instance(element, outer, isCall);
  }

  /** The last feature declared inside the element whose own value was needed here or in a part. */
  public @Nullable Element lastValueUsedInside(Element declaration) {
    Element last = null;
    for (Instance part : parts.values()) {
      Element inPart = part.lastValueUsedInside(declaration);
      last = inPart != null && (last == null || inPart.start() > last.start()) ? inPart : last;
    }
    for (Element feature : values.keySet()) {
      if (feature.value() != null && isInside(feature, declaration)) {
        last = feature;
      }
    }
    return last;
  }

  /** Whether an element is the other, or is declared inside it. */
  public static boolean isInside(Element element, Element outer) {
    Element at = element;
    while (at != null && at != outer) {
      at = at.owner();
    }
    return at != null;
  }
}
