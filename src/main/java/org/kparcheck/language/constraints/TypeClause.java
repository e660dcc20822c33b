package org.kparcheck.language.constraints;

import java.util.Objects;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;

/** KerML 8.3.3.1 and 8.3.3.2: types and classifiers. */
final class TypeClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint NOT_CONJUGATED =
      DEFINED.error(
          "validateSpecificationSpecificNotConjugated",
          "8.3.3.1.8",
          "A conjugated type specializes nothing.");
  private static final Constraint ONE_CONJUGATOR =
      DEFINED.error(
          "validateTypeAtMostOneConjugator", "8.3.3.1.10", "A type conjugates at most one other.");
  private static final Constraint DIFFERENCE_NOT_SELF =
      DEFINED.error(
          "validateTypeDifferencingTypesNotSelf",
          "8.3.3.1.10",
          "A type is not among the types that it differences.");
  private static final Constraint INTERSECTION_NOT_SELF =
      DEFINED.error(
          "validateTypeIntersectingTypesNotSelf",
          "8.3.3.1.10",
          "A type is not among the types that it intersects.");
  private static final Constraint UNION_NOT_SELF =
      DEFINED.error(
          "validateTypeUnioningTypesNotSelf",
          "8.3.3.1.10",
          "A type is not among the types that it unions.");
  private static final Constraint DIFFERENCE_NOT_ONE =
      DEFINED.error(
          "validateTypeOwnedDifferencingNotOne",
          "8.3.3.1.10",
          "`differences` names at least two types.");
  private static final Constraint INTERSECTION_NOT_ONE =
      DEFINED.error(
          "validateTypeOwnedIntersectingNotOne",
          "8.3.3.1.10",
          "`intersects` names at least two types.");
  private static final Constraint UNION_NOT_ONE =
      DEFINED.error(
          "validateTypeOwnedUnioningNotOne", "8.3.3.1.10", "`unions` names at least two types.");
  private static final Constraint ONE_MULTIPLICITY =
      DEFINED.error(
          "validateTypeOwnedMultiplicity", "8.3.3.1.10", "A type has at most one multiplicity.");
  private static final Constraint CLASSIFIER_DOMAIN =
      DEFINED.warning(
          "validateClassifierMultiplicityDomain",
          "8.3.3.2.2",
          "The multiplicity of a classifier has no featuring type.");
  private static final Constraint FEATURE_DOMAIN =
      DEFINED.warning(
          "validateFeatureMultiplicityDomain",
          "8.3.3.3.4",
          "The multiplicity of a feature has the featuring types of that feature.");
  private static final Constraint DEFAULT_SUPERTYPE =
      DEFINED.error(
          "validateClassifierDefaultSupertype_",
          "8.4.2",
          "A conjugated classifier, which gets no implied supertype, still has the library supertype of its kind.");

  TypeClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    boolean isSysml = kind.is(Kind.DEFINITION) || kind.is(Kind.USAGE);
    return (kind.is(Kind.TYPE) && !isSysml)
        || kind.is(Kind.SPECIALIZATION)
        || kind == Kind.TYPE_FEATURING;
  }

  @Override
  void check(Element element) {
    if (element.is(Kind.TYPE)) {
      conjugation(element);
      operands(element, Link.DIFFERENCING, "differences", DIFFERENCE_NOT_ONE, DIFFERENCE_NOT_SELF);
      operands(
          element, Link.INTERSECTING, "intersects", INTERSECTION_NOT_ONE, INTERSECTION_NOT_SELF);
      operands(element, Link.UNIONING, "unions", UNION_NOT_ONE, UNION_NOT_SELF);
      multiplicities(element);
      return;
    }
    Reference first = element.references().get(0);
    Element source = Objects.requireNonNull(target(element, first));
    model.spend(source.references().size() / 4);
    if (element.is(Kind.TYPE_FEATURING)) {
      multiplicityDomain(element, source);
    } else if (model.generals(source).has(Link.CONJUGATION)) {
      reportConjugated(element, first, source);
    }
  }

  private void conjugation(Element type) {
    Reference conjugator = type.reference(Link.CONJUGATION);
    if (conjugator == null) {
      return;
    }
    for (Reference reference : type.references()) {
      if (reference != conjugator && reference.link() == Link.CONJUGATION) {
        report(
            ONE_CONJUGATOR,
            at(type, reference),
            name(type) + " conjugates more than one type",
            "keep only one conjugation");
      } else if (reference.link() == Link.SPECIALIZATION) {
        reportConjugated(type, reference, type);
      }
    }
    Element base = type.is(Kind.CLASSIFIER) ? model.libraryBase(type) : null;
    if (base != null && !model.specializes(type, base)) {
      report(
          DEFAULT_SUPERTYPE,
          at(type, conjugator),
          isA(type) + ", so it must specialize " + name(base) + ", but what it conjugates does not",
          "conjugate " + type.kind().aNoun());
    }
  }

  private void reportConjugated(Element holder, Reference at, Element type) {
    report(
        NOT_CONJUGATED,
        at(holder, at),
        name(type) + " is conjugated, so it cannot specialize another type",
        "specialize the original type instead");
  }

  private void operands(
      Element type, Link link, String keyword, Constraint notOne, Constraint notSelf) {
    int count = 0;
    for (Reference reference : type.references()) {
      if (reference.link() == link) {
        count++;
        if (target(type, reference) == type) {
          report(
              notSelf,
              at(type, reference),
              name(type) + " " + keyword + " itself",
              "remove it from the list");
        }
      }
    }
    if (count == 1) {
      report(
          notOne,
          at(type, type.reference(link)),
          name(type) + " " + keyword + " only one type",
          "name at least two, or specialize the one");
    }
  }

  private void multiplicities(Element type) {
    boolean hasOne = type.multiplicity() != null && !type.is(Kind.MULTIPLICITY);
    for (Element member : type.members()) {
      if (member.is(Kind.MULTIPLICITY)) {
        if (hasOne) {
          report(
              ONE_MULTIPLICITY,
              at(member),
              name(type) + " has more than one multiplicity",
              "keep only one");
        }
        hasOne = true;
      }
    }
  }

  /** Only a {@code featuring} declaration can give a multiplicity a featuring type of its own. */
  private void multiplicityDomain(Element declaration, Element multiplicity) {
    Element owner = multiplicity.owner();
    if (!multiplicity.is(Kind.MULTIPLICITY) || owner == null) {
      return;
    }
    if (owner.is(Kind.CLASSIFIER)) {
      report(
          CLASSIFIER_DOMAIN,
          at(declaration),
          "the multiplicity of the classifier " + name(owner) + " cannot have a featuring type",
          "remove this featuring");
    } else if (owner.is(Kind.FEATURE)
        && !featuring
            .featuringTypes(owner)
            .contains(target(declaration, declaration.references().get(1)))) {
      report(
          FEATURE_DOMAIN,
          at(declaration),
          "the multiplicity of " + name(owner) + " must be featured as " + name(owner) + " is",
          "remove this featuring");
    }
  }
}
