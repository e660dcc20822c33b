package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;

/** Adds the relationships that a declaration implies (KerML 8.4.2, SysML 8.4.1). */
final class Implied {
  /** A library supertype, and whether it is redefined rather than just specialized. */
  private record Base(Element type, boolean redefined) {}

  /**
   * The rows for one kind, role and kind of owner, and the bases that each set of them comes to.
   */
  private static final class Rows {
    final List<Implication> rows = new ArrayList<>();
    final Map<Long, List<Base>> bases = new HashMap<>();
  }

  private static final int KINDS = Kind.values().length;

  private final Model model;
  private final NodeMap<Element, Integer> positions = new NodeMap<>();
  private final Map<Integer, Rows> byPlace = new HashMap<>();

  Implied(Model model) {
    this.model = model;
  }

  void forgetFiles() {
    positions.forgetFiles();
  }

  /** The order matters: the later steps resolve names that may be inherited through the earlier. */
  void addTo(Generals generals, Element type) {
    Element owner = type.owner();
    if (type.role() == Role.VARIANT && owner != null && owner.has(Flag.VARIATION)) {
      generals.add(owner.is(Kind.FEATURE) ? Link.SUBSETTING : Link.TYPING, owner);
    }
    addRedefinitionsByPosition(generals, type);
    addLibraryBases(generals, type);
    if (owner != null
        && type.role() == Role.MEMBER
        && model.features.ownedCrossFeature(owner) == type) {
      addCrossing(generals, owner);
    }
    addSemanticBases(generals, type);
    addValue(generals, type);
  }

  /** Ends and parameters redefine by position; a result and an objective redefine their like. */
  private void addRedefinitionsByPosition(Generals generals, Element feature) {
    Element owner = feature.owningType();
    Selection group = owner == null ? null : positionalGroup(feature, owner);
    if (owner == null || group == null) {
      return;
    }
    int position =
        group == Selection.ENDS || group == Selection.PARAMETERS
            ? position(feature, owner, group)
            : 0;
    Generals ofOwner = model.inheritance.generals(owner);
    if (ofOwner.isIncomplete()) {
      generals.lack(Gap.IMPLIED);
    }
    for (int i = 0; i < ofOwner.size(); i++) {
      List<Element> candidates = model.features.ofGeneral(ofOwner.type(i), group);
      Element redefined = position < candidates.size() ? candidates.get(position) : feature;
      if (redefined != feature && isRedundant(generals, redefined)) {
        generals.addRedundant(redefined);
      } else if (redefined != feature) {
        generals.add(Link.REDEFINITION, redefined);
      }
    }
  }

