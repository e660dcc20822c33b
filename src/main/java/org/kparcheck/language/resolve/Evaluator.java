package org.kparcheck.language.resolve;

import static org.kparcheck.language.resolve.Operators.EMPTY;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;

/**
 * Evaluates the conditions of filters and the base types of semantic metadata (KerML 8.4.4.13,
 * 8.4.4.14). A value is a Boolean, a Double, a String, an element that stands for its metaobject,
 * an {@link Opaque} or {@link Operators#EMPTY}; null stands for one that is not known, which never
 * hides a name.
 */
public final class Evaluator {
  /** The value of a feature that has none written, such as an enumeration's literal. */
  private record Opaque(Element feature) {}

  /**
   * The element that an expression is evaluated for.
   *
   * @param only the one of its metadata that counts, or the element for its metaclass; null for all
   */
  private record Subject(Element element, @Nullable Element only) {}

  private static final int MAX_INDIRECTIONS = 32;

  private final Model model;
  private final Map<Kind, Element> metaclasses = new EnumMap<>(Kind.class);
  private @Nullable Map<Element, List<Element>> annotationsElsewhere;
  private int indirections;

  Evaluator(Model model) {
    this.model = model;
  }

  /** Whether a filter lets an element through. */
  @FollowsReference(Deviation.FILTER_PER_ANNOTATION)
  boolean passes(Element element, Element filter) {
    return holds(filter, new Subject(element, null))
        || holds(filter, new Subject(element, element))
        || metadataOf(element).stream()
            .anyMatch(metadata -> holds(filter, new Subject(element, metadata)));
  }

  private boolean holds(Element filter, Subject subject) {
    Expression condition = filter.value();
    int mark = model.solver.mark();
    Boolean truth =
        condition == null ? null : Operators.truth(evaluate(filter, condition, subject));
    // What is unknown only while a name is pending must not pass for good.
    return truth != null ? truth : model.solver.isSettledSince(mark);
  }

  /**
   * The value that semantic metadata gives to {@code baseType} for the element that it annotates.
   */
  @Nullable Object baseType(Element metadata, Element annotated) {
    Element declared = model.library("Metaobjects::SemanticMetadata::baseType");
    return declared == null ? EMPTY : valueOf(metadata, declared, new Subject(annotated, null));
  }

  /** The element that a feature's value names, where that is the same for whatever is annotated. */
  public @Nullable Element constantElement(Element feature) {
    Expression value = feature.value();
    return value == null ? null : castElement(feature, value);
  }

