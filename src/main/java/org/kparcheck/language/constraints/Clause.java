package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.Expression;
import org.kparcheck.language.model.Kind;
import org.kparcheck.language.model.Link;
import org.kparcheck.language.model.Name;
import org.kparcheck.language.model.Reference;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.Selection;

/** The constraints of a group of clauses, and the code that checks them. */
abstract class Clause {
  final Model model;
  final Featuring featuring;
  final Values values;
  private final Context context;
  private final Definitions definitions;

  Clause(Context context, Definitions definitions) {
    this.context = context;
    this.model = context.model;
    this.featuring = context.featuring;
    this.values = context.values;
    this.definitions = definitions;
  }

  /** Whether {@link #check} has anything to say about elements of a kind. */
  abstract boolean concerns(Kind kind);

  /** Is given only elements whose names all resolved. */
  abstract void check(Element element);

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
      report(constraint, owned.get(i), name(type) + " has more than one " + what, "keep only one");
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
    Element target = referenced == null ? null : model.features.featureTarget(referenced);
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

  /** The reference in a declaration that names the element, if one does. */
  final @Nullable Reference referenceTo(Element holder, Element wanted) {
    for (Reference reference : holder.references()) {
      if (target(holder, reference) == wanted) {
        return reference;
      }
    }
    return null;
  }

  final String name(Element element) {
    return model.names.describe(element);
  }

  /** "`Spout` is a port definition". */
  final String isA(Element element) {
    return (model.names.name(element) == null ? "it" : name(element))
        + " is "
        + element.kind().aNoun();
  }

  final String names(List<Element> elements) {
    List<String> names = new ArrayList<>();
    for (Element element : elements.subList(0, Math.min(4, elements.size()))) {
      names.add(name(element));
    }
    String last = elements.size() > names.size() ? "others" : names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  static boolean isEither(@Nullable Element element, Kind definition, Kind usage) {
    return element != null && (element.is(definition) || element.is(usage));
  }
}