  /** A redefinition is not implied where another already leads to its target (KerML 8.4.2). */
  private boolean isRedundant(Generals generals, Element redefined) {
    for (int i = generals.declared(); i < generals.size(); i++) {
      if (generals.link(i) == Link.REDEFINITION
          && model.inheritance.redefines(generals.type(i), redefined)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Selection positionalGroup(Element feature, Element owner) {
    if (feature.has(Flag.END)) {
      return Selection.ENDS;
    }
    if (feature.role() == Role.RETURN) {
      return Selection.RESULT;
    }
    if (feature.role() == Role.OBJECTIVE) {
      return Selection.OBJECTIVE;
    }
    return feature.isParameter() && (owner.is(Kind.BEHAVIOR) || owner.is(Kind.STEP))
        ? Selection.PARAMETERS
        : null;
  }

  private int position(Element feature, Element owner, Selection group) {
    if (positions.get(feature) == null) {
      int position = 0;
      for (Element sibling : group.ownedBy(owner)) {
        if (group == Selection.ENDS || !sibling.has(Flag.END)) {
          positions.put(sibling, position);
        }
        position++;
      }
    }
    return Objects.requireNonNullElse(positions.get(feature), 0);
  }

  private void addLibraryBases(Generals generals, Element type) {
    Rows fitting = rows(type);
    long applying = 0;
    for (int i = 0; i < fitting.rows.size(); i++) {
      applying |= fitting.rows.get(i).when().holds(model, type, generals) ? 1L << i : 0;
    }
    List<Base> bases = fitting.bases.get(applying);
    if (bases == null) {
      int mark = model.solver.mark();
      bases = bases(fitting.rows, applying);
      if (model.solver.isSettledSince(mark)) {
        fitting.bases.put(applying, bases);
      }
    }
    for (int i = 0; i < bases.size(); i++) {
      Base base = bases.get(i);
      if (base.type() != type) {
        generals.add(
            base.redefined() ? Link.REDEFINITION : linkBetween(type, base.type()), base.type());
      }
    }
  }

  /** The most specific library supertype that the kind alone implies. */
  @Nullable Element kindBase(Element type) {
    Element base = null;
    for (Implication row : ImpliedTable.ROWS) {
      if (type.is(row.kind()) && row.when() == ImplicationCondition.ALWAYS) {
        base = model.library(row.target());
      }
    }
    return base;
  }

  /** The rows that fit an element's kind, role and owner; cached, since the table is long. */
  private Rows rows(Element type) {
    Element owningType = type.owningType();
    Kind owner = owningType == null ? Kind.ELEMENT : owningType.kind();
    Integer place =
        (type.role().ordinal() * KINDS + owner.ordinal()) * KINDS + type.kind().ordinal();
    Rows fitting = byPlace.get(place);
    if (fitting == null) {
      fitting = new Rows();
      for (Implication row : ImpliedTable.ROWS) {
        if (row.fits(type.kind(), type.role(), owner)) {
          fitting.rows.add(row);
        }
      }
      byPlace.put(place, fitting);
    }
    return fitting;
  }

  /** The most specific rows come last in the table; one that another covers is left out. */
  private List<Base> bases(List<Implication> rows, long applying) {
    List<Base> bases = new ArrayList<>();
    for (int i = rows.size() - 1; i >= 0; i--) {
      Implication row = rows.get(i);
      Element target = (applying & (1L << i)) == 0 ? null : model.library(row.target());
      if (target != null && (row.redefines() || !covers(bases, target))) {
        bases.add(new Base(target, row.redefines()));
      }
    }
    return bases;
  }

  /** A model's own copy of the library is still being resolved, so it is never asked. */
  private boolean covers(List<Base> bases, Element target) {
    for (Base base : bases) {
      if (base.type() instanceof LibraryElement
          && target instanceof LibraryElement
          && model.inheritance.specializes(base.type(), target)) {
        return true;
      }
    }
    return false;
  }

  /** A cross feature has the types of its end, and subsets the cross features of redefined ends. */
  private void addCrossing(Generals generals, Element end) {
    for (Element type : model.inheritance.types(end)) {
      generals.add(Link.TYPING, type);
    }
    Generals ofEnd = model.inheritance.generals(end);
    for (int i = 0; i < ofEnd.size(); i++) {
      Element cross =
          ofEnd.link(i) == Link.REDEFINITION ? model.features.crossFeature(ofEnd.type(i)) : null;
      if (cross != null) {
        generals.add(Link.SUBSETTING, cross);
      }
    }
    if (ofEnd.isIncomplete()) {
      generals.lack(Gap.IMPLIED);
    }
  }

  /** checkMetadataFeatureSemanticSpecialization. */
  private void addSemanticBases(Generals generals, Element type) {
    Items<Element> members = type.members();
    for (int i = 0; i < members.size(); i++) {
      Element metadata = members.get(i);
      if (!metadata.is(Kind.METADATA_FEATURE) || metadata.reference(Link.ANNOTATION) != null) {
        continue;
      }
      if (model.inheritance.generals(metadata).isIncomplete()) {
        generals.lack(Gap.IMPLIED);
      } else if (model.inheritance.specializes(metadata, "Metaobjects::SemanticMetadata")) {
        addSemanticBase(generals, type, model.evaluator.baseType(metadata, type));
      }
    }
  }

  private void addSemanticBase(Generals generals, Element type, @Nullable Object value) {
    if (value == null) {
      generals.lack(Gap.IMPLIED);
    } else if (value instanceof Element base && base.is(Kind.TYPE) && base != type) {
      boolean isPlainType = !type.is(Kind.FEATURE) && !type.is(Kind.CLASSIFIER);
      if (isPlainType || type.is(Kind.FEATURE) == base.is(Kind.FEATURE)) {
        generals.add(linkBetween(type, base), base);
      } else if (base.is(Kind.FEATURE)) {
        for (Element baseType : model.inheritance.types(base)) {
          if (baseType != type) {
            generals.add(Link.SUBCLASSIFICATION, baseType);
          }
        }
      }
    }
  }

  /** checkFeatureValuationSpecialization. */
  @FollowsReference(Deviation.DEFAULT_VALUE_GIVES_NO_TYPE)
  private void addValue(Generals generals, Element feature) {
    Expression value = feature.value();
    if (value == null
        || !feature.has(Flag.HAS_VALUE)
        || feature.has(Flag.DEFAULT_VALUE)
        || feature.direction() != Direction.NONE
        || generals.declared() > 0
        || generals.isIncomplete()) {
      return;
    }
    Element result = model.results.of(feature, value);
    if (result == null) {
      generals.lack(new Gap(Gap.Weight.VALUE, feature, null));
    } else if (result != feature) {
      generals.add(linkBetween(feature, result), result);
    }
  }

  private static Link linkBetween(Element specific, Element general) {
    if (specific.is(Kind.FEATURE)) {
      return general.is(Kind.FEATURE) ? Link.SUBSETTING : Link.TYPING;
    }
    return specific.is(Kind.CLASSIFIER) ? Link.SUBCLASSIFICATION : Link.SPECIALIZATION;
  }
}
