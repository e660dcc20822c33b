package org.kparcheck.language.semantic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.FeatureGroups.Group;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** Which types feature a feature, and so which features it can reach (KerML 8.3.3.3.4). */
public final class Featuring {
  private final SemanticModel model;
  private final FeatureGroups groups;
  private int comparisonDepth;

  Featuring(SemanticModel model, FeatureGroups groups) {
    this.model = model;
    this.groups = groups;
  }

  /** None stands for {@code Anything}. A variable feature counts as featured by its owner. */
  public List<Element> featuringTypes(Element feature) {
    Element only = onlyFeaturingType(feature);
    if (only != null) {
      return List.of(only);
    }
    if (isUnfeaturedPackageMember(head(feature))) {
      return List.of();
    }
    List<Element> types = new ArrayList<>(2);
    Set<Element> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    for (Element at = feature;
        at != null && at.is(Kind.FEATURE) && seen.add(at);
        at = sharesFeaturingWith(at)) {
      model.spend(1 + 4 * at.references().size());
      addOwn(at, types);
    }
    return types;
  }

  /** The owner, in the usual case that no other featuring type is declared. */
  private @Nullable Element onlyFeaturingType(Element feature) {
    Element head = head(feature);
    model.spend(1 + head.references().size() / 4);
    return head.reference(Link.FEATURING) == null ? head.owningType() : null;
  }

  /** The first feature of a chain, and any other feature itself. */
  public static Element head(Element feature) {
    return feature instanceof FeatureChain chain ? chain.features().get(0) : feature;
  }

  /** Whether this is the {@code {...}} of an inline expression. */
  public static boolean isExpressionBody(Element element) {
    Element owner = element.owner();
    return element.kind() == Kind.EXPRESSION
        && element.role() == Role.MEMBER
        && owner != null
        && owner.value() != null;
  }

  private static boolean isUnfeaturedPackageMember(Element feature) {
    Element owner = feature.owner();
    return owner != null
        && !owner.is(Kind.TYPE)
        && feature.reference(Link.FEATURING) == null
        && feature.reference(Link.CHAINING) == null;
  }

  private void addOwn(Element feature, List<Element> types) {
    Element owner = feature.owner();
    if (owner != null && feature.owningType() != null) {
      types.add(owner);
    }
    for (Reference reference : feature.references()) {
      Element type = reference.link() == Link.FEATURING ? model.target(feature, reference) : null;
      if (type != null) {
        types.add(type);
      }
    }
    Element link = owner == null ? null : owner.owningType();
    if (owner != null
        && link != null
        && types.isEmpty()
        && model.ownedCrossFeature(owner) == feature) {
      for (Element otherEnd : groups.of(link, Group.ENDS)) {
        if (otherEnd != owner) {
          List<Element> endTypes = model.types(otherEnd);
          model.spend(4 + endTypes.size());
          types.addAll(endTypes);
        }
      }
    }
  }

  /**
   * A chain is featured as its first feature, and a variant, a multiplicity or a body as its owner.
   */
  private @Nullable Element sharesFeaturingWith(Element feature) {
    if (feature.owningType() != null) {
      return null;
    }
    List<Element> chain = model.chainingFeatures(feature);
    if (!chain.isEmpty()) {
      return chain.get(0);
    }
    Element owner = feature.owner();
    boolean ofTransition =
        owner != null && owner.is(Kind.TRANSITION_USAGE) && feature.is(Kind.SUCCESSION);
    return feature.role() == Role.VARIANT || feature.is(Kind.MULTIPLICITY) || ofTransition
        ? owner
        : null;
  }

  /** {@code isFeaturedWithin}. */
  public boolean isFeaturedWithin(Element feature, Element type) {
    Element only = onlyFeaturingType(feature);
    if (only != null) {
      return isCompatible(type, only) || !model.isComplete(type);
    }
    return featuringTypes(feature).stream().allMatch(featuring -> isCompatible(type, featuring))
        || !model.isComplete(type);
  }

