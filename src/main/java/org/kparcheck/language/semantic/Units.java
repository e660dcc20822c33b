package org.kparcheck.language.semantic;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.MeasurementUnit;
import org.kparcheck.language.value.MeasurementUnit.Zero;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Quantity;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Truth;

/** Reads a unit's size from its value, its {@code unitConversion} or its scale's mapping. */
final class Units {
  /** The libraries give their inexact factors to seven digits. */
  private static final double INEXACT = 1e-6;

  /**
   * Library units whose stated conversion is wrong. They are converted to nothing, since a model
   * that uses them rightly would otherwise seem false.
   */
  private static final Set<String> MISSTATED = Set.of("SI::tonne", "SI::astronomical unit");

  private final SemanticModel model;
  private final FixedValues values;

  Units(SemanticModel model, FixedValues values) {
    this.model = model;
    this.values = values;
  }

  /** The unit that a feature outside any type is; null if it is no unit or scale. */
  @Nullable MeasurementUnit of(Element feature) {
    MeasurementUnit unit;
    if (feature instanceof LibraryElement) {
      unit = model.resolver.files.library().quantities().unit(QualifiedNames.of(model, feature));
    } else if (model.specializes(feature, "MeasurementReferences::ScalarMeasurementReference")) {
      String name = QualifiedNames.of(model, feature);
      unit = MISSTATED.contains(name) ? null : defined(feature);
      unit = unit != null ? unit : MeasurementUnit.base(name);
      if (model.specializes(feature, "ISQ::TemperatureDifferenceUnit")
          && !model.specializes(feature, "ISQBase::ThermodynamicTemperatureUnit")) {
        unit = unit.withZero(Zero.AMBIGUOUS, 0);
      }
    } else {
      return null;
    }
    String symbol = feature.shortName() != null ? feature.shortName() : feature.name();
    return unit == null || symbol == null ? unit : unit.named(symbol);
  }

  /** The value of a feature of the built-in libraries, of which the table keeps few. */
  Value constant(Element feature) {
    String name = QualifiedNames.of(model, feature);
    return name.equals("TrigFunctions::pi")
        ? Real.rounded(Math.PI, 0)
        : Objects.requireNonNullElse(
            model.resolver.files.library().quantities().number(name), UNKNOWN);
  }

  private @Nullable MeasurementUnit defined(Element feature) {
    Element one = model.library("MeasurementReferences::one");
    Expression value = feature.value();
    if (feature == one) {
      return MeasurementUnit.ONE;
    } else if (value != null) {
      Value written = values.written(feature, values.instances().around(feature));
      if (written instanceof Quantity size && size.number().value() > 0) {
        return size.unit().scaled(size.number());
      }
      // The bit, the byte and the decibel are all given as `one`, and are not the same.
      return written instanceof MeasurementUnit unit && model.target(feature, value) != one
          ? unit
          : null;
    }
    Instance instance = values.instance(feature);
    return model.specializes(feature, "MeasurementReferences::IntervalScale")
        ? scale(instance)
        : converted(instance);
  }

  private @Nullable MeasurementUnit converted(Instance unit) {
    Instance conversion = part(unit, "unitConversion");
    if (conversion == null
        || !(value(conversion, "referenceUnit") instanceof MeasurementUnit reference)) {
      return null;
    }
    Real factor = Arithmetic.number(value(conversion, "conversionFactor"));
    if (factor == null && value(conversion, "prefix") instanceof Instance prefix) {
      factor = Arithmetic.number(value(prefix, "conversionFactor"));
    }
    if (factor == null || factor.value() <= 0 || reference.zero() == Zero.SHIFTED) {
      return null;
    }
    double error = value(conversion, "isExact") == Truth.FALSE ? INEXACT * factor.value() : 0;
    return reference.scaled(Real.rounded(factor.value(), error));
  }

  /** A scale maps one of its values to one that another unit or scale defines. */
  private @Nullable MeasurementUnit scale(Instance scale) {
    Instance mapping =
        value(scale, "quantityValueMapping") instanceof Instance named ? named : null;
    Element own = mapping == null ? null : named(mapping, "mappedQuantityValue");
    Element other = mapping == null ? null : named(mapping, "referenceQuantityValue");
    Element otherUnit = other == null ? null : other.owner();
    if (own == null
        || other == null
        || otherUnit == null
        || !(value(scale, "unit") instanceof MeasurementUnit unit)
        || !(values.of(otherUnit) instanceof MeasurementUnit reference)
        || !reference.bases().equals(unit.bases())) {
      return null;
    }
    Real here = Arithmetic.number(value(values.instance(own), "num"));
    Real there = Arithmetic.number(value(values.instance(other), "num"));
    return here == null || there == null
        ? null
        : unit.withZero(
            Zero.SHIFTED, reference.toBases(there).value() - unit.toBases(here).value());
  }

  /** The feature that the value of an instance's feature names. */
  @Nullable Element named(Instance instance, String name) {
    Element feature = model.member(instance.element(), name, Kind.FEATURE);
    Element valued = feature == null ? null : values.valued(feature);
    Expression value = valued == null ? null : valued.value();
    Element target = valued == null || value == null ? null : model.target(valued, value);
    return target == null ? null : model.featureTarget(target);
  }

  Value value(Instance instance, String name) {
    Element feature = model.member(instance.element(), name, Kind.FEATURE);
    return feature == null ? UNKNOWN : values.of(instance, feature);
  }

  /** A feature as one instance, whatever its multiplicity. */
  @Nullable Instance part(Instance instance, String name) {
    Element feature = model.member(instance.element(), name, Kind.FEATURE);
    if (feature == null || values.valued(feature) == null) {
      return feature == null ? null : values.part(instance, feature);
    }
    return values.of(instance, feature) instanceof Instance named ? named : null;
  }
}
