package org.kparcheck.language.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Conformance;
import org.kparcheck.language.semantic.Evaluability;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;

/** Works out the {@link Trait}s of a type or feature. */
final class TraitReader {
  /** The kinds of usage that have exactly one definition, beside their subkinds. */
  private static final List<Kind> WITH_ONE_TYPE =
      List.of(
          Kind.ENUMERATION_USAGE,
          Kind.CALCULATION_USAGE,
          Kind.CONSTRAINT_USAGE,
          Kind.RENDERING_USAGE,
          Kind.VIEW_USAGE);

  private final SemanticModel model;
  private final Evaluability evaluability;

  TraitReader(SemanticModel model) {
    this.model = model;
    evaluability = new Evaluability(model);
  }

  Set<Trait> of(Element type) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    addIf(traits, Trait.ABSTRACT, type.isAbstract());
    addIf(traits, Trait.VARIATION, type.has(Flag.VARIATION));
    addIf(traits, Trait.INDIVIDUAL, type.has(Flag.INDIVIDUAL));
    if (type.is(Kind.FUNCTION) || type.is(Kind.EXPRESSION)) {
      Element result = model.firstFeature(type, Selection.RESULT_EXPRESSION);
      addIf(traits, Trait.RESULT_EXPRESSION, result != null && !result.isStandard());
    }
    if (type.is(Kind.FEATURE)) {
      addOfFeature(traits, type);
      addOfTypes(traits, type);
    }
    return traits;
  }

  private void addOfFeature(Set<Trait> traits, Element feature) {
    boolean isFeatured = !model.featuring().featuringTypes(feature).isEmpty();
    addIf(traits, Trait.FEATURED, isFeatured);
    addIf(
        traits, Trait.EVALUABLE, !isFeatured && evaluability.ofFeature(feature) == Conformance.MET);
    addIf(traits, Trait.FIXED_VALUE, feature.role() != Role.VARIANT && hasFixedValue(feature));
    addIf(traits, Trait.CONSTANT, feature.has(Flag.CONSTANT));
    addIf(traits, Trait.VARIABLE, !feature.is(Kind.STEP) && model.featuring().isVariable(feature));
    addIf(traits, Trait.NONUNIQUE, feature.has(Flag.NONUNIQUE));
    addIf(traits, Trait.END, feature.has(Flag.END));
    addIf(traits, Trait.CROSSING, feature.reference(Link.CROSS_SUBSETTING) != null);
    Element owner = feature.owningType();
    addIf(
        traits,
        Trait.SINGLE_TYPE,
        feature.has(Flag.END) && owner != null && owner.is(Kind.ASSOCIATION));
    for (Kind kind : WITH_ONE_TYPE) {
      addIf(traits, Trait.SINGLE_TYPE, feature.is(kind));
    }
  }

  private void addOfTypes(Set<Trait> traits, Element feature) {
    for (Element type : model.types(feature)) {
      addIf(traits, Trait.INDIVIDUAL, type.has(Flag.INDIVIDUAL));
      addIf(
          traits,
          Trait.SINGLE_TYPE,
          type.is(Kind.ENUMERATION_DEFINITION) && feature.is(Kind.USAGE));
      if (type.is(Kind.DATA_TYPE)) {
        addIf(traits, Trait.INTEGER, model.specializes(type, "ScalarValues::Integer"));
        addIf(traits, Trait.BOOLEAN, model.specializes(type, "ScalarValues::Boolean"));
        addIf(traits, Trait.DURATION, model.specializes(type, "ISQBase::DurationValue"));
        addIf(traits, Trait.INSTANT, model.specializes(type, "Time::TimeInstantValue"));
      }
    }
    if (feature.direction().isInput()) {
      // Widening an input from `Integer` to `Real` is the usual way to accept more.
      traits.remove(Trait.INTEGER);
    } else if (!traits.contains(Trait.FEATURED)) {
      judgeBoundByValue(traits, feature);
    }
  }

  /** A feature that belongs to no type is a bound by its value, which must not be negative. */
  @FollowsReference(Deviation.BOUND_BY_VALUE)
  private void judgeBoundByValue(Set<Trait> traits, Element feature) {
    Expression value = feature.value();
    if (value == null || (value.isOperator("-") && value.operands().size() == 1)) {
      traits.remove(Trait.INTEGER);
    } else if (isWhole(feature, value) && !feature.declaresSupertype()) {
      traits.add(Trait.INTEGER);
    }
  }

  private boolean isWhole(Element holder, Expression value) {
    if (value.isOperator("+") || value.isOperator("*")) {
      return value.operands().stream().allMatch(operand -> isWhole(holder, operand));
    }
    Element named = value.form() == Form.REFERENCE ? model.target(holder, value) : null;
    return value.form() == Form.INTEGER
        || (named != null && model.specializes(named, "ScalarValues::Integer"));
  }

  private boolean hasFixedValue(Element feature) {
    boolean isFixed = feature.hasBindingValue();
    for (Element redefined : model.allRedefined(feature)) {
      isFixed |= redefined.hasBindingValue();
    }
    return isFixed;
  }

  private static void addIf(Set<Trait> traits, Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
