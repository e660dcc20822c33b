package org.kparcheck.language.semantic;

import static org.kparcheck.language.semantic.ExpressionType.UNKNOWN;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Bounds;
import org.kparcheck.language.value.Dimension;

/**
 * Gives a feature or an expression its type, its number of values and its dimension. Whatever
 * follows from a fault is unknown, so that the fault is found in one place only.
 */
public final class Typer {
  static final String QUANTITY = "Quantities::TensorQuantityValue";
  static final String UNIT = "MeasurementReferences::TensorMeasurementReference";

  private final SemanticModel model;
  private final FixedValues values;
  private final Dimensions dimensions;
  private final OperatorTypes operators;
  private final NodeMap<Element, Sort> sorts = new NodeMap<>();
  private final NodeMap<Element, ExpressionType> declared = new NodeMap<>();
  private final NodeMap<Element, ExpressionType> features = new NodeMap<>();
  private final IdentityHashMap<Expression, ExpressionType> computed = new IdentityHashMap<>();
  private int depth;

  public Typer(SemanticModel model) {
    this.model = model;
    values = new FixedValues(model);
    dimensions = new Dimensions(model, this, values);
    operators = new OperatorTypes(model, this);
  }

  public FixedValues values() {
    return values;
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  /** What the values of a feature are, by its declaration and its fixed value; or of a type. */
  public ExpressionType of(Element element) {
    ExpressionType type = features.get(element);
    if (type == null) {
      features.put(element, UNKNOWN); // For a value that depends on itself.
      type = element instanceof FeatureChain chain ? ofChain(chain) : withValue(element);
      features.put(element, type);
    }
    return type;
  }

  /** What the values of a feature must be, by its declaration alone. */
  public ExpressionType wanted(Element element) {
    ExpressionType type = declared.get(element);
    if (type == null) {
      type = element instanceof FeatureChain chain ? wantedByChain(chain) : declare(element);
      declared.put(element, type);
    }
    return type;
  }

  public ExpressionType of(Element holder, Expression expression) {
    model.spend(1);
    return switch (expression.form()) {
      case BOOLEAN -> ExpressionType.BOOLEAN;
      case STRING -> ExpressionType.STRING;
      case INTEGER, RATIONAL -> ExpressionType.NUMBER;
      case NULL -> UNKNOWN.withCount(new Bounds(0, 0));
      case REFERENCE -> {
        Element feature = Requirements.target(model, holder, expression);
        yield feature == null ? UNKNOWN : of(feature);
      }
      case NAMED_ARGUMENT -> of(holder, expression.operand(0));
      case CHAIN, OPERATOR, INVOCATION, CONSTRUCTOR -> {
        ExpressionType type = computed.get(expression);
        if (type == null) {
          type = operators.of(holder, expression);
          computed.put(expression, type);
        }
        yield type;
      }
      case INFINITY, METADATA_ACCESS, FUNCTION_REFERENCE, BODY, TRIGGER -> UNKNOWN;
    };
  }

  /** What a function, a calculation or a body yields. */
  ExpressionType result(Element function) {
    Element result = model.firstFeature(function, Selection.RESULT);
    ExpressionType type = result == null ? UNKNOWN : of(result);
    Element member = model.firstFeature(function, Selection.RESULT_EXPRESSION);
    return type.sort() != Sort.UNKNOWN || member == null ? type : ofResultExpression(member);
  }

  private ExpressionType ofResultExpression(Element member) {
    ExpressionType type = features.get(member);
    if (type == null) {
      features.put(member, UNKNOWN);
      type = ofValue(member);
      features.put(member, type);
    }
    return type;
  }

  private ExpressionType ofValue(Element member) {
    Expression value = member.value();
    if (value == null || depth + value.height() > ModelLimits.OPERATORS) {
      return UNKNOWN;
    }
    depth += value.height();
    ExpressionType type = of(member, value);
    depth -= value.height();
    return type;
  }

  private ExpressionType ofChain(FeatureChain chain) {
    List<Element> links = chain.features();
    ExpressionType type = of(model.featureTarget(chain));
    for (Element link : links.subList(0, links.size() - 1)) {
      type = type.ofEach(of(link).count());
    }
    return type;
  }

  private ExpressionType wantedByChain(FeatureChain chain) {
    return wanted(model.featureTarget(chain));
  }

  private ExpressionType withValue(Element feature) {
    ExpressionType type = wanted(feature);
    Element valued = feature.is(Kind.FEATURE) ? values.valued(feature) : null;
    if (valued == null || feature.is(Kind.EXPRESSION) || !model.isComplete(feature)) {
      return type;
    }
    ExpressionType value = ofValue(valued);
    if (type.sort() == Sort.NUMBER && value.hasDimension()) {
      return ExpressionType.FAULTY.withCount(type.count());
    } else if (type.sort() == Sort.UNIT && disagree(type, value)) {
      return type.withDimension(null);
    } else if (valued.has(Flag.DEFAULT_VALUE) || valued.has(Flag.INITIAL_VALUE)) {
      // A variable that starts as a bare number may well go on as a quantity.
      boolean givesType = takesTypeFromValue(feature) && value.sort() != Sort.NUMBER;
      return givesType ? value.withCount(type.count()) : type;
    }
    Bounds count = values.multiplicities().written(feature);
    boolean isExact = value.count().lower() == value.count().upper();
    if (count == null || (isExact && count.lower() < count.upper())) {
      count = value.count();
    }
    if (type.sort() == Sort.UNKNOWN && areStandard(type.types())) {
      return value.withCount(count);
    }
    boolean addsDimension = type.dimension() == null && type.sort() == value.sort();
    return (addsDimension ? type.withDimension(value.dimension()) : type).withCount(count);
  }

  private static boolean disagree(ExpressionType a, ExpressionType b) {
    return a.dimension() != null && b.dimension() != null && !a.dimension().equals(b.dimension());
  }

  private static boolean areStandard(List<Element> types) {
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
    Bounds count =
        element.role() == Role.VARIANT ? Bounds.ONE : values.multiplicities().of(element);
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
  private boolean takesTypeFromValue(Element feature) {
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
          case NUMBER -> areStandard(types) ? Dimension.ONE : null;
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
    if (model.specializes(type, "ScalarValues::Number")) {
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
