package org.kparcheck.language.constraints;

import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Evaluability;
import org.kparcheck.language.semantic.FeatureGroups;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;

/** The constraints of a group of clauses, and the code that checks them. */
abstract class Clause extends ElementWording {
  /** Ends the text of each constraint that goes through {@link #onReach}. */
  static final String LENIENT_REACH =
      " For a feature of the standard libraries, or one of another file that can vary in time, this is at most a warning.";

  final Featuring featuring;
  final FeatureGroups groups;
  final ResultTypes resultTypes;
  final ConstantBounds constants;
  final Evaluability evaluability;

  private final ClauseContext context;
  private final Definitions definitions;

  Clause(ClauseContext context, Definitions definitions) {
    super(context.model);
    this.context = context;
    this.featuring = context.featuring;
    this.groups = context.groups;
    this.resultTypes = context.resultTypes;
    this.constants = context.constants;
    this.evaluability = context.evaluability;

    this.definitions = definitions;
  }

  final List<Constraint> constraints() {
    return definitions.all();
  }

  static Span at(Element element) {
    return new Span(element, element.start(), element.end());
  }

  static Span at(Element holder, Expression expression) {
    return new Span(holder, expression.start(), expression.end());
  }

  /** A name in a declaration, or the declaration where the name is only implied. */
  static Span at(Element holder, @Nullable Reference reference) {
    Name first = reference == null ? null : reference.first();
    Name last = reference == null ? null : reference.last();
    return first == null || last == null ? at(holder) : new Span(holder, first.start(), last.end());
  }

  final void report(Constraint constraint, Span at, String message, String help) {
    report(constraint, at, message, help, null);
  }

  /** With a fault, an error that is shown may get fixes; the help stands where it gets none. */
  final void report(
      Constraint constraint, Span at, String message, String help, @Nullable Fault fault) {
    report(constraint, at, message, help, fault, null);
  }

  /** Errors with one cause are shown together; of such warnings only the first is reported. */
  final void report(
      Constraint constraint,
      Span at,
      String message,
      String help,
      @Nullable Fault fault,
      @Nullable String cause) {
    ConstraintAdvisor advisor = context.advisor;
    boolean isError = constraint.status() == Constraint.Status.ERROR;
    context.report(
        constraint,
        at,
        message,
        () -> fault != null && isError ? advisor.advise(fault, help) : Advice.of(help),
        cause);
  }

  /** Call it after reporting a fault from which others in the same declaration would follow. */
  final void markMisdeclared(Element element) {
    context.markMisdeclared(element);
  }

  /**
   * For what the specification can be read to allow. The help gives a form that works everywhere.
   */
  final void reportNotPortable(Constraint constraint, Span at, String message, String help) {
    reportNotPortable(constraint, at, message, help, null);
  }

  final void reportNotPortable(
      Constraint constraint, Span at, String message, String help, @Nullable Fault fault) {

    report(
        constraint,
        at,
        message + ", so the reference implementation will not load this model",
        help,
        fault);
  }

  /** Reports each feature of a group after the first, or the type where it inherits them. */
  final void atMostOne(Constraint constraint, Element type, Selection selection, String what) {
    List<Element> owned = selection.ownedBy(type);
    for (int i = 1; i < owned.size(); i++) {
      report(
          constraint,
          at(owned.get(i)),
          enclosing(type) + " has more than one " + what,
          "keep only one");
    }
    List<Element> all = model.features(type, selection);
    if (all.size() > 1
        && owned.size() < all.size()
        && (owned.isEmpty() || inheritsAnother(all, owned.get(0)))) {
      report(
          constraint,
          at(owned.isEmpty() ? type : owned.get(0)),
          name(type) + " has more than one " + what + ", counting what it inherits",
          owned.isEmpty()
              ? "declare one here that redefines them, or drop a supertype"
              : selection == Selection.RESULT_EXPRESSION
                  ? "remove this one; a result expression cannot be overridden, but the `default` value of a `return` can"
                  : "redefine the inherited one, or remove this one");
    }
  }