  /** The element in {@code name meta Metaclass}. */
  private @Nullable Element castElement(Element holder, Expression cast) {
    Element type =
        cast.isOperator("meta") && !cast.operands().isEmpty()
            ? model.references.target(holder, cast)
            : null;
    return type != null && type.is(Kind.METACLASS)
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

  private @Nullable Object evaluate(Element holder, Expression expression, Subject subject) {
    model.spend(1);
    return switch (expression.form()) {
      case BOOLEAN -> expression.text().equals("true");
      case STRING -> expression.text().substring(1, Math.max(1, expression.text().length() - 1));
      case INTEGER, RATIONAL -> number(expression.text());
      case NULL -> EMPTY;
      case METADATA_ACCESS -> model.references.target(holder, expression);
      case REFERENCE -> reference(model.references.target(holder, expression), subject);
      case CHAIN -> {
        Object source = evaluate(holder, expression.operand(0), subject);
        Element feature = model.references.target(holder, expression);
        yield source instanceof Element instance && feature != null
            ? featureOf(instance, feature, subject)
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

  private @Nullable Object reference(@Nullable Element feature, Subject subject) {
    if (feature == null) {
      return null;
    }
    if (model.inheritance.specializes(feature, "Metaobjects::Metaobject::annotatedElement")) {
      return subject.element();
    }
    Element owner = feature.owningType();
    if (owner != null && owner.is(Kind.METACLASS)) {
      Object instance = as(subject.element(), owner, subject);
      return instance instanceof Element found ? featureOf(found, feature, subject) : instance;
    }
    boolean hasValue = feature.has(Flag.HAS_VALUE) && feature.role() != Role.VARIANT;
    return !hasValue ? new Opaque(feature) : owner == null ? valueOf(feature, subject) : null;
  }

  /** The value of a metaclass's feature in some metadata, or in the metaobject of an element. */
  private @Nullable Object featureOf(Element instance, Element feature, Subject subject) {
    if (instance.is(Kind.METADATA_FEATURE) && instance != subject.element()) {
      return valueOf(instance, feature, subject);
    }
    Element namer = model.names.namer(instance);
    return switch (Objects.requireNonNullElse(model.names.name(feature), "")) {
      case "name" -> Objects.requireNonNullElse(namer.name(), EMPTY);
      case "shortName" -> Objects.requireNonNullElse(namer.shortName(), EMPTY);
      case "declaredName" -> Objects.requireNonNullElse(instance.name(), EMPTY);
      case "declaredShortName" -> Objects.requireNonNullElse(instance.shortName(), EMPTY);
      case "isAbstract" -> instance.isAbstract();
      case "isVariation" -> instance.has(Flag.VARIATION);
      case "isIndividual" -> instance.has(Flag.INDIVIDUAL);
      case "isComposite" -> instance.isComposite();
      case "isEnd" -> instance.has(Flag.END);
      default -> null;
    };
  }

  /** The value of a metaclass's feature in one use of it. */
  private @Nullable Object valueOf(Element metadata, Element feature, Subject subject) {
    if (!model.inheritance.isComplete(metadata)) {
      return null;
    }
    // A feature nearly always keeps its name, which spares listing all that the metadata inherits.
    String name = model.names.name(feature);
    Element namesake = name == null ? null : model.lookup.member(metadata, name, Kind.FEATURE);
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

  private @Nullable Object valueOf(Element feature, Subject subject) {
    Expression value = feature.value();
    if (value == null || indirections == MAX_INDIRECTIONS) {
      // Of the library's values, its table keeps only the base types that name an element.
      Element base = model.references.target(feature, Link.BASE_TYPE);
      return base == null && value == null && "baseType".equals(feature.name()) ? EMPTY : base;
    }
    indirections++;
    Object result = evaluate(feature, value, subject);
    indirections--;
    return result;
  }

  private @Nullable Object classify(Element holder, Expression expression, Subject subject) {
    Element type = model.references.target(holder, expression);
    Object operand =
        expression.operands().isEmpty()
            ? subject.element()
            : evaluate(holder, expression.operand(0), subject);
    boolean isCast = expression.isOperator("as") || expression.isOperator("meta");
    if (type != null && isCast && type.is(Kind.METACLASS) && operand instanceof Opaque) {
      return EMPTY;
    }
    if (type == null || !(operand instanceof Element element) || expression.isOperator("all")) {
      return null;
    }
    Object instance = as(element, type, subject);
    if (isCast) {
      return instance;
    }
    if (expression.isOperator("hastype") && instance instanceof Element found) {
      return found == element
          ? metaclass(element) == type
          : model.inheritance.types(found).contains(type);
    }
    return instance == null ? null : instance != EMPTY;
  }

  /** An element's metadata of a type, or the element itself where its metaclass conforms. */
  private @Nullable Object as(Element element, Element type, Subject subject) {
    Element only = element == subject.element() ? subject.only() : null;
    Element metaclass = metaclass(element);
    if ((only == null || only == element)
        && metaclass != null
        && model.inheritance.specializes(metaclass, type)) {
      return element;
    }
    boolean unsure = false;
    for (Element metadata :
        only == null ? metadataOf(element) : only == element ? List.<Element>of() : List.of(only)) {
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
      for (Root root : model.files.roots()) {
        for (Element annotating : root.annotating()) {
          collectAnnotations(annotating, annotationsElsewhere);
        }
      }
    }
    List<Element> all = new ArrayList<>(annotationsElsewhere.getOrDefault(element, List.of()));
    model.spend(all.size() + element.members().size());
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
          into.put(annotated, Lists.append(into.getOrDefault(annotated, List.of()), element));
        }
      }
    }
  }

  private @Nullable Object operator(Element holder, Expression expression, Subject subject) {
    Object left = evaluate(holder, expression.operand(0), subject);
    if (expression.isOperator("if")) {
      Boolean test = Operators.truth(left);
      return test == null ? null : evaluate(holder, expression.operand(test ? 1 : 2), subject);
    }
    return switch (expression.operands().size()) {
      case 1 -> Operators.unary(expression.text(), left);
      case 2 ->
          Operators.binary(
              expression.text(), left, evaluate(holder, expression.operand(1), subject));
      default -> null;
    };
  }
}
