package org.kparcheck.language.constraints;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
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

  ClassifierClause(Context context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.CLASSIFIER);
  }

  @Override
  void check(Element classifier) {
    Generals generals = model.inheritance.generals(classifier);
    for (int i = 0; i < generals.declared(); i++) {
      Element general = generals.type(i);
      Constraint broken = generals.link(i) == Link.CONJUGATION ? null : broken(classifier, general);
      if (broken != null) {
        report(
            broken,
            classifier,
            referenceTo(classifier, general),
            the(classifier.kind().noun(), classifier)
                + " cannot specialize the "
                + general.kind().noun()
                + " "
                + name(general),
            "specialize "
                + classifier.kind().aNoun()
                + ", or declare this one as "
                + general.kind().aNoun());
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

  private void association(Element association) {
    List<Element> ends = model.features.of(association, Selection.ENDS);
    if (ends.size() < 2 && !association.isAbstract()) {
      report(
          RELATED_TYPES,
          association,
          name(association)
              + " has "
              + (ends.isEmpty() ? "no ends" : "only one end")
              + ", but needs at least two",
          "declare its ends with `end`, or make it `abstract`");
    }
    if (ends.size() > 2 && model.inheritance.specializes(association, "Links::BinaryLink")) {
      Element third = ends.get(2);
      report(
          BINARY,
          third.owner() == association ? third : association,
          name(association) + " has " + ends.size() + " ends, but specializes a binary association",
          "keep two ends, or specialize one that has as many");
    }
    for (Element end : ends) {
      if (end.owner() == association
          && model.inheritance.isComplete(end)
          && model.inheritance.types(end).size() > 1) {
        report(
            END_TYPES,
            end,
            the("end", end) + " has more than one type: " + names(model.inheritance.types(end)),
            "give it one type that specializes those of the ends that it redefines");
      }
    }
  }
}
