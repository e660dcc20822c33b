package org.kparcheck.language.semantic;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Value.Whole;

/** How many values a feature may have. A bound that is not fixed allows any number. */
public final class Multiplicities {
  private final SemanticModel model;
  private final FixedValues values;

  Multiplicities(SemanticModel model, FixedValues values) {
    this.model = model;
    this.values = values;
  }

  /** The bounds that the feature or one that it redefines declares; null if none does. */
  public @Nullable Bounds written(Element feature) {
    return written(feature, null);
  }

  @Nullable Bounds written(Element feature, @Nullable Instance owner) {
    Element declaring = declaring(feature);
    Multiplicity multiplicity = declaring == null ? null : declaring.multiplicity();
    if (declaring == null || multiplicity == null) {
      return null;
    }
    Instance context = owner != null ? owner : values.instances().around(feature);
    long upper = bound(declaring, multiplicity.upper(), context, Bounds.MANY);
    Expression lower = multiplicity.lower();
    return lower == null
        ? Bounds.of(upper)
        : new Bounds(bound(declaring, lower, context, 0), upper);
  }

  /** The written bounds, else {@code [1]} where SysML 7.6.3 implies it, else one or more. */
  public Bounds of(Element feature) {
    Bounds written = written(feature);
    if (written != null) {
      return written;
    }
    boolean isOne = impliesOne(feature);
    for (Element redefined : model.allRedefined(feature)) {
      isOne |= impliesOne(redefined);
    }
    return isOne ? Bounds.ONE : new Bounds(1, Bounds.MANY);
  }

  private @Nullable Element declaring(Element feature) {
    if (feature.multiplicity() != null) {
      return feature;
    }
    for (Element redefined : model.allRedefined(feature)) {
      if (redefined.multiplicity() != null) {
        return redefined;
      }
    }
    return null;
  }

  private long bound(Element holder, Expression bound, Instance context, long ifUnknown) {
    return values.of(holder, bound, context) instanceof Whole whole && whole.value() >= 0
        ? whole.value()
        : ifUnknown;
  }

  private static boolean impliesOne(Element usage) {
    boolean isOfKind =
        usage.is(Kind.ATTRIBUTE_USAGE)
            || usage.is(Kind.PORT_USAGE)
            || (usage.is(Kind.ITEM_USAGE) && !usage.is(Kind.CONNECTION_USAGE));
    return isOfKind
        && !(usage instanceof LibraryElement)
        && !usage.has(Flag.END)
        && (usage.value() == null || usage.reference(Link.TYPING) != null)
        && usage.owningType() != null
        && usage.reference(Link.SUBSETTING) == null
        && usage.reference(Link.REDEFINITION) == null
        && usage.reference(Link.REFERENCE_SUBSETTING) == null;
  }
}
