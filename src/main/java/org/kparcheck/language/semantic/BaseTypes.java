package org.kparcheck.language.semantic;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** What semantic metadata makes an annotated type specialize (KerML 9.2.16.2.3). */
public final class BaseTypes {
  private BaseTypes() {}

  /** The base type that a metaclass gives to whatever it annotates, if it has a fixed one. */
  public static @Nullable Element of(SemanticModel model, Element metaclass) {
    Element feature =
        model.specializes(metaclass, "Metaobjects::SemanticMetadata")
            ? model.member(metaclass, "baseType", Kind.FEATURE)
            : null;
    return feature == null ? null : model.resolver.evaluator.constantElement(feature);
  }
}
