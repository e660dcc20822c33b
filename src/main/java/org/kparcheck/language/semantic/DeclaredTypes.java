package org.kparcheck.language.semantic;

import static org.kparcheck.language.semantic.ExpressionType.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Dimension;

/** The part of the {@link Typer} that reads declarations, and looks at no value. */
final class DeclaredTypes {
  static final String QUANTITY = "Quantities::TensorQuantityValue";
  static final String UNIT = "MeasurementReferences::TensorMeasurementReference";

  private static final String NUMBER = "ScalarValues::Number";

  private final SemanticModel model;
  private final Multiplicities multiplicities;
  private final Dimensions dimensions;
  private final NodeMap<Element, Sort> sorts = new NodeMap<>();
  private final NodeMap<Element, ExpressionType> known = new NodeMap<>();

  DeclaredTypes(SemanticModel model, Multiplicities multiplicities, Dimensions dimensions) {
    this.model = model;
    this.multiplicities = multiplicities;
    this.dimensions = dimensions;
  }

  ExpressionType of(Element element) {
    ExpressionType type = known.get(element);
    if (type == null) {
      type = declare(element instanceof FeatureChain ? model.featureTarget(element) : element);
      known.put(element, type);
    }
    return type;
  }

  static boolean areStandard(List<Element> types) {
    for (Element element : types) {
      if (!element.isStandard()) {
        return false;
      }
    }
    return true;
  }

  private ExpressionType declare(Element element) {
    if (!element.is(Kind.TYPE) || !model.isComplete(element)) {
      return UNKNOWN;
    } else if (!element.is(Kind.FEATURE)) {
      return typed(element, List.of(element), Bounds.ANY);
    }
    Bounds count = element.role() == Role.VARIANT ? Bounds.ONE : multiplicities.of(element);
    // A constraint or a calculation stands for its evaluation in one place and its result in
    // another.
    if (element.is(Kind.EXPRESSION) || takesTypeFromValue(element)) {
      return UNKNOWN.withCount(count);
    }
    if (!Parameters.isMisplaced(model, element)) {
      return typed(element, model.types(element), count);
    }
    List<Element> own = new ArrayList<>();
    Generals generals = model.generals(element);
    for (int i = 0; i < generals.declared(); i++) {
      Element general = generals.type(i);
      own.addAll(general.is(Kind.FEATURE) ? model.types(general) : List.of(general));
    }
    return typed(element, own, Bounds.ANY);
  }

  /**
   * Whether the feature has no type but the one that a value implies. That one is the declared
   * result of a function, such as Real for {@code sqrt} of an area, and says too much.
   */
  boolean takesTypeFromValue(Element feature) {
    Element at = feature;
    for (int steps = 0;
        steps < ModelLimits.SUPERTYPES && !(at instanceof LibraryElement);
        steps++) {
      Generals generals = model.generals(at);
      if (generals.declared() == 0) {
        return at.value() != null
            && !at.has(Flag.DEFAULT_VALUE)
            && at.direction() == Direction.NONE
            && at.role() != Role.VARIANT;
      } else if (generals.declared() > 1 || generals.link(0) == Link.TYPING) {
        return false;
      }
      at = generals.type(0);
    }
    return false;
  }

  private ExpressionType typed(Element element, List<Element> types, Bounds count) {
    Sort sort = Sort.UNKNOWN;
    for (Element type : types) {
      Sort next = sort(type);
      if (next != Sort.UNKNOWN && sort != Sort.UNKNOWN && next != sort) {
        return new ExpressionType(Sort.UNKNOWN, types, null, count, false);
      }
      sort = next == Sort.UNKNOWN ? sort : next;
    }
    Dimension dimension =
        switch (sort) {
          // A model's own subtype of Real often stands for a quantity, such as `Mass :> Real`.
          // So does the libraries' abstract Number, which `norm` returns.
          case NUMBER ->
              areStandard(types) && !types.contains(model.library(NUMBER)) ? Dimension.ONE : null;
          case QUANTITY, UNIT -> dimensions.of(element);
          default -> null;
        };
    return new ExpressionType(sort, types, dimension, count, false);
  }

  private Sort sort(Element type) {
    Sort sort = sorts.get(type);
    if (sort == null) {
      sort = type.is(Kind.DATA_TYPE) ? sortOfData(type) : sortOfClass(type);
      sorts.put(type, sort);
    }
    return sort;
  }

  /** An untyped item says too little: authors use one for data as well. */
  private static Sort sortOfClass(Element type) {
    boolean isOccurrence =
        type.is(Kind.CLASS) && !type.is(Kind.FUNCTION) && !type.is(Kind.METACLASS);
    return isOccurrence && !type.isStandard() ? Sort.OCCURRENCE : Sort.UNKNOWN;
  }

  private Sort sortOfData(Element type) {
    if (model.specializes(type, NUMBER)) {
      return model.specializes(type, QUANTITY) ? Sort.UNKNOWN : Sort.NUMBER;
    } else if (model.specializes(type, "ScalarValues::Boolean")) {
      return Sort.BOOLEAN;
    } else if (model.specializes(type, "ScalarValues::String")) {
      return Sort.STRING;
    } else if (model.specializes(type, QUANTITY)) {
      return Sort.QUANTITY;
    } else if (model.specializes(type, UNIT)) {
      return Sort.UNIT;
    } else if (type.is(Kind.ENUMERATION_DEFINITION)) {
      return hasValuedLiteral(type) ? Sort.UNKNOWN : Sort.ENUMERATION;
    }
    boolean isOpen =
        type.isStandard()
            || type.has(Flag.VARIATION)
            || model.specializes(type, "ScalarValues::ScalarValue")
            || model.specializes(type, "Collections::Collection")
            || model.specializes(type, "VectorValues::VectorValue");
    return isOpen ? Sort.UNKNOWN : Sort.DATA;
  }

  private static boolean hasValuedLiteral(Element enumeration) {
    for (Element literal : enumeration.members()) {
      if (literal.role() == Role.VARIANT && literal.has(Flag.HAS_VALUE)) {
        return true;
      }
    }
    return false;
  }
}
