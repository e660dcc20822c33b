package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;

/** The constraints of a group of clauses, and the code that checks them. */
abstract class Clause {
  /** Ends the text of each constraint that goes through {@link #byPlace}. */
  static final String ACROSS_FILES =
      " For a feature of another file that can vary in time, this is a warning.";

  static final String USE_DOTS =
      "reach it with dots from a feature that is at hand, as in `a.b`, rather than with `::`";

  final Model model;
  final Featuring featuring;
  final FeatureGroups groups;
  final ResultTypes resultTypes;
  final Constants constants;
  final Evaluability evaluability;
  private final Context context;
  private final Definitions definitions;

  Clause(Context context, Definitions definitions) {
    this.context = context;
    this.model = context.model;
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

  final void report(Constraint constraint, Element at, String message, String help) {
    context.report(constraint, at, at.start(), at.end(), message, help);
  }

  final void report(
      Constraint constraint, Element holder, Expression at, String message, String help) {
    context.report(constraint, holder, at.start(), at.end(), message, help);
  }

  /** Reports at a name in a declaration, or at the declaration where the name is only implied. */
  final void report(
      Constraint constraint, Element holder, @Nullable Reference at, String message, String help) {
    Name first = at == null ? null : at.first();
    Name last = at == null ? null : at.last();
    if (first == null || last == null) {
      report(constraint, holder, message, help);
    } else {
      context.report(constraint, holder, first.start(), last.end(), message, help);
    }
  }

  /** Reports each feature of a group after the first, or the type where it inherits them. */
  final void atMostOne(Constraint constraint, Element type, Selection selection, String what) {
    List<Element> owned = selection.ownedBy(type);
    for (int i = 1; i < owned.size(); i++) {
      report(
          constraint,
          owned.get(i),
          enclosing(type) + " has more than one " + what,
          "keep only one");
    }
    if (model.features.of(type, selection).size() > Math.max(1, owned.size())) {
      report(
          constraint,
          owned.isEmpty() ? type : owned.get(0),
          name(type) + " has more than one " + what + ", counting what it inherits",
          owned.isEmpty()
              ? "declare one here that redefines them, or drop a supertype"
              : "redefine the inherited one where that is possible, or remove this one");
    }
  }

  /** A usage such as {@code perform x} must refer to a usage of its own kind. */
  final void mustReferTo(Constraint constraint, Element usage, Kind kind, String keyword) {
    Reference reference = usage.reference(Link.REFERENCE_SUBSETTING);
    Element referenced = reference == null ? null : target(usage, reference);
    Element target = referenced == null ? null : featureTarget(referenced);
    if (target != null && !target.is(kind)) {
      report(
          constraint,
          usage,
          reference,
          keyword + " needs " + kind.aNoun() + ", but " + isA(target),
          "refer to " + kind.aNoun() + ", or declare " + name(target) + " as one");
    }
  }

  final @Nullable Element target(Element holder, Reference reference) {
    return model.references.target(holder, reference);
  }

  /** The last feature of a chain, and any other feature itself. */
  final Element featureTarget(Element feature) {
    model.spend(feature.references().size() / 4);
    return model.features.featureTarget(feature);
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

  /** The element at fault: "`spout`", or "this port usage". */
  final String name(Element element) {
    model.spend(element.references().size());
    return model.names.describe(element);
  }

  /** The same with a noun of its own: "the end `spout`", or "this end". */
  final String the(String noun, Element element) {
    return isNameless(element) ? "this " + noun : "the " + noun + " " + name(element);
  }

  /** The owner of the element at fault: "`spout`", or "the enclosing port usage". */
  final String enclosing(Element owner) {
    return isNameless(owner) && owner.owner() != null
        ? "the enclosing " + owner.kind().noun()
        : name(owner);
  }

  /** An element that stands elsewhere: "`spout`", or "an unnamed port usage". */
  final String other(Element element) {
    return isNameless(element) ? "an unnamed " + element.kind().noun() : name(element);
  }

  /** "`Spout` is a port definition". */
  final String isA(Element element) {
    return (isNameless(element) ? "this" : name(element)) + " is " + element.kind().aNoun();
  }

  final String names(List<Element> elements) {
    List<String> names = new ArrayList<>();
    for (Element element : elements.subList(0, Math.min(4, elements.size()))) {
      names.add(other(element));
    }
    String last = elements.size() > names.size() ? "others" : names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  /**
   * A constraint on reach, as a warning where the feature is a variable one of another file. The
   * reference implementation lets those through unless it happens to have checked that file first.
   */
  final Constraint byPlace(Constraint constraint, Element holder, Element feature) {
    Element first = Featuring.head(feature);
    return first.root() != holder.root() && featuring.isVariable(first)
        ? new Constraint(
            constraint.name(), constraint.clause(), Constraint.Status.WARNING, constraint.text())
        : constraint;
  }

  /** The message that goes with {@link #USE_DOTS}. */
  final String outOfReach(Element feature) {
    return name(feature)
        + " is out of reach here: it is a feature of "
        + names(featuring.featuringTypes(feature));
  }

  /** The message that goes with {@link #afterTheDot}. */
  final String notAFeatureOf(Element feature, Element previous) {
    return name(feature) + " is not a feature of " + other(previous);
  }

  final String afterTheDot(Element previous) {
    return "name a feature of "
        + other(previous)
        + " after the dot, or give it a type that has this one";
  }

  private boolean isNameless(Element element) {
    model.spend(element.references().size());
    return !(element instanceof FeatureChain) && model.names.name(element) == null;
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