  /** Whether a type features a feature directly, or through the features that it is nested in. */
  public boolean isNestedWithin(Element feature, Element type) {
    if (isFeaturedWithin(feature, type)) {
      return true;
    }
    for (Element outer : around(featuringTypes(feature))) {
      if (outer.is(Kind.FEATURE)
          && !featuringTypes(outer).isEmpty()
          && isFeaturedWithin(outer, type)) {
        return true;
      }
    }
    return false;
  }

  /** {@code canAccess}: whether one of the types around a feature features the other. */
  public boolean canAccess(Element feature, Element other) {
    return isFeaturedByAnOwner(onlyFeaturingType(feature), other)
        || isReachable(featuringTypes(feature), other);
  }

  /**
   * Whether an expression can name a feature. Its result is bound to the feature, so one type must
   * feature both (KerML 8.3.4.8.5, 8.3.4.5.3): a type around the expression, a subtype of one, or
   * an invocation of which it is an argument.
   */
  public boolean canUse(Element holder, Expression expression, Element feature) {
    if (isFeaturedByAnOwner(holder.owningType(), feature)) {
      return true;
    }
    List<Element> around = around(featuringOfExpressions(holder));
    if (isReachable(around, feature)) {
      return true;
    }
    for (Element featuringType : featuringTypes(feature)) {
      if (around.stream().anyMatch(type -> isCompatible(featuringType, type))) {
        return true;
      }
    }
    return invokedAround(holder, expression).stream()
        .anyMatch(invoked -> isFeaturedWithin(feature, invoked));
  }

  /** Whether a chain in an element's declaration or value can start at a feature. */
  public boolean canStartChain(Element holder, Element feature) {
    return isReachable(featuringOfExpressions(holder), feature);
  }

  /**
   * A value or a bound is featured as its owner is, not by its owner (KerML 8.3.4.10.2,
   * 8.3.4.11.2).
   */
  private List<Element> featuringOfExpressions(Element holder) {
    return holder.is(Kind.FEATURE) ? outerTypes(holder) : List.of();
  }

  /**
   * What the invocations and constructors instantiate that have an expression in their arguments.
   */
  private List<Element> invokedAround(Element holder, Expression inner) {
    List<Element> invoked = new ArrayList<>();
    for (Element element = holder; element != null; element = element.owner()) {
      for (Expression outer = element.value();
          outer != null && holds(outer, inner);
          outer = operandHolding(outer, inner)) {
        boolean isCall = outer.form() == Form.INVOCATION || outer.form() == Form.CONSTRUCTOR;
        Element type = isCall ? model.target(element, outer) : null;
        if (type != null) {
          invoked.add(type);
        }
      }
    }
    return invoked;
  }

  private @Nullable Expression operandHolding(Expression outer, Expression inner) {
    model.spend(1 + outer.operands().size());
    return outer.operands().stream()
        .filter(operand -> holds(operand, inner))
        .findFirst()
        .orElse(null);
  }

