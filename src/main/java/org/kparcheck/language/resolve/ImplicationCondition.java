package org.kparcheck.language.resolve;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** The conditions under which the {@code check…} constraints imply a library supertype. */
enum ImplicationCondition {
  ALWAYS,
  BINARY,
  BINARY_OBJECT_LINK,
  OBJECT_LINK,
  HAS_ENDS,
  TYPED_BY_DATA_TYPE,
  TYPED_BY_CLASS,
  TYPED_BY_STRUCTURE,
  PORTION_OF_OCCURRENCE,
  SUBOCCURRENCE,
  SUBOBJECT,
  END_OF_LINK,
  FLOW_SOURCE_FEATURE,
  FLOW_TARGET_FEATURE,
  NEGATED,
  NOT_NEGATED,
  INDIVIDUAL,
  SNAPSHOT,
  TIMESLICE,
  COMPOSITE,
  COMPOSITE_IN_OCCURRENCE,
  COMPOSITE_IN_STRUCTURE,
  SUBACTION,
  NOT_TRIGGER,
  HAS_ELSE,
  NO_ELSE,
  SUBSTATE,
  EXCLUSIVE_SUBSTATE,
  FROM_STATE,
  FROM_ACTION;

  /** The generals hold what the element declares, and nothing implied yet. */
  boolean holds(Model model, Element element, Generals generals) {
    Element owner = element.owningType();
    return switch (this) {
      case ALWAYS -> true;
      case BINARY -> Selection.ENDS.ownedBy(element).size() == 2;
      case BINARY_OBJECT_LINK ->
          OBJECT_LINK.holds(model, element, generals) && BINARY.holds(model, element, generals);
      case OBJECT_LINK -> isTypedBy(generals, Kind.STRUCTURE);
      case HAS_ENDS -> !Selection.ENDS.ownedBy(element).isEmpty();
      case TYPED_BY_DATA_TYPE -> isTypedBy(generals, Kind.DATA_TYPE);
      case TYPED_BY_CLASS -> isTypedBy(generals, Kind.CLASS);
      case TYPED_BY_STRUCTURE -> isTypedBy(generals, Kind.STRUCTURE);
      case PORTION_OF_OCCURRENCE ->
          element.has(Flag.PORTION)
              && isTypedBy(generals, Kind.CLASS)
              && isOrIsTypedBy(model, owner, Kind.CLASS);
      case SUBOCCURRENCE ->
          isTypedBy(generals, Kind.CLASS)
              && COMPOSITE_IN_OCCURRENCE.holds(model, element, generals);
      case SUBOBJECT ->
          isTypedBy(generals, Kind.STRUCTURE)
              && COMPOSITE_IN_STRUCTURE.holds(model, element, generals);
      case END_OF_LINK ->
          element.has(Flag.END)
              && owner != null
              && (owner.is(Kind.ASSOCIATION) || owner.is(Kind.CONNECTOR));
      case FLOW_SOURCE_FEATURE -> flowEndPosition(owner) == 0;
      case FLOW_TARGET_FEATURE -> flowEndPosition(owner) == 1;
      case NEGATED -> element.has(Flag.NEGATED);
      case NOT_NEGATED -> !element.has(Flag.NEGATED);
      case INDIVIDUAL -> element.has(Flag.INDIVIDUAL);
      case SNAPSHOT -> element.has(Flag.SNAPSHOT);
      case TIMESLICE -> element.has(Flag.TIMESLICE);
      case COMPOSITE -> element.isComposite();
      case COMPOSITE_IN_OCCURRENCE ->
          element.isComposite()
              && owner != null
              && (owner.is(Kind.OCCURRENCE_USAGE) || isOrIsTypedBy(model, owner, Kind.CLASS));
      case COMPOSITE_IN_STRUCTURE ->
          element.isComposite() && isOrIsTypedBy(model, owner, Kind.STRUCTURE);
      case SUBACTION ->
          element.isComposite()
              && element.role() != Role.ENTRY
              && element.role() != Role.EXIT
              && element.role() != Role.TRIGGER;
      case NOT_TRIGGER -> element.role() != Role.TRIGGER;
      case HAS_ELSE -> Selection.PARAMETERS.ownedBy(element).size() > 2;
      case NO_ELSE -> !HAS_ELSE.holds(model, element, generals);
      case SUBSTATE -> element.isComposite() && element.role() == Role.FEATURE;
      case EXCLUSIVE_SUBSTATE ->
          SUBSTATE.holds(model, element, generals) && owner != null && !owner.has(Flag.PARALLEL);
      case FROM_STATE -> startsAtState(model, element);
      case FROM_ACTION -> !startsAtState(model, element);
    };
  }

  private static boolean isTypedBy(Generals generals, Kind kind) {
    for (int i = 0; i < generals.declared(); i++) {
      if (generals.link(i) == Link.TYPING && generals.type(i).is(kind)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOrIsTypedBy(Model model, @Nullable Element owner, Kind kind) {
    if (owner == null || !owner.is(Kind.FEATURE)) {
      return owner != null && owner.is(kind);
    }
    for (Element type : model.inheritance.types(owner)) {
      if (type.is(kind)) {
        return true;
      }
    }
    return false;
  }

  private static int flowEndPosition(@Nullable Element end) {
    Element flow = end != null && end.is(Kind.FLOW_END) ? end.owner() : null;
    return flow == null ? -1 : Selection.ENDS.ownedBy(flow).indexOf(end);
  }

  private static boolean startsAtState(Model model, Element transition) {
    Element source = model.references.target(transition, Link.REFERENT);
    return source != null && model.features.featureTarget(source).is(Kind.STATE_USAGE);
  }
}
