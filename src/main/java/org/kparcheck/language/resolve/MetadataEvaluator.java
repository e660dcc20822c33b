package org.kparcheck.language.resolve;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;
import static org.kparcheck.language.value.Value.Sequence.EMPTY;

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
import org.kparcheck.language.value.ExpressionEvaluator;
import org.kparcheck.language.value.Operators;
import org.kparcheck.language.value.Value;
import org.kparcheck.language.value.Value.Text;
import org.kparcheck.language.value.Value.Truth;

/**
 * Evaluates the conditions of filters and the base types of semantic metadata (KerML 8.4.4.13,
 * 8.4.4.14). A condition whose value is unknown never hides a name.
 */
public final class MetadataEvaluator extends ExpressionEvaluator<MetadataEvaluator.Candidate> {
  /** An element as a value. */
  private record Metaobject(Element element) implements Value {}

  /** The value of a feature that has none written, such as an enumeration's literal. */
  private record Opaque(Element feature) implements Value {}

  /**
   * The element that an expression is evaluated for.
   *
   * @param only the one of its metadata that counts, or the element for its metaclass; null for all
   */
  record Candidate(Element element, @Nullable Element only) {}

  private static final int MAX_INDIRECTIONS = 32;

  private final Model model;
  private final Map<Kind, Element> metaclasses = new EnumMap<>(Kind.class);
  private @Nullable Map<Element, List<Element>> annotationsElsewhere;
  private int indirections;

  MetadataEvaluator(Model model) {
    this.model = model;
  }

  /** Whether a filter lets an element through. */
  @FollowsReference(Deviation.FILTER_PER_ANNOTATION)
  boolean passes(Element element, Element filter) {
    return holds(filter, new Candidate(element, null))
        || holds(filter, new Candidate(element, element))
        || metadataOf(element).stream()
            .anyMatch(metadata -> holds(filter, new Candidate(element, metadata)));
  }

  private boolean holds(Element filter, Candidate subject) {
    Expression condition = filter.value();
    int mark = model.solver.mark();
    Value truth = condition == null ? UNKNOWN : condition(evaluate(filter, condition, subject));
    // What is unknown only while a name is pending must not pass for good.
    return truth instanceof Truth ? truth == Truth.TRUE : model.solver.isSettledSince(mark);
  }

