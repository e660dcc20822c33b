package org.kparcheck.language.constraints;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/**
 * KerML 8.3.4.1 to 8.3.4.4 and 8.3.4.6: data types, classes, structures, associations, behaviors.
 */
final class ClassifierClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint DATA_TYPE =
      DEFINED.error(
          "validateDataTypeSpecialization",
          "8.3.4.1.2",
          "A data type or attribute definition specializes no class and no association.");
  private static final Constraint CLASS =
      DEFINED.error(
          "validateClassSpecialization",
          "8.3.4.2.2",
          "A class specializes no data type, and no association unless it is one.");
  private static final Constraint STRUCTURE =
      DEFINED.error(
          "validateStructureSpecialization",
          "8.3.4.3.2",
          "A structure, such as a part definition, specializes no behavior.");
  private static final Constraint BINARY =
      DEFINED.error(
          "validateAssociationBinarySpecialization",
          "8.3.4.4.2",
          "An association with more than two ends specializes no binary one.");
  private static final Constraint END_TYPES =
      DEFINED.error(
          "validateAssociationEndTypes",
          "8.3.4.4.2",
          "Each end of an association has exactly one type.");
  private static final Constraint RELATED_TYPES =
      DEFINED.error(
          "validateAssociationRelatedTypes",
          "8.3.4.4.2",
          "An association that is not abstract has at least two ends.");
  private static final Constraint BEHAVIOR =
      DEFINED.error(
          "validateBehaviorSpecialization",
          "8.3.4.6.2",
          "A behavior, such as an action definition, specializes no structure.");

  static {
    DEFINED.impossible(
        "validateAssociationStructureIntersection",
        "8.3.4.4.2",
        "Every keyword that declares both an association and a structure declares an association structure.");
    DEFINED.impossible(
        "validateParameterMembershipOwningType",
        "8.3.4.6.4",
        "The grammar makes parameter memberships only in behaviors, steps and constructors.");
    DEFINED.impossible(
        "validateParameterMembershipParameterDirection",
        "8.3.4.6.4",
        "A parameter takes its direction from its membership.");
  }

  ClassifierClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.CLASSIFIER) || kind.is(Kind.FEATURE);
  }

  @Override
  void check(Element element) {
    Element owner = element.owningType();
    if (element.is(Kind.CLASSIFIER)) {
      classifier(element);
    } else if (element.has(Flag.END) && owner != null && owner.is(Kind.ASSOCIATION)) {
      endOfAssociation(element);
    }
  }

  private void classifier(Element classifier) {
    Generals generals = model.generals(classifier);
    for (int i = 0; i < generals.declared(); i++) {
      Element general = generals.type(i);
      Constraint broken = generals.link(i) == Link.CONJUGATION ? null : broken(classifier, general);
      if (broken != null) {
        report(
            broken,
            at(classifier, referenceTo(classifier, general)),
            the(classifier.kind().noun(), classifier)
                + " cannot specialize the "
                + general.kind().noun()
                + " "
                + name(general),
            "specialize "
                + classifier.kind().aNoun()
                + ", or declare this one as "
                + general.kind().aNoun(),
            new Fault.SpecializesOtherKind(classifier, general));
        markMisdeclared(classifier);
      }
    }
    if (classifier.is(Kind.ASSOCIATION)) {
      association(classifier);
    }
  }

  private static @Nullable Constraint broken(Element specific, Element general) {
    if (specific.is(Kind.DATA_TYPE) && (general.is(Kind.CLASS) || general.is(Kind.ASSOCIATION))) {
      return DATA_TYPE;
    }
    if (specific.is(Kind.CLASS)
        && (general.is(Kind.DATA_TYPE)
            || (general.is(Kind.ASSOCIATION) && !specific.is(Kind.ASSOCIATION)))) {
      return CLASS;
    }
    if (specific.is(Kind.STRUCTURE) && general.is(Kind.BEHAVIOR)) {
      return STRUCTURE;
    }
    return specific.is(Kind.BEHAVIOR) && general.is(Kind.STRUCTURE) ? BEHAVIOR : null;
  }

  @FollowsReference(Deviation.OWN_ENDS_COUNT)
  private void association(Element association) {
    List<Element> ends = model.features(association, Selection.ENDS);
    if (ends.size() < 2 && !association.isAbstract()) {
      report(
          RELATED_TYPES,
          at(association),
          name(association)
              + " has "
              + (ends.isEmpty() ? "no ends" : "only one end")
              + ", but needs at least two",
          "declare its ends with `end`, or make it `abstract`",
          new Fault.TooFewEnds(association, ends.size()));
    }
    // Only its own ends count, since each supertype's two stand for the same source and target.
    List<Element> ownEnds = Selection.ENDS.ownedBy(association);
    if (ownEnds.size() > 2 && model.specializes(association, "Links::BinaryLink")) {
      report(
          BINARY,
          at(ownEnds.get(2)),
          name(association) + " has " + ends.size() + " ends, but specializes a binary association",
          "keep two ends, or specialize one that has as many");
    }
  }

  private void endOfAssociation(Element end) {
    List<Element> types = model.types(end);
    if (types.size() > 1) {
      report(
          END_TYPES,
          at(end),
          the("end", end) + " has more than one type: " + names(types),
          "give it one type that specializes those of the ends that it redefines, and a keyword that fits that type");
    }
  }
}
