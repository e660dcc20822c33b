package org.kparcheck.language.semantic;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.library.QuantityTable;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.value.Arithmetic;
import org.kparcheck.language.value.Dimension;
import org.kparcheck.language.value.Powers;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Real;
import org.kparcheck.language.value.Value.Sequence;

/**
 * The dimensions that declarations give: a unit's {@code quantityDimension}, a quantity's {@code
 * mRef}, and those of supertypes. For the built-in libraries they come from the table.
 */
public final class Dimensions {
  /** The features through which a quantity, a scale or a frame names its unit. */
  private static final List<String> UNIT_FEATURES = List.of("mRef", "unit", "mRefs");

  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z0-9])");
  private static final Pattern SUFFIX = Pattern.compile("(?<=.)(Value|Unit)$");

  private final SemanticModel model;
  private final Typer typer;
  private final Units units;
  private final NodeMap<Element, Optional<Dimension>> known = new NodeMap<>();

  Dimensions(SemanticModel model, Typer typer, FixedValues values) {
    this.model = model;
    this.typer = typer;
    units = values.units();
  }

  /** The dimension of a type or a feature. Null if it has none, or its supertypes disagree. */
  public @Nullable Dimension of(Element element) {
    Optional<Dimension> dimension = known.get(element);
    if (dimension == null) {
      known.put(element, Optional.empty());
      dimension = Optional.ofNullable(compute(element));
      known.put(element, dimension);
    }
    return dimension.orElse(null);
  }

  /** The dimension in SI units, such as "N" or "m/s²". */
  public String symbol(Dimension dimension) {
    String inBaseUnits = inBaseUnits(dimension);
    String own = table().symbol(inBaseUnits);
    return own != null ? own : inBaseUnits;
  }

  /** The usual quantity of a dimension, such as "electric current", if it has one. */
  public @Nullable String quantity(Dimension dimension) {
    String type = table().quantity(inBaseUnits(dimension));
    return type == null ? null : words(type);
  }

  /** The name of a quantity's or a unit's type in words: "mass density" for MassDensityValue. */
  public static String words(String typeName) {
    return WORD_BREAK.matcher(withoutSuffix(typeName)).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  private static String withoutSuffix(String name) {
    return SUFFIX.matcher(name).replaceFirst("");
  }

  public String inBaseUnits(Dimension dimension) {
    return dimension.powers().text(this::baseSymbol);
  }

  private String baseSymbol(String quantity) {
    String symbol = table().symbol(quantity);
    return symbol != null
        ? symbol
        : withoutSuffix(quantity.substring(quantity.lastIndexOf(':') + 1));
  }

  private QuantityTable table() {
    return model.resolver.files.library().quantities();
  }

  private @Nullable Dimension compute(Element element) {
    if (element instanceof LibraryElement) {
      Dimension listed = table().dimension(QualifiedNames.of(model, element));
      return listed != null || element.is(Kind.CLASSIFIER) ? listed : inherited(element);
    }
    Dimension own = element.members().isEmpty() ? null : own(element);
    if (own == null && element == model.library("MeasurementReferences::DimensionOneUnit")) {
      return Dimension.ONE;
    }
    return own != null ? own : inherited(element);
  }

  private @Nullable Dimension inherited(Element element) {
    Dimension common = null;
    Generals generals = model.generals(element);
    int count = Parameters.isMisplaced(model, element) ? generals.declared() : generals.size();
    for (int i = 0; i < count; i++) {
      Dimension dimension = generals.link(i) == Link.CROSS_SUBSETTING ? null : of(generals.type(i));
      if (dimension != null && common != null && !dimension.equals(common)) {
        return null;
      }
      common = dimension != null ? dimension : common;
    }
    return common;
  }

  private @Nullable Dimension own(Element element) {
    boolean isUnit = model.specializes(element, DeclaredTypes.UNIT);
    if (!isUnit && !model.specializes(element, DeclaredTypes.QUANTITY)) {
      return null;
    }
    if (isUnit && !model.ownedMembers(element, "quantityDimension").isEmpty()) {
      return ofFactors(element);
    }
    for (String name : isUnit ? UNIT_FEATURES.subList(1, 3) : UNIT_FEATURES.subList(0, 1)) {
      for (Element feature : model.ownedMembers(element, name)) {
        Expression value = feature.value();
        Dimension declared = of(feature);
        return declared != null || value == null ? declared : typer.of(feature, value).dimension();
      }
    }
    return null;
  }

  private @Nullable Dimension ofFactors(Element unit) {
    Instance dimension = units.part(typer.values().instance(unit), "quantityDimension");
    Value factors = dimension == null ? null : units.value(dimension, "quantityPowerFactors");
    if (factors == null) {
      return null;
    }
    Dimension product = Dimension.ONE;
    for (Value item : factors instanceof Sequence all ? all.items() : List.of(factors)) {
      Element quantity = item instanceof Instance factor ? units.named(factor, "quantity") : null;
      Real exponent =
          item instanceof Instance factor
              ? Arithmetic.number(units.value(factor, "exponent"))
              : null;
      if (quantity == null || exponent == null) {
        return null;
      }
      product = product.times(ofFactor(quantity, unit).power(exponent.value()));
    }
    return product;
  }

  /** A quantity that is measured in the very unit that it defines is a base quantity. */
  private Dimension ofFactor(Element quantity, Element unit) {
    Element measuredIn = model.member(quantity, "mRef", Kind.FEATURE);
    if (measuredIn != null && model.specializes(measuredIn, unit)) {
      return base(Objects.requireNonNullElse(measuredIn.owner(), quantity));
    }
    Dimension dimension = of(quantity);
    return dimension != null ? dimension : base(quantity);
  }

  private Dimension base(Element quantity) {
    return new Dimension(Powers.of(QualifiedNames.of(model, quantity)));
  }
}