  /**
   * The value that semantic metadata gives to {@code baseType} for the element that it annotates:
   * an element, another value, or null if it is unknown.
   */
  @Nullable Object baseType(Element metadata, Element annotated) {
    Element declared = model.library("Metaobjects::SemanticMetadata::baseType");
    Value base =
        declared == null ? EMPTY : valueOf(metadata, declared, new Candidate(annotated, null));
    return base instanceof Metaobject found ? found.element() : base == UNKNOWN ? null : base;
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

  @Override
  protected boolean spend(int steps) {
    model.spend(steps);
    return true;
  }

  /** An empty value is not true. */
  @Override
  protected Value condition(Value value) {
    return value.isEmpty() ? Truth.FALSE : value;
  }

  @Override
  protected Value named(Element holder, Expression expression, Candidate subject) {
    return switch (expression.form()) {
      case METADATA_ACCESS -> metaobject(model.references.target(holder, expression));
      case REFERENCE -> reference(model.references.target(holder, expression), subject);
      case CHAIN -> {
        Value source = evaluate(holder, expression.operand(0), subject);
        Element feature = model.references.target(holder, expression);
        if (source instanceof Metaobject instance && feature != null) {
          yield featureOf(instance.element(), feature, subject);
        }
        yield source.isEmpty() ? EMPTY : UNKNOWN;
      }
      case OPERATOR ->
          expression.reference() == null ? UNKNOWN : classify(holder, expression, subject);
      default -> UNKNOWN;
    };
  }

  /** Metadata that an element lacks is empty, and values of different kinds are not equal. */
  @Override
  protected Value apply(
      Element holder, Expression expression, List<Value> operands, Candidate subject) {
    String operator = expression.text();
    Value first = operands.get(0);
    Value last = operands.get(operands.size() - 1);
    if (Operators.isArithmetic(operator) || Operators.isOrder(operator)) {
      return first.isEmpty() || last.isEmpty() ? EMPTY : Operators.apply(operator, operands);
    }
    Value result = operator.equals(",") ? UNKNOWN : Operators.apply(operator, operands);
    if (result == UNKNOWN
        && Operators.isEquality(operator)
        && first != UNKNOWN
        && last != UNKNOWN) {
      return Operators.equality(operator, first.equals(last));
    }
    return result;
  }

  private static Value metaobject(@Nullable Element element) {
    return element == null ? UNKNOWN : new Metaobject(element);
  }

  private static Value text(@Nullable String name) {
    return name == null ? EMPTY : new Text(name);
  }

  private Value reference(@Nullable Element feature, Candidate subject) {
    if (feature == null) {
      return UNKNOWN;
    }
    if (model.inheritance.specializes(feature, "Metaobjects::Metaobject::annotatedElement")) {
      return new Metaobject(subject.element());
    }
    Element owner = feature.owningType();
    if (owner != null && owner.is(Kind.METACLASS)) {
      Value instance = as(subject.element(), owner, subject);
      return instance instanceof Metaobject found
          ? featureOf(found.element(), feature, subject)
          : instance;
    }
    boolean hasValue = feature.has(Flag.HAS_VALUE) && feature.role() != Role.VARIANT;
    return !hasValue ? new Opaque(feature) : owner == null ? valueOf(feature, subject) : UNKNOWN;
  }

  /** The value of a metaclass's feature in some metadata, or in the metaobject of an element. */
  private Value featureOf(Element instance, Element feature, Candidate subject) {
    if (instance.is(Kind.METADATA_FEATURE) && instance != subject.element()) {
      return valueOf(instance, feature, subject);
    }
    Element namer = model.names.namer(instance);
    return switch (Objects.requireNonNullElse(model.names.name(feature), "")) {
      case "name" -> text(namer.name());
      case "shortName" -> text(namer.shortName());
      case "declaredName" -> text(instance.name());
      case "declaredShortName" -> text(instance.shortName());
      case "isAbstract" -> Truth.of(instance.isAbstract());
      case "isVariation" -> Truth.of(instance.has(Flag.VARIATION));
      case "isIndividual" -> Truth.of(instance.has(Flag.INDIVIDUAL));
      case "isComposite" -> Truth.of(instance.isComposite());
      case "isEnd" -> Truth.of(instance.has(Flag.END));
      default -> UNKNOWN;
    };
  }

  /** The value of a metaclass's feature in one use of it. */
  private Value valueOf(Element metadata, Element feature, Candidate subject) {
    if (!model.inheritance.isComplete(metadata)) {
      return UNKNOWN;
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
    return UNKNOWN;
  }

  private Value valueOf(Element feature, Candidate subject) {
    Expression value = feature.value();
    if (value == null || indirections == MAX_INDIRECTIONS) {
      // Of the library's values, its table keeps only the base types that name an element.
      Element base = model.references.target(feature, Link.BASE_TYPE);
      return base == null && value == null && "baseType".equals(feature.name())
          ? EMPTY
          : metaobject(base);
    }
    indirections++;
    Value result = evaluate(feature, value, subject);
    indirections--;
    return result;
  }

  private Value classify(Element holder, Expression expression, Candidate subject) {
    Element type = model.references.target(holder, expression);
    Value operand =
        expression.operands().isEmpty()
            ? new Metaobject(subject.element())
            : evaluate(holder, expression.operand(0), subject);
    boolean isCast = expression.isOperator("as") || expression.isOperator("meta");
    if (type != null && isCast && type.is(Kind.METACLASS) && operand instanceof Opaque) {
      return EMPTY;
    }
    if (type == null || !(operand instanceof Metaobject object) || expression.isOperator("all")) {
      return UNKNOWN;
    }
    Element element = object.element();
    Value instance = as(element, type, subject);
    if (isCast) {
      return instance;
    }
    if (expression.isOperator("hastype") && instance instanceof Metaobject found) {
      return Truth.of(
          found.element() == element
              ? metaclass(element) == type
              : model.inheritance.types(found.element()).contains(type));
    }
    return instance == UNKNOWN ? UNKNOWN : Truth.of(!instance.isEmpty());
  }

  /** An element's metadata of a type, or the element itself where its metaclass conforms. */
  private Value as(Element element, Element type, Candidate subject) {
    Element only = element == subject.element() ? subject.only() : null;
    Element metaclass = metaclass(element);
    if ((only == null || only == element)
        && metaclass != null
        && model.inheritance.specializes(metaclass, type)) {
      return new Metaobject(element);
    }
    boolean unsure = false;
    for (Element metadata :
        only == null ? metadataOf(element) : only == element ? List.<Element>of() : List.of(only)) {
      if (model.inheritance.specializes(metadata, type)) {
        return new Metaobject(metadata);
      }
      unsure |= !model.inheritance.isComplete(metadata);
    }
    return unsure ? UNKNOWN : EMPTY;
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
}
