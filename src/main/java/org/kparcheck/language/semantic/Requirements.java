package org.kparcheck.language.semantic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** A requirement holds if its assumptions imply its required constraints (SysML 7.21). */
public final class Requirements {
  private Requirements() {}

  public static boolean isRequirement(Element element) {
    return element.is(Kind.REQUIREMENT_USAGE) || element.is(Kind.REQUIREMENT_DEFINITION);
  }

  /** Whether a constraint is a requirement, or refers to one as {@code require r;} does. */
  public static boolean checksRequirement(SemanticModel model, Element constraint) {
    return isRequirement(constraint)
        || model.specializes(constraint, "Requirements::RequirementCheck");
  }

  /**
   * The feature that an expression names. In {@code satisfy r by rover}, a subject that is also
   * called {@code rover} hides the part, and yet the part is meant.
   */
  static @Nullable Element target(SemanticModel model, Element holder, Expression name) {
    Element target = model.target(holder, name);
    Element satisfy = holder.owner();
    Reference reference = name.reference();
    if (target == null
        || satisfy == null
        || reference == null
        || !satisfy.is(Kind.SATISFY_REQUIREMENT_USAGE)
        || !holder.has(Flag.IMPLICIT)
        || Instances.links(target).get(0).role() != Role.SUBJECT) {
      return target;
    }
    return model.resolve(holder, reference, Scope.outward(satisfy.owner()), Kind.FEATURE)
            instanceof Resolution.Found found
        ? found.element()
        : null;
  }

  static List<Element> assumed(List<Element> features) {
    List<Element> assumed = new ArrayList<>();
    for (Element feature : features) {
      if (feature.role() == Role.ASSUMED) {
        assumed.add(feature);
      }
    }
    return assumed;
  }

  /** The required constraints and the nested requirements among the features of a requirement. */
  public static List<Element> required(List<Element> features) {
    List<Element> required = new ArrayList<>();
    for (Element feature : features) {
      boolean isNested =
          feature.role() == Role.FEATURE
              && feature.kind() == Kind.REQUIREMENT_USAGE
              && feature.isComposite()
              && !feature.isAbstract()
              && feature.multiplicity() == null;
      if (isNested || feature.role() == Role.REQUIRED) {
        required.add(feature);
      }
    }
    return required;
  }
}
