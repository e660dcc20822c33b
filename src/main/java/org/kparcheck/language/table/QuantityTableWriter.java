package org.kparcheck.language.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.QuantityTable;
import org.kparcheck.language.semantic.FixedValues;
import org.kparcheck.language.semantic.QualifiedNames;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.semantic.Typer;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Dimension;
import org.kparcheck.language.value.MeasurementUnit;
import org.kparcheck.language.value.Powers;
import org.kparcheck.language.value.Value.Real;

/** Writes the {@link QuantityTable}, by the same code that reads a user's own units. */
final class QuantityTableWriter {
  /** A dimension takes its name from the first of these packages that has a quantity with it. */
  private static final List<String> EVERYDAY_PACKAGES =
      List.of(
          "ISQBase", "ISQSpaceTime", "ISQMechanics", "ISQThermodynamics", "ISQElectromagnetism");

  private final SemanticModel model;
  private final Typer typer;
  private final FixedValues values;
  private final Map<String, List<String>> lines =
      new TreeMap<>(
          Comparator.comparing(
              key -> key.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned));

  QuantityTableWriter(SemanticModel model) {
    this.model = model;
    typer = model.typer();
    values = typer.values();
  }

  String write(List<Root> roots) {
    roots.forEach(this::visit);
    Element system = model.library("SI::si");
    if (system != null) {
      nameDimensions(system);
    }
    StringBuilder text = new StringBuilder();
    lines.forEach(
        (key, fields) ->
            text.append(key).append('\t').append(String.join("\t", fields)).append('\n'));
    return text.toString();
  }

  private void visit(Element element) {
    if (element.is(Kind.TYPE) && model.name(element) != null) {
      addFacts(element, QualifiedNames.of(model, element));
    }
    element.members().forEach(this::visit);
  }

  private void addFacts(Element element, String key) {
    if (element.is(Kind.CLASSIFIER)) {
      add(key, typer.dimensions().of(element));
    } else if (element.owningType() == null && typer.of(element).sort() == Sort.UNIT) {
      addUnit(element, key);
    } else if (isConversionFigure(element)) {
      Real number = Arithmetic.number(values.of(element));
      if (number != null) {
        add(key, QuantityTable.NUMBER, text(number.value(), 15));
      }
    }
  }

  private void addUnit(Element element, String key) {
    // Where a unit's type and its formula disagree, as for W/kg, the formula is what authors mean.
    Expression formula = element.value();
    Dimension computed = formula == null ? null : typer.of(element, formula).dimension();
    add(key, computed != null ? computed : typer.of(element).dimension());
    if (values.of(element) instanceof MeasurementUnit unit) {
      Real factor = unit.factor();
      add(key, QuantityTable.BASE, unit.bases());
      add(
          key,
          QuantityTable.CONVERSION,
          String.join(
              " ",
              text(factor.value(), 15),
              text(factor.error() / factor.value(), 2),
              unit.zero().name(),
              text(unit.offset(), 15)));
    }
  }

  /** The figures that a user's own unit or scale may build on. */
  private boolean isConversionFigure(Element feature) {
    Element owner = feature.owningType();
    return owner != null
        && feature.value() != null
        && (model.specializes(owner, "MeasurementReferences::UnitPrefix")
            || model.specializes(owner, "MeasurementReferences::DefinitionalQuantityValue"));
  }

  /** Gives each dimension the quantity of the SI's unit for it, with its symbol if it has one. */
  private void nameDimensions(Element system) {
    Map<String, String> symbols = new HashMap<>();
    Element listed = Objects.requireNonNull(model.member(system, "baseUnits", Kind.FEATURE));
    for (Expression name : Objects.requireNonNull(listed.value()).operands()) {
      Element unit = Objects.requireNonNull(model.target(listed, name));
      Dimension dimension = Objects.requireNonNull(typer.of(unit).dimension());
      String quantity = dimension.powers().exponents().keySet().iterator().next();
      symbols.put(quantity, Objects.requireNonNull(unit.shortName()));
      add(quantity, QuantityTable.SYMBOL, unit.shortName());
    }
    Map<String, Element> chosen = new HashMap<>();
    for (Element unit : Objects.requireNonNull(system.owner()).members()) {
      Dimension dimension = unit.is(Kind.FEATURE) ? typer.of(unit).dimension() : null;
      if (dimension != null && !dimension.isOne() && rank(unit) < Integer.MAX_VALUE) {
        String key = dimension.powers().text(symbols::get);
        chosen.merge(key, unit, (first, other) -> rank(other) < rank(first) ? other : first);
      }
    }
    chosen.forEach(
        (key, unit) -> {
          String type = Objects.requireNonNull(model.types(unit).get(0).name());
          add(key, QuantityTable.QUANTITY, type.replaceFirst("Unit$", ""));
          if (hasOwnSymbol(unit)) {
            add(key, QuantityTable.SYMBOL, Objects.requireNonNull(unit.shortName()));
          }
        });
  }

  /** Lower is better: a unit with a symbol of its own, then the most everyday package. */
  private int rank(Element unit) {
    Element type = model.types(unit).get(0);
    int position = EVERYDAY_PACKAGES.indexOf(Objects.requireNonNull(type.owner()).name());
    if (position < 0 || typer.of(unit).sort() != Sort.UNIT) {
      return Integer.MAX_VALUE;
    }
    return hasOwnSymbol(unit) ? position : EVERYDAY_PACKAGES.size() + position;
  }

  /** Whether it is a derived unit with a name, such as the newton. */
  private static boolean hasOwnSymbol(Element unit) {
    String symbol = unit.shortName();
    return symbol != null && symbol.chars().allMatch(Character::isLetter) && unit.value() != null;
  }

  private void add(String key, @Nullable Dimension dimension) {
    if (dimension != null && dimension.isOne()) {
      add(key, QuantityTable.DIMENSION, "");
    } else if (dimension != null) {
      add(key, QuantityTable.DIMENSION, dimension.powers());
    }
  }

  private void add(String key, char mark, Powers powers) {
    powers.exponents().forEach((name, exponent) -> add(key, mark, text(exponent, 15) + " " + name));
  }

  private void add(String key, char mark, String field) {
    lines.computeIfAbsent(key, absent -> new ArrayList<>()).add(mark + field);
  }

  /** Unlike {@code Double.toString}, this is the same on every JDK. */
  private static String text(double number, int digits) {
    return new BigDecimal(number, new MathContext(digits)).stripTrailingZeros().toString();
  }
}
