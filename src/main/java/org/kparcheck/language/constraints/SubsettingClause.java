package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.value.Bounds;

/** KerML 8.3.3.3.8 and 8.3.3.3.10: redefinition and subsetting. */
final class SubsettingClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  static final Constraint DIRECTION =
      DEFINED.error(
          "validateRedefinitionDirectionConformance",
          "8.3.3.3.8",
          "A feature keeps the direction of the one that it redefines; `inout` may become `in` or `out`.");
  static final Constraint END =
      DEFINED.error(
          "validateRedefinitionEndConformance",
          "8.3.3.3.8",
          "A feature that redefines an end is an end.");
  private static final Constraint OTHER_OWNER =
      DEFINED.error(
          "validateRedefinitionFeaturingTypes",
          "8.3.3.3.8",
          "A feature does not redefine one of the same type, or one of a package from a package.");
  private static final Constraint CONSTANT =
      DEFINED.error(
          "validateSubsettingConstantConformance",
          "8.3.3.3.10",
          "A variable feature that subsets or redefines a constant one is constant.");
  private static final Constraint ACCESSIBLE =
      DEFINED.error(
          "validateSubsettingFeaturingTypes",
          "8.3.3.3.10",
          "A feature subsets, redefines or references only features that are within its reach."
              + LENIENT_REACH);
  private static final Constraint UNIQUE =
      DEFINED.error(
          "validateSubsettingUniquenessConformance",
          "8.3.3.3.10",
          "A feature that subsets or redefines a unique one is unique.");
  private static final Constraint MULTIPLICITY =
      DEFINED.warning(
          "validateSubsettingMultiplicityConformance_",
          "7.3.4.4",
          "A feature allows no more values than one that it subsets, and no fewer than one that it redefines.");

  SubsettingClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.FEATURE) || kind.is(Kind.SUBSETTING);
  }

  @Override
  void check(Element element) {
    List<Reference> references = element.references();
    if (element.is(Kind.SUBSETTING)) {
      Element feature = Objects.requireNonNull(target(element, references.get(0)));
      subsetting(element, references.get(1), feature, element.is(Kind.REDEFINITION));
      return;
    }
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (reference.link().isSubsetting() && reference.first() != null) {
        subsetting(element, reference, element, reference.link() == Link.REDEFINITION);
      }
    }
    if (element.direction() != Direction.NONE) {
      Generals generals = model.generals(element);
      for (int i = generals.declared(); i < generals.size(); i++) {
        if (generals.link(i) == Link.REDEFINITION) {
          direction(element, null, element, generals.type(i));
        }
      }
    }
  }

  @FollowsReference(Deviation.CHAIN_IS_UNIQUE)
  private void subsetting(Element holder, Reference at, Element feature, boolean redefines) {
    Element general = Objects.requireNonNull(target(holder, at));
    String verb =
        redefines ? "redefines" : at.link() == Link.REFERENCE_SUBSETTING ? "references" : "subsets";
    // What a connector's ends may reach is the connector's own constraint.
    Element owner = feature.owningType();
    boolean isConnectorEnd =
        at.link() == Link.REFERENCE_SUBSETTING
            && feature.has(Flag.END)
            && owner != null
            && owner.is(Kind.CONNECTOR);
    if (!isConnectorEnd && !featuring.canAccess(feature, general)) {
      reportOutOfReach(ACCESSIBLE, at(holder, at), at, general);
    }
    if (redefines) {
      redefinition(holder, at, feature, general);
    }
    if (feature.has(Flag.NONUNIQUE) && !general.has(Flag.NONUNIQUE)) {
      String message =
          name(feature)
              + " is `nonunique`, but "
              + general(general, feature)
              + ", which it "
              + verb
              + ", is unique";
      if (general instanceof FeatureChain || featureTarget(general).has(Flag.NONUNIQUE)) {
        reportNotPortable(
            UNIQUE, at(holder, at), message + " as a feature chain", "remove `nonunique`");
      } else {
        report(
            UNIQUE,
            at(holder, at),
            message,
            "remove `nonunique`, or add it to " + general(general, feature));
      }
    }
    if (isDemandedConstant(general) && !isConstant(feature) && featuring.isVariable(feature)) {
      report(
          CONSTANT,
          at(holder, at),
          name(feature)
              + " may vary, but "
              + general(general, feature)
              + ", which it "
              + verb
              + ", is constant",
          "declare it constant too",
          holder == feature && feature.is(Kind.USAGE)
              ? new Fault.MissingPrefix(feature, "constant")
              : null);
    }
    multiplicity(holder, at, feature, general, redefines);
  }

  /** The reference implementation does not derive this for the libraries' ends. */
  private boolean isDemandedConstant(Element general) {
    return general.isStandard() ? general.has(Flag.CONSTANT) : isConstant(general);
  }

  /** In SysML an end that may vary in time is constant without saying so (8.2.2.6.2). */
  private boolean isConstant(Element feature) {
    return feature.has(Flag.CONSTANT)
        || (feature.has(Flag.END) && feature.is(Kind.USAGE) && featuring.isVariable(feature));
  }

  private void multiplicity(
      Element holder, Reference at, Element feature, Element general, boolean redefines) {
    Bounds own = constants.bounds(feature);
    Bounds inherited =
        own == null || feature.has(Flag.END) != general.has(Flag.END)
            ? null
            : constants.bounds(general);
    if (own != null
        && inherited != null
        && (own.upper() > inherited.upper()
            || (redefines && !feature.has(Flag.END) && own.lower() < inherited.lower()))) {
      report(
          MULTIPLICITY,
          at(holder, at),
          "the multiplicity "
              + own.text()
              + " of "
              + name(feature)
              + " does not fit within the "
              + inherited.text()
              + " of "
              + general(general, feature),
          "narrow these bounds, or widen those");
    }
  }

  private void redefinition(Element holder, Reference at, Element feature, Element redefined) {
    List<Element> own = featuring.featuringTypes(feature);
    List<Element> theirs = featuring.featuringTypes(redefined);
    if (!(redefined instanceof FeatureChain) && areSame(own, theirs)) {
      report(
          OTHER_OWNER,
          at(holder, at),
          own.isEmpty()
              ? name(redefined) + " belongs to no type, so it cannot be redefined here"
              : name(feature)
                  + " cannot redefine "
                  + name(redefined)
                  + ", a feature of the same type",
          "subset it with `:>`; only an inherited feature can be redefined",
          holder == feature && own.isEmpty()
              ? new Fault.RedefinesPackageMember(feature, at)
              : null);
    }
    Element owner = feature.owningType();
    if (redefined.has(Flag.END) && !feature.has(Flag.END)) {
      report(
          END,
          at(holder, at),
          name(feature)
              + " redefines the end "
              + general(redefined, feature)
              + ", but is not an end",
          "declare it with `end`",
          holder == feature ? new Fault.MissingPrefix(feature, "end") : null);
      markMisdeclared(holder);
    }
    // The feature of a flow's end takes whatever direction it redefines (8.2.5.9.2).
    if (owner == null || !owner.is(Kind.FLOW_END)) {
      direction(holder, at, feature, redefined);
    }
  }

  @FollowsReference(Deviation.TRANSITION_PARAMETERS)
  private void direction(
      Element holder, @Nullable Reference at, Element feature, Element redefined) {
    if (redefined.direction() == Direction.NONE) {
      return;
    }
    for (Element type : featuring.featuringTypes(feature)) {
      Direction wanted = featuring.directionIn(type, redefined);
      Direction own = feature.direction();
      if (wanted != Direction.NONE
          && own != wanted
          && (wanted != Direction.INOUT || own == Direction.NONE)) {
        String keyword = "`" + keyword(wanted) + "`";
        // The reference implementation gives the parameters in a transition's body no position.
        boolean isInTransition = at == null && type.is(Kind.TRANSITION_USAGE);
        report(
            isInTransition ? DIRECTION.asWarning() : DIRECTION,
            at(holder, at),
            name(feature)
                + " must be "
                + keyword
                + ", like "
                + name(redefined)
                + " of "
                + other(Objects.requireNonNull(redefined.owner()))
                + ", which it redefines"
                + (at == null ? " by its position" : ""),
            at == null
                ? "declare it "
                    + keyword
                    + ", or list the parameters in the order of the inherited ones"
                : "declare it " + keyword,
            holder == feature && own == Direction.NONE
                ? new Fault.MissingDirection(feature, wanted)
                : null);
        if (!isInTransition) {
          markMisdeclared(holder);
        }
      }
    }
  }
}