  private static boolean holds(Expression outer, Expression inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  /** The given types, and all that feature them directly or indirectly. */
  public List<Element> around(List<Element> innermost) {
    List<Element> all = new ArrayList<>(innermost);
    Set<Element> seen = new HashSet<>(innermost);
    for (int next = 0; next < all.size(); next++) {
      Element type = all.get(next);
      for (Element outer : type.is(Kind.FEATURE) ? outerTypes(type) : List.<Element>of()) {
        model.spend(4);
        if (seen.add(outer)) {
          all.add(outer);
        }
      }
    }
    return all;
  }

  /**
   * The featuring types, and for a feature that has none of its own, those that stand in for them.
   */
  private List<Element> outerTypes(Element feature) {
    Element owner = feature.owner();
    if (owner == null || feature.role() != Role.MEMBER) {
      return featuringTypes(feature);
    }
    if (isExpressionBody(feature)) {
      // The body of an expression is featured as that expression is.
      return featuringOfExpressions(owner);
    }
    List<Element> types = new ArrayList<>(featuringTypes(feature));
    if (model.ownedCrossFeature(owner) == feature) {
      // Its bounds and subsettings may use what its end can.
      types.add(owner);
    }
    return types;
  }

  /** Settles most questions of reach by going up through the owners, without making lists. */
  private boolean isFeaturedByAnOwner(@Nullable Element innermost, Element feature) {
    Element wanted = onlyFeaturingType(feature);
    if (wanted == null) {
      return isUnfeaturedPackageMember(head(feature));
    }
    for (Element type = innermost; type != null; type = type.owningType()) {
      if (model.specializes(type, wanted)) {
        return true;
      }
    }
    return false;
  }

  private boolean isReachable(List<Element> innermost, Element feature) {
    Element anything = model.library("Base::Anything");
    if (anything == null
        || isFeaturedWithin(feature, anything)
        || (!innermost.isEmpty() && isFeaturedWithin(feature, innermost.get(0)))) {
      return true;
    }
    for (Element type : around(innermost)) {
      if (isFeaturedWithin(feature, type)) {
        return true;
      }
    }
    return false;
  }

  /** {@code isCompatibleWith}. */
  private boolean isCompatible(Element type, Element other) {
    if (model.specializes(type, other)) {
      return true;
    }
    if (!type.is(Kind.FEATURE)
        || !other.is(Kind.FEATURE)
        || !model.generals(type).has(Link.REDEFINITION)
        || ownsFeatures(type)
        || ownsFeatures(other)
        || comparisonDepth > ModelLimits.NESTING) {
      return false;
    }
    List<Element> redefinedByOther = new ArrayList<>(model.allRedefined(other));
    redefinedByOther.add(other);
    if (Collections.disjoint(model.allRedefined(type), redefinedByOther)) {
      return false;
    }
    comparisonDepth++;
    boolean accessible = canAccess(type, other);
    comparisonDepth--;
    return accessible;
  }

  private boolean ownsFeatures(Element type) {
    model.spend(type.members().size());
    return type.member(Role.FEATURE) != null;
  }

  /**
   * The direction of a feature as a type has it, which conjugation reverses ({@code directionOf}).
   */
  public Direction directionIn(Element type, Element feature) {
    if (feature.direction() == Direction.NONE) {
      return Direction.NONE;
    }
    Generals generals = model.generals(type);
    if (generals.size() > 0
        && generals.type(0) == feature.owningType()
        && generals.link(0) != Link.CONJUGATION) {
      return feature.direction();
    }
    return direction(type, feature, Collections.newSetFromMap(new IdentityHashMap<>(8)));
  }

  private Direction direction(Element type, Element feature, Set<Element> seen) {
    if (feature.owningType() == type) {
      return feature.direction();
    }
    Generals generals = model.generals(type);
    model.spend(generals.size());
    for (int i = 0; i < generals.size(); i++) {
      Direction found =
          seen.add(generals.type(i)) ? direction(generals.type(i), feature, seen) : Direction.NONE;
      if (found != Direction.NONE) {
        return generals.link(i) == Link.CONJUGATION ? found.conjugated() : found;
      }
    }
    return Direction.NONE;
  }

  public boolean isFeatureOfOccurrence(Element feature) {
    Element owner = feature.owningType();
    return owner != null && model.specializes(owner, "Occurrences::Occurrence");
  }

  /** KerML's {@code isVariable}, which SysML derives as {@code mayTimeVary} (8.3.6.4). */
  public boolean isVariable(Element feature) {
    if (!feature.is(Kind.USAGE)) {
      return feature.has(Flag.VARIABLE);
    }
    return isFeatureOfOccurrence(feature)
        && !feature.has(Flag.PORTION)
        && !(feature.is(Kind.CONNECTOR)
            && (model.specializes(feature, "Links::SelfLink")
                || model.specializes(feature, "Occurrences::HappensLink")))
        && !(feature.isComposite() && model.specializes(feature, "Actions::Action"));
  }
}
