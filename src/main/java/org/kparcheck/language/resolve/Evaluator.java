package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * Evaluates the conditions of filters and the base types of semantic metadata (KerML 8.4.4.13,
 * 8.4.4.14). A value is a Boolean, a Double, a String, an element or {@link #EMPTY}; null stands
 * for one that is not known, which never hides a name.
 */
public final class Evaluator {
  private static final Object EMPTY = new Object();
  private static final int MAX_INDIRECTIONS = 32;

  private final Model model;
  private final Map<Kind, Element> metaclasses = new EnumMap<>(Kind.class);
  private @Nullable Map<Element, List<Element>> annotationsElsewhere;
  private int indirections;

  Evaluator(Model model) {
    this.model = model;
  }

  boolean meetsAll(Element element, List<Element> filters) {
    for (Element filter : filters) {
      Expression condition = filter.value();
      Object value = condition == null ? null : evaluate(filter, condition, element);
      if (value == EMPTY || Boolean.FALSE.equals(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The value that semantic metadata gives to {@code baseType} for the element that it annotates.
   */
  @Nullable Object baseType(Element metadata, Element annotated) {
    Element declared = model.library("Metaobjects::SemanticMetadata::baseType");
    return declared == null ? EMPTY : valueOf(metadata, declared, annotated);
  }

  /** The element that a feature's value names, where that is the same for whatever is annotated. */
  public @Nullable Element constantElement(Element feature) {
    Expression value = feature.value();
    return value == null ? null : castElement(feature, value);
  }

  /** The element in {@code name meta Metaclass}, or in {@code name as Metaclass}. */
  private @Nullable Element castElement(Element holder, Expression cast) {
    if (!(cast.isOperator("meta") || cast.isOperator("as")) || cast.operands().isEmpty()) {
      return null;
    }
    Expression.Form form = cast.operand(0).form();
    Element type = model.references.target(holder, cast);
    boolean isName = form == Expression.Form.METADATA_ACCESS || form == Expression.Form.REFERENCE;
    return isName && type != null && type.is(Kind.METACLASS)
        ? model.references.target(holder, cast.operand(0))
        : null;
  }

  /** The library's metaclass for an element. */
  public @Nullable Element metaclass(Element element) {
    Element known = metaclasses.get(element.kind());
    if (known != null) {
      return known;
    }
    String name = element.kind().metaclassName();
    for (String layer :
        List.of("SysML::Systems::", "KerML::Kernel::", "KerML::Core::", "KerML::Root::")) {
      Element metaclass = model.library(layer + name);
      if (metaclass != null) {
        metaclasses.put(element.kind(), metaclass);
        return metaclass;
      }
    }
    return null;
  }

  private @Nullable Object evaluate(Element holder, Expression expression, Element subject) {
    model.solver.spend(1);
    return switch (expression.form()) {
      case BOOLEAN -> expression.text().equals("true");
      case STRING -> expression.text();
      case INTEGER, RATIONAL -> number(expression.text());
      case NULL -> EMPTY;
      case METADATA_ACCESS -> model.references.target(holder, expression);
      case REFERENCE -> reference(model.references.target(holder, expression), subject);
      case CHAIN -> {
        Object source = evaluate(holder, expression.operand(0), subject);
        Element feature = model.references.target(holder, expression);
        yield source instanceof Element metadata
                && metadata.is(Kind.METADATA_FEATURE)
                && feature != null
            ? valueOf(metadata, feature, subject)
            : source == EMPTY ? EMPTY : null;
      }
      case OPERATOR ->
          expression.reference() != null
              ? classify(holder, expression, subject)
              : operator(holder, expression, subject);
      default -> null;
    };
  }

  private static @Nullable Double number(String text) {
    try {
      return Double.valueOf(text);
    } catch (NumberFormatException spacedOrCommented) {
      return null;
    }
  }

  private @Nullable Object reference(@Nullable Element feature, Element subject) {
    if (feature == null || feature.role() == Role.VARIANT) {
      return feature;
    }
    if (model.inheritance.specializes(feature, "Metaobjects::Metaobject::annotatedElement")) {
      return subject;
    }
    Element owner = feature.owningType();
    if (owner == null) {
      return valueOf(feature, subject);
    }
    Object instance = owner.is(Kind.METACLASS) ? as(subject, owner) : null;
    return instance instanceof Element metadata && metadata != subject
        ? valueOf(metadata, feature, subject)
        : instance == EMPTY ? EMPTY : null;
  }

  /** The value of a metaclass's feature in one use of it. */
  private @Nullable Object valueOf(Element metadata, Element feature, Element subject) {
    if (!model.inheritance.isComplete(metadata)) {
      return null;
    }
    // A feature nearly always keeps its name, which spares listing all that the metadata inherits.
    String name = model.names.name(feature);
    Element namesake =
        name == null
            ? null
            : model.lookup.member(
                metadata, Visibility.PRIVATE, new Query(name, Kind.FEATURE, null, false));
    boolean isSame =
        namesake == feature || (namesake != null && model.inheritance.redefines(namesake, feature));
    for (Element candidate :
        namesake != null && isSame
            ? List.of(namesake)
            : model.features.of(metadata, Selection.ALL)) {
      if (candidate == feature || model.inheritance.redefines(candidate, feature)) {
        List<Element> lineage = new ArrayList<>(model.inheritance.allRedefined(candidate));
        lineage.add(0, candidate);
        for (Element valued : lineage) {
          if (valued.has(Flag.HAS_VALUE)) {
            return valueOf(valued, subject);
          }
        }
        return EMPTY;
      }
    }
    return null;
  }

  private @Nullable Object valueOf(Element feature, Element subject) {
    Expression value = feature.value();
    if (value == null || indirections == MAX_INDIRECTIONS) {
      return model.references.target(feature, Link.BASE_TYPE);
    }
    indirections++;
    Object result = evaluate(feature, value, subject);
    indirections--;
    return result;
  }

  private @Nullable Object classify(Element holder, Expression expression, Element subject) {
    Element type = model.references.target(holder, expression);
    Object operand =
        expression.operands().isEmpty()
            ? subject
            : evaluate(holder, expression.operand(0), subject);
    operand = operand == null ? castElement(holder, expression) : operand;
    if (type == null || !(operand instanceof Element element) || expression.isOperator("all")) {
      return null;
    }
    Object instance = as(element, type);
    if (expression.isOperator("as") || expression.isOperator("meta")) {
      return instance;
    }
    if (expression.isOperator("hastype") && instance == element) {
      return metaclass(element) == type;
    }
    return instance == null ? null : instance != EMPTY;
  }

  /** An element's metadata of a type, or the element itself where its metaclass conforms. */
  private @Nullable Object as(Element element, Element type) {
    Element metaclass = metaclass(element);
    if (metaclass != null && model.inheritance.specializes(metaclass, type)) {
      return element;
    }
    boolean unsure = element instanceof LibraryElement;
    for (Element metadata : metadataOf(element)) {
      if (model.inheritance.specializes(metadata, type)) {
        return metadata;
      }
      unsure |= !model.inheritance.isComplete(metadata);
    }
    return unsure ? null : EMPTY;
  }

  private List<Element> metadataOf(Element element) {
    if (annotationsElsewhere == null) {
      annotationsElsewhere = new HashMap<>();
      for (Root root : model.global.roots()) {
        collectAnnotations(root, annotationsElsewhere);
      }
    }
    List<Element> all = new ArrayList<>(annotationsElsewhere.getOrDefault(element, List.of()));
    model.solver.spend(all.size() + element.members().size());
    for (Element member : element.members()) {
      if (member.is(Kind.METADATA_FEATURE) && member.reference(Link.ANNOTATION) == null) {
        all.add(member);
      }
    }
    return all;
  }

  private void collectAnnotations(Element element, Map<Element, List<Element>> into) {
    if (element.is(Kind.METADATA_FEATURE)) {
      for (Reference reference : element.references()) {
        Element annotated =
            reference.link() == Link.ANNOTATION
                ? model.references.target(element, reference)
                : null;
        if (annotated != null) {
          into.put(annotated, MemberIndex.append(into.getOrDefault(annotated, List.of()), element));
        }
      }
    }
    for (Element member : element.members()) {
      collectAnnotations(member, into);
    }
  }

  private @Nullable Object operator(Element holder, Expression expression, Element subject) {
    Object left = evaluate(holder, expression.operand(0), subject);
    Boolean first = truth(left);
    if (expression.isOperator("if")) {
      return first == null ? null : evaluate(holder, expression.operand(first ? 1 : 2), subject);
    }
    if (expression.operands().size() != 2) {
      return (expression.isOperator("not") && first != null) ? (Object) !first : null;
    }
    Object right = evaluate(holder, expression.operand(1), subject);
    Boolean second = truth(right);
    return switch (expression.text()) {
      case "and", "&" -> either(false, first, second);
      case "or", "|" -> either(true, first, second);
      case "implies" -> either(true, first == null ? null : (Boolean) !first, second);
      case "xor" -> (first == null || second == null) ? null : (Object) (first ^ second);
      case "==", "===" -> (left == null || right == null) ? null : (Object) left.equals(right);
      case "!=", "!==" -> (left == null || right == null) ? null : (Object) !left.equals(right);
      default ->
          (left instanceof Double a && right instanceof Double b)
              ? compare(expression.text(), a, b)
              : null;
    };
  }

  /** The deciding value if either side has it, else the other value once both sides are known. */
  private static @Nullable Boolean either(
      boolean deciding, @Nullable Boolean a, @Nullable Boolean b) {
    if ((a != null && a == deciding) || (b != null && b == deciding)) {
      return deciding;
    }
    return (a == null || b == null) ? null : (Boolean) !deciding;
  }

  private static @Nullable Boolean compare(String operator, double a, double b) {
    return switch (operator) {
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> null;
    };
  }

  private static @Nullable Boolean truth(@Nullable Object value) {
    return value instanceof Boolean known ? known : null;
  }
}
