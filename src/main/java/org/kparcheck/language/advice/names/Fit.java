package org.kparcheck.language.advice.names;

import java.util.List;
import org.kparcheck.language.advice.Keyword;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;

/** How well the kind of an element suits the place of a name. */
enum Fit {
  NONE,
  /** It would resolve, or nearly, but leave another mistake to fix. */
  LOOSE,
  EXACT;

  static Fit of(FailedName use, Element member) {
    Element element = use.model().aliased(member);
    if (element == null) {
      return NONE;
    }
    Element last = element;
    boolean isLoose = false;
    List<Name> followers = use.followers();
    use.model().spend(1 + followers.size());
    for (Name follower : followers) {
      Element next =
          use.model().find(follower.text(), new Scope(Scope.Mode.MEMBER, last), Kind.ELEMENT);
      boolean isRightKind = last.is(follower.followsDot() ? Kind.FEATURE : Kind.NAMESPACE);
      if (next == null) {
        return isRightKind && !element.isStandard() ? LOOSE : NONE;
      }
      // After a feature, `::` is seldom meant to reach a member of its type.
      boolean isOdd = !follower.followsDot() && last.is(Kind.FEATURE) && next.owner() != last;
      isLoose |= !isRightKind || isOdd;
      last = next;
    }
    Fit fit = last == use.holder() ? NONE : ofLast(use, last);
    isLoose |= use.standsAlone() && isOutOfReach(use, element);
    return isLoose && fit == EXACT ? LOOSE : fit;
  }

  /** A definition sees the features of the type around it, but cannot use them. */
  static boolean isOutOfReach(FailedName use, Element feature) {
    Element type = feature.owningType();
    Element definition = null;
    for (Element at = use.holder(); at != null && type != null; at = at.owner()) {
      if (at == type) {
        return definition != null && !use.model().specializes(definition, type);
      }
      definition = definition == null && at.is(Kind.CLASSIFIER) ? at : definition;
    }
    return false;
  }

  static boolean isUnit(SemanticModel model, Element element) {
    return element.is(Kind.FEATURE)
        && model.specializes(element, "MeasurementReferences::TensorMeasurementReference");
  }

  static boolean isVariant(Element element) {
    return element.role() == Role.VARIANT || element.is(Kind.ENUMERATION_USAGE);
  }

  private static Fit ofLast(FailedName use, Element element) {
    return switch (use.purpose()) {
      case TYPE -> asType(use, element);
      case SUPERTYPE -> asSupertype(use.holder(), element);
      case FEATURE -> asFeature(use, element);
      case VALUE, BOUND -> asValue(use, element);
      case UNIT -> exactIf(isUnit(use.model(), element));
      case FUNCTION -> exactIf(element.is(Kind.BEHAVIOR) || element.is(Kind.STEP));
      case PARAMETER -> exactIf(element.is(Kind.FEATURE) && element.role() != Role.RETURN);
      case ELEMENT ->
          exactIf(
              element.is(use.reference().link().target())
                  && (!element.isStandard() || mayBeStandard(use, element)));
    };
  }

  /** A comment or a dependency is about the author's own elements, and `::*` follows a package. */
  private static boolean mayBeStandard(FailedName use, Element element) {
    Link link = use.reference().link();
    return link != Link.ANNOTATION
        && !use.holder().is(Kind.DEPENDENCY)
        && (link != Link.NAMESPACE_IMPORT
            || element.is(Kind.PACKAGE)
            || element.is(Kind.ENUMERATION_DEFINITION));
  }

  /** A package's usage may only lack its {@code def}. */
  private static Fit asDefinition(Element usage) {
    boolean isInPackage = usage.is(Kind.FEATURE) && usage.owningType() == null;
    return looseIf(isInPackage && !usage.isStandard() && !isVariant(usage));
  }

  private static Fit asType(FailedName use, Element type) {
    if (!type.is(Kind.CLASSIFIER)) {
      return asDefinition(type);
    }
    if (use.reference().isConjugated()) {
      return exactIf(type.is(Kind.PORT_DEFINITION));
    }
    Element holder = use.holder();
    if (!use.expressions().isEmpty()) {
      return exactIf(!(type.isStandard() && type.is(Kind.FUNCTION)));
    }
    Keyword keyword = Keyword.of(holder);
    if (keyword != null) {
      boolean isNear =
          !type.isStandard() || (type.is(Kind.DATA_TYPE) && holder.is(Kind.ITEM_USAGE));
      return type.is(keyword.type()) ? EXACT : looseIf(isNear);
    }
    return exactIf(
        !type.isStandard()
            || !(type.is(Kind.METACLASS) || (type.is(Kind.FUNCTION) && !holder.is(Kind.STEP))));
  }

  private static Fit asSupertype(Element holder, Element type) {
    if (!type.is(Kind.CLASSIFIER)) {
      return asDefinition(type);
    }
    boolean isAkin = holder.is(type.kind()) || type.is(holder.kind());
    return isAkin ? EXACT : looseIf(!type.isStandard());
  }

  private static Fit asFeature(FailedName use, Element element) {
    Element holder = use.holder();
    Link link = use.reference().link();
    if (!element.is(Kind.FEATURE)) {
      // It may be meant as the type, as in `part car :> Car` or `perform Brew`.
      boolean mayBeType =
          link == Link.SUBSETTING || (link == Link.REFERENCE_SUBSETTING && !element.isStandard());
      return looseIf(mayBeType && asType(use, element) == EXACT);
    }
    if (isLibraryValue(element) && link != Link.SUBSETTING && link != Link.REDEFINITION) {
      return NONE;
    }
    Element owner = holder.owner();
    boolean isInSequence =
        (link == Link.REFERENT && !holder.is(Kind.ASSIGNMENT_ACTION_USAGE))
            || (holder.has(Flag.END) && owner != null && owner.is(Kind.SUCCESSION));
    if (isInSequence) {
      return exactIf(!element.is(Kind.ATTRIBUTE_USAGE) && !element.is(Kind.CONNECTOR));
    }
    Keyword wanted = link == Link.REFERENT ? null : Keyword.of(holder);
    Keyword actual = Keyword.of(element);
    if (wanted == null || actual == null) {
      return exactIf(!isLibraryValue(element) || !isUnit(use.model(), element));
    }
    return element.is(wanted.usage()) || holder.is(actual.usage()) ? EXACT : LOOSE;
  }

  private static Fit asValue(FailedName use, Element element) {
    if (!element.is(Kind.FEATURE)) {
      return looseIf(
          element.is(Kind.DEFINITION) && !element.isStandard() && DefinitionFixes.isTraced(use));
    }
    if (isLibraryValue(element)) {
      // `ISQ::mass` is a kind of quantity, and has no value to compute with.
      boolean isConstant = use.purpose() == Purpose.VALUE && "pi".equals(element.name());
      return exactIf(isConstant || ExpectedType.admits(use, element));
    }
    return exactIf(!ExpectedType.rulesOut(use, element));
  }

  /** A library package's own attribute, such as a unit or a quantity. */
  private static boolean isLibraryValue(Element feature) {
    Element owner = feature.owner();
    return feature.isStandard()
        && owner != null
        && owner.is(Kind.PACKAGE)
        && !feature.is(Kind.OCCURRENCE_USAGE);
  }

  private static Fit looseIf(boolean condition) {
    return condition ? LOOSE : NONE;
  }

  private static Fit exactIf(boolean condition) {
    return condition ? EXACT : NONE;
  }
}
