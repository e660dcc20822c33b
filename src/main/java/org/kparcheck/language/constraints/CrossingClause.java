package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.FeatureGroups.Group;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** KerML 8.3.3.3.2 and 8.3.3.3.4: cross subsetting and cross features. */
final class CrossingClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint CROSSED =
      DEFINED.error(
          "validateCrossSubsettingCrossedFeature",
          "8.3.3.3.2",
          "An end crosses a chain of two features, which starts at the other end.");
  private static final Constraint CROSSING =
      DEFINED.error(
          "validateCrossSubsettingCrossingFeature",
          "8.3.3.3.2",
          "Only one of two or more ends crosses a feature.");
  private static final Constraint SPECIALIZATION =
      DEFINED.error(
          "validateFeatureCrossFeatureSpecialization",
          "8.3.3.3.4",
          "An end's cross feature specializes those of the ends that it redefines.");
  private static final Constraint TYPE =
      DEFINED.error(
          "validateFeatureCrossFeatureType",
          "8.3.3.3.4",
          "An end and its cross feature have the same types.");
  private static final Constraint ONE_CROSSING =
      DEFINED.error(
          "validateFeatureOwnedCrossSubsetting",
          "8.3.3.3.4",
          "A feature crosses at most one other.");
  private static final Constraint OWNED_IS_CROSSED =
      DEFINED.error(
          "checkFeatureCrossingSpecialization",
          "8.3.3.3.4",
          "An end that declares a cross feature of its own crosses that one.");

  CrossingClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.FEATURE);
  }

  @Override
  void check(Element feature) {
    Reference crossing = feature.reference(Link.CROSS_SUBSETTING);
    if (crossing != null) {
      crossing(feature, crossing);
    }
    if (feature.has(Flag.END) && feature.owningType() == null && declaresCrossFeature(feature)) {
      report(
          OWNED_IS_CROSSED,
          at(feature),
          the("end", feature) + " stands in no type, so it has no other end to be counted from",
          "move it into a connection, or remove `end` and what follows it");
    }
    Element cross = feature.has(Flag.END) ? model.crossFeature(feature) : null;
    if (cross == null || cross.has(Flag.IMPLICIT) || !model.isComplete(cross)) {
      return;
    }
    Element owned = model.ownedCrossFeature(feature);
    if (owned != null && owned != cross) {
      report(
          OWNED_IS_CROSSED,
          at(feature, crossing),
          name(feature) + " declares a cross feature of its own, but crosses " + name(cross),
          "keep only one of the two");
    }
    List<Element> types = model.types(feature);
    List<Element> crossTypes = model.types(cross);
    if (!types.isEmpty() && !crossTypes.isEmpty() && !areSame(types, crossTypes)) {
      report(
          TYPE,
          at(feature, crossing),
          the("end", feature)
              + " is typed by "
              + names(types)
              + ", but its cross feature by "
              + names(crossTypes),
          "give both the same type");
    }
    Generals generals = model.generals(feature);
    for (int i = 0; i < generals.size(); i++) {
      model.spend(generals.type(i).references().size());
      Element inherited =
          generals.link(i) == Link.REDEFINITION ? model.crossFeature(generals.type(i)) : null;
      if (inherited != null && !model.specializes(cross, inherited)) {
        report(
            SPECIALIZATION,
            at(feature, crossing),
            the("cross feature", cross)
                + " does not specialize that of "
                + other(generals.type(i))
                + ", which is redefined here",
            "make it subset or redefine the inherited cross feature");
      }
    }
  }

  private static boolean declaresCrossFeature(Element end) {
    return end.members().stream()
        .anyMatch(
            member ->
                member.role() == Role.MEMBER
                    && member.is(Kind.FEATURE)
                    && member.start() < end.start()
                    && !member.is(Kind.METADATA_FEATURE));
  }

  private void crossing(Element feature, Reference crossing) {
    for (Reference reference : feature.references()) {
      if (reference.link() == Link.CROSS_SUBSETTING && reference != crossing) {
        report(
            ONE_CROSSING,
            at(feature, reference),
            name(feature) + " crosses more than one feature",
            "keep only one `crosses`");
      }
    }
    Element owner = feature.owningType();
    Set<Element> ends =
        owner == null || !feature.has(Flag.END) ? Set.of() : groups.of(owner, Group.ENDS);
    if (ends.size() < 2) {
      report(
          CROSSING,
          at(feature, crossing),
          name(feature) + " cannot cross a feature, since it is not one of two or more ends",
          "declare it with `end` beside another end, or use `subsets`");
      return;
    }
    List<Element> chain = model.chainingFeatures(Objects.requireNonNull(target(feature, crossing)));
    if (chain.size() != 2
        || (ends.size() == 2 && (chain.get(0) == feature || !ends.contains(chain.get(0))))) {
      report(
          CROSSED,
          at(feature, crossing),
          name(feature) + " must cross a feature of the other end",
          "write `crosses otherEnd.feature`");
      markMisdeclared(feature);
    }
  }
}
