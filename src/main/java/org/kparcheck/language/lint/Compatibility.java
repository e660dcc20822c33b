package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kparcheck.language.semantic.ExpressionType;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Sort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** Decides whether a value of one type could be of another. What is unknown could. */
final class Compatibility {
  enum Mismatch {
    NONE,
    TYPE,
    DIMENSION,
    MISSING_UNIT
  }

  private final SemanticModel model;
  private final WholeModel whole;

  /** For a type, its subtypes that have several supertypes. */
  private final Map<Element, List<Element>> mixedSubtypes = new HashMap<>();

  Compatibility(SemanticModel model, WholeModel whole) {
    this.model = model;
    this.whole = whole;
  }

  boolean fits(ExpressionType wanted, ExpressionType given) {
    return of(wanted, given) == Mismatch.NONE;
  }

  Mismatch of(ExpressionType wanted, ExpressionType given) {
    Sort one = wanted.sort();
    Sort other = given.sort();
    boolean isUnknown = one == Sort.UNKNOWN || other == Sort.UNKNOWN;
    // Authors define a unit by its size, as in `hp : PowerUnit = 745.7 [W]`.
    boolean definesUnit = one == Sort.UNIT && (other == Sort.UNIT || other == Sort.QUANTITY);
    if (isUnknown || (one.isNumeric() && other.isNumeric()) || definesUnit) {
      if (!wanted.differsInDimension(given)) {
        return Mismatch.NONE;
      }
      return other == Sort.NUMBER ? Mismatch.MISSING_UNIT : Mismatch.DIMENSION;
    }
    if (one == other) {
      boolean isScalar = one == Sort.BOOLEAN || one == Sort.STRING;
      return isScalar || mayOverlap(wanted, given) ? Mismatch.NONE : Mismatch.TYPE;
    }
    boolean areData = one != Sort.OCCURRENCE && other != Sort.OCCURRENCE;
    if (areData
        && (isOpaque(wanted)
            || isOpaque(given)
            || isDate(wanted, given)
            || isDate(given, wanted))) {
      return Mismatch.NONE;
    }
    boolean areDeclared = !ownTypes(wanted).isEmpty() && !ownTypes(given).isEmpty();
    return areDeclared && mayOverlap(wanted, given) ? Mismatch.NONE : Mismatch.TYPE;
  }

  /** The library has no literal for an instant, so authors write a date as a string. */
  private boolean isDate(ExpressionType instant, ExpressionType text) {
    return text.sort() == Sort.STRING
        && instant.types().stream()
            .anyMatch(type -> model.specializes(type, "Time::TimeInstantValue"));
  }

  /** Whether it is a data type without features, which may stand for numbers or strings. */
  private boolean isOpaque(ExpressionType type) {
    if (type.sort() != Sort.DATA) {
      return false;
    }
    for (Element declared : type.types()) {
      for (Element feature : model.typer().values().features(declared)) {
        if (!feature.isStandard()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether one type specializes the other, or something in the model specializes both. */
  private boolean mayOverlap(ExpressionType wanted, ExpressionType given) {
    List<Element> ones = ownTypes(wanted);
    List<Element> others = ownTypes(given);
    for (Element one : ones) {
      for (Element other : others) {
        if (model.specializes(other, one) || model.specializes(one, other)) {
          return true;
        }
      }
    }
    for (Element one : ones) {
      for (Element other : others) {
        if (haveCommonSubtype(one, other)) {
          return true;
        }
      }
    }
    return ones.isEmpty() || others.isEmpty();
  }

  private boolean haveCommonSubtype(Element one, Element other) {
    List<Element> subtypes = mixedSubtypes.get(one);
    if (subtypes == null) {
      subtypes =
          whole.withSeveralSupertypes().stream()
              .filter(type -> model.specializes(type, one))
              .toList();
      mixedSubtypes.put(one, subtypes);
    }
    return subtypes.stream().anyMatch(type -> model.specializes(type, other));
  }

  /** The types that are not the libraries', with a port definition for its conjugate. */
  static List<Element> ownTypes(ExpressionType type) {
    List<Element> own = new ArrayList<>(1);
    for (Element element : type.types()) {
      boolean isConjugate = element.kind() == Kind.CONJUGATED_PORT_DEFINITION;
      if (!element.isStandard() || element.is(Kind.ENUMERATION_DEFINITION)) {
        own.add(isConjugate ? Objects.requireNonNull(element.owner()) : element);
      }
    }
    return own;
  }
}
