package org.kparcheck.language.semantic;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.MeasurementUnit;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;

/** The part of {@link FixedValues} that decides where a feature gets its value from. */
final class FeatureValues {
  private final SemanticModel model;
  private final FixedValues values;
  private final Calls calls;
  private final Bindings bindings;

  FeatureValues(SemanticModel model, FixedValues values, Calls calls) {
    this.model = model;
    this.values = values;
    this.calls = calls;
    bindings = new Bindings(model, values);
  }

  Value compute(Instance instance, Element feature) {
    if (feature.owningType() == null) {
      MeasurementUnit unit = values.units().of(feature);
      if (unit != null) {
        return unit;
      }
    }
    if (!model.isComplete(feature) || Parameters.isMisplaced(model, feature)) {
      return UNKNOWN;
    }
    Element valued = valued(feature);
    if (valued instanceof LibraryElement) {
      return values.units().constant(valued);
    } else if (valued != null) {
      boolean isFixed =
          !valued.has(Flag.INITIAL_VALUE)
              && (!valued.has(Flag.DEFAULT_VALUE) || (instance.isCall && valued.isParameter()))
              && !isAssigned(valued);
      return isFixed ? values.written(valued, instance) : UNKNOWN;
    } else if (feature.role() == Role.RETURN) {
      return calls.resultExpression(instance);
    } else if (feature instanceof LibraryElement && feature.owningType() != null) {
      return UNKNOWN;
    } else if (feature instanceof LibraryElement
        && values.units().constant(feature) instanceof Real real) {
      return real;
    }
    Value implied = feature.role() == Role.SUBJECT ? impliedSubject(instance, feature) : null;
    return implied != null ? implied : withoutValue(instance, feature);
  }

  /**
   * Whether an {@code assign} in the feature's own file sets its name. Authors often write {@code
   * =} for {@code :=} on such a feature.
   */
  private boolean isAssigned(Element feature) {
    Root root = feature.root();
    Set<String> names = root == null ? Set.of() : root.assignedNames();
    return !names.isEmpty() && names.contains(model.name(feature));
  }

  @Nullable Element valued(Element feature) {
    if (feature.has(Flag.HAS_VALUE)) {
      return feature;
    }
    for (Element redefined : model.allRedefined(feature)) {
      if (redefined.has(Flag.HAS_VALUE) && !(redefined instanceof LibraryElement)) {
        return redefined;
      }
    }
    return null;
  }

  /** A nested requirement has its owner's subject, and a bare {@code satisfy} its owner. */
  private @Nullable Value impliedSubject(Instance requirement, Element subject) {
    Instance outer = requirement.outer;
    Value candidate = null;
    if (outer != null && requirement.element().is(Kind.SATISFY_REQUIREMENT_USAGE)) {
      candidate = outer;
    } else if (outer != null && Requirements.isRequirement(outer.element())) {
      Element outerSubject = model.firstFeature(outer.element(), Selection.SUBJECT);
      candidate = outerSubject == null ? null : values.valueIn(outer, outerSubject);
    }
    if (candidate instanceof Instance instance) {
      for (Element type : model.types(subject)) {
        if (!model.specializes(instance.element(), type)) {
          return null;
        }
      }
      // What the subject's own body fixes would be lost.
      return subject.members().isEmpty() ? instance : null;
    }
    return null;
  }

  private Value withoutValue(Instance instance, Element feature) {
    Element referenced = model.target(feature, Link.REFERENCE_SUBSETTING);
    if (referenced != null
        && feature.members().isEmpty()
        && !feature.is(Kind.STEP)
        && feature.role() != Role.VARIANT) {
      return values.path(feature, Instances.links(referenced), instance);
    }
    Value bound = bindings.valueOf(instance, feature);
    if (bound != UNKNOWN) {
      return bound;
    }
    Bounds bounds = values.multiplicities().written(feature, instance);
    Instance one = values.part(instance, feature);
    if (bounds == null || bounds.are(1, 1)) {
      return one;
    }
    return bounds.lower() == bounds.upper()
            && bounds.upper() <= Operators.LONGEST
            && values.spend((int) bounds.upper())
        ? new Sequence(Collections.nCopies((int) bounds.upper(), one))
        : UNKNOWN;
  }
}