  private boolean inheritsAnother(List<Element> all, Element own) {
    List<Element> redefined = model.allRedefined(own);
    return all.stream()
        .anyMatch(feature -> feature.owner() != own.owner() && !redefined.contains(feature));
  }

  final @Nullable Element target(Element holder, Reference reference) {
    return model.target(holder, reference);
  }

  /** The last feature of a chain, and any other feature itself. */
  final Element featureTarget(Element feature) {
    model.spend(feature.references().size() / 4);
    return model.featureTarget(feature);
  }

  /** The nearest feature that a feature redefines and whose value is no default, if any. */
  final @Nullable Element fixedValueRedefinedBy(Element feature) {
    for (Element redefined : model.allRedefined(feature)) {
      if (redefined.hasBindingValue()) {
        return redefined;
      }
    }
    return null;
  }

  /** The reference in a declaration that names the element, if one does. */
  final @Nullable Reference referenceTo(Element holder, Element wanted) {
    model.spend(holder.references().size());
    for (Reference reference : holder.references()) {
      if (target(holder, reference) == wanted) {
        return reference;
      }
    }
    return null;
  }

  /**
   * A constraint on reach, as a warning where the reference implementation lets the feature
   * through: one of the standard libraries, or a variable one of a file that it has not checked
   * yet.
   */
  @FollowsReference({Deviation.LIBRARY_FEATURE_REACH, Deviation.VARIABLE_FEATURE_OF_ANOTHER_FILE})
  final Constraint onReach(Constraint constraint, Element holder, Element feature) {
    Element first = Featuring.head(feature);
    return first.isStandard() || (first.root() != holder.root() && featuring.isVariable(first))
        ? constraint.asWarning()
        : constraint;
  }

  final void reportOutOfReach(
      Constraint constraint, Span at, @Nullable Reference written, Element feature) {
    List<Element> owners = featuring.featuringTypes(feature);
    report(
        onReach(constraint, at.element(), feature),
        at,
        name(feature) + " is out of reach here: it is a feature of " + names(owners),
        howToReach(Featuring.head(feature), owners, at),
        written == null ? null : new Fault.OutOfReach(at.element(), written),
        "the features of " + names(owners) + " are out of reach");
  }

  private String howToReach(Element feature, List<Element> owners, Span from) {
    String name = model.name(feature);
    if (owners.size() != 1 || !owners.get(0).is(Kind.CLASSIFIER) || name == null) {
      return "start from a usage that is visible here and go on with dots, as in `car.engine`; `::` does not lead into a usage";
    }
    for (Element inner = from.element(); inner != null; inner = inner.owner()) {
      if (inner.is(Kind.DEFINITION) && inner.owner() == owners.get(0)) {
        return "a nested definition cannot use its owner's features: declare "
            + name(inner)
            + " without `def`, or give it "
            + name(feature)
            + " as a parameter";
      }
    }
    return names(owners)
        + " is a definition: name a usage of it that is visible here, and go on with `."
        + WrittenName.of(name, from.source().language())
        + "`";
  }

  final void reportNotAFeature(
      Constraint constraint, Span at, Reference written, Element feature, Element previous) {
    report(
        constraint,
        at,
        name(feature) + " is not a feature of " + other(previous),
        "name a feature of "
            + other(previous)
            + " after the dot, or give it a type that has this one",
        new Fault.BrokenChain(at.element(), written, previous));
  }

  /** Whether two lists hold the same elements, in whatever order. */
  final boolean areSame(List<Element> one, List<Element> other) {
    model.spend(one.size() + other.size());
    return (one.size() == 1 && other.size() == 1)
        ? one.get(0) == other.get(0)
        : new HashSet<>(one).equals(new HashSet<>(other));
  }

  static boolean isEither(@Nullable Element element, Kind definition, Kind usage) {
    return element != null && (element.is(definition) || element.is(usage));
  }
}
