package org.kparcheck.language.lint;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.Dimensions;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Dimension;

/** Types and dimensions as an engineer names them. */
final class TypeWording {
  private static final int MOST_NAMES = 5;

  private final SemanticModel model;
  private final Dimensions dimensions;

  TypeWording(SemanticModel model, Dimensions dimensions) {
    this.model = model;
    this.dimensions = dimensions;
  }

  /** Such as "a mass (kg)", "a quantity in s²", "a string" or "a `Wheel`". */
  String of(ExpressionType type) {
    Dimension dimension = type.dimension();
    if (type.sort() == Sort.UNIT) {
      return dimension == null || dimension.isOne()
          ? "a unit" + (dimension == null ? "" : " without dimension")
          : "a unit " + measure(type, dimension, "of ", "of the dimension ");
    } else if (dimension != null && !dimension.isOne()) {
      return withArticle(measure(type, dimension, "", "quantity in "));
    }
    List<Element> own = Compatibility.ownTypes(type);
    if (!own.isEmpty()) {
      Element declared = type.types().size() == 1 ? type.types().get(0) : own.get(0);
      return withArticle(model.describe(declared));
    }
    return switch (type.sort()) {
      case BOOLEAN -> "a Boolean";
      case STRING -> "a string";
      case NUMBER ->
          type.types().isEmpty()
              ? "a plain number"
              : withArticle(model.describe(type.types().get(0)));
      case QUANTITY -> dimension == null ? "a quantity" : "a quantity without dimension";
      default -> "another kind of value";
    };
  }

  /** Such as "kg" or "m/s²". */
  private String symbol(Dimension dimension) {
    return dimensions.symbol(dimension);
  }

  /** The SI unit of a dimension as a model writes it; null if it has other base quantities. */
  @Nullable String notation(Dimension dimension) {
    for (String quantity : dimension.powers().exponents().keySet()) {
      if (!quantity.startsWith("ISQBase::")) {
        return null;
      }
    }
    StringBuilder text = new StringBuilder();
    for (char c : symbol(dimension).toCharArray()) {
      int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c);
      text.append(digit >= 0 ? "^" + digit : c == '·' ? "*" : c == 'Ω' ? "ohm" : String.valueOf(c));
    }
    return text.toString();
  }

  /** The feature that takes a value, such as "`dry`" or "the result of `Thrust`". */
  String feature(Element feature) {
    Element owner = feature.owningType();
    Element inherited =
        feature.isParameter() && feature.name() != null ? byPosition(feature) : null;
    if (inherited != null) {
      return model.describe(feature)
          + ", which redefines "
          + model.describe(inherited)
          + " by its position,";
    }
    boolean hasOwnName = model.name(feature) != null && !model.namer(feature).isStandard();
    if (owner == null || hasOwnName || (feature.isStandard() && feature.role() != Role.RETURN)) {
      return model.describe(feature);
    }
    return switch (feature.role()) {
      case RETURN -> "the result" + (owner.isStandard() ? "" : " of " + model.describe(owner));
      case SUBJECT -> "the subject of " + model.describe(owner);
      default -> model.describe(feature);
    };
  }

  /** The parameter of another name that a parameter redefines without saying so. */
  private @Nullable Element byPosition(Element parameter) {
    for (Element redefined : model.allRedefined(parameter)) {
      if (parameter.reference(Link.REDEFINITION) == null
          && parameter.role() == Role.FEATURE
          && !redefined.isStandard()
          && !Objects.equals(model.name(redefined), parameter.name())) {
        return redefined;
      }
    }
    return null;
  }

  /** The other elements of a cycle, as the end of a sentence. */
  String through(List<Element> others) {
    List<String> names = others.stream().limit(MOST_NAMES).map(model::describe).toList();
    return others.isEmpty() ? "" : ", through " + some(names, others.size());
  }

  /** The first few of so many names. */
  static String some(List<String> names, int count) {
    List<String> shown = names.subList(0, Math.min(names.size(), MOST_NAMES));
    return String.join(", ", shown)
        + (count > shown.size() ? " and " + (count - shown.size()) + " more" : "");
  }

  private String measure(ExpressionType type, Dimension dimension, String named, String unnamed) {
    String usual = dimensions.quantity(dimension);
    String name = usual;
    for (Element declared : type.types()) {
      String own = declared.name();
      if (own != null && dimensions.of(declared) != null) {
        name = declared.isStandard() ? Dimensions.words(own) : model.describe(declared);
      }
    }
    if (name == null) {
      return unnamed + symbol(dimension);
    }
    // A torque is not given in joules.
    boolean isUsual = name.equals(usual) || name.startsWith("`");
    String unit = isUsual ? symbol(dimension) : dimensions.inBaseUnits(dimension);
    return named + name + " (" + unit + ")";
  }

  private static String withArticle(String noun) {
    char first = Character.toLowerCase(noun.charAt(noun.startsWith("`") ? 1 : 0));
    return ("aeio".indexOf(first) >= 0 ? "an " : "a ") + noun;
  }
}
