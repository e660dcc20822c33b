package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.lookup.Resolution.Found;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/** Finds the way to name an element at a place: by its name, with an import, or qualified. */
final class Naming {
  /** The text that names an element, and the import that it needs, if any. */
  record Wording(String text, @Nullable Import needs) {
    List<Edit> edits(Edit... others) {
      return Stream.concat(Stream.of(others), Stream.ofNullable(needs).map(Import::edit)).toList();
    }

    /** A description of the edit at the use, followed by that of the import. */
    String describe(String atUse) {
      return needs == null ? atUse : atUse + ", and " + needs.description();
    }
  }

  record Import(String description, Edit edit) {}

  private record Imported(Element namespace, String name) {}

  private final SemanticModel model;
  private final Texts texts;

  /** The imports offered so far. Two that bring one name must not be applied together. */
  private final Map<Imported, Element> offered = new HashMap<>();

  Naming(SemanticModel model, Texts texts) {
    this.model = model;
    this.texts = texts;
  }

  /** Puts a member, under one of its names, in the place of the use. */
  Optional<Suggestion> suggest(Use use, Element member, String name, int cost) {
    return wording(use, member, name).flatMap(wording -> suggest(use, wording, cost));
  }

  private static Optional<Suggestion> suggest(Use use, Wording wording, int cost) {
    Import needs = wording.needs();
    boolean isAsWritten = !use.isQualified() && spell(use.text(), use).equals(wording.text());
    if (isAsWritten) {
      return Optional.ofNullable(needs)
          .map(anImport -> Suggestion.guess(anImport.description(), cost, anImport.edit()));
    }
    String description =
        needs == null && cost >= Cost.OTHER_CASE
            ? "did you mean `" + wording.text() + "`?"
            : wording.describe("write `" + wording.text() + "`");
    return Optional.of(
        new Suggestion(description, cost, false, wording.edits(use.replace(wording.text()))));
  }

  Optional<Wording> wording(Use use, Element member, String name) {
    Element element = model.aliased(member);
    if (element == null || !isWritable(name)) {
      return Optional.empty();
    }
    if (!use.isQualified()) {
      Kind kind = use.expressions().isEmpty() ? skippedUnless(use, element) : Kind.ELEMENT;
      Element inScope = model.find(name, start(use), kind);
      if (inScope == element) {
        return Optional.of(new Wording(spell(name, use), null));
      }
      Import anImport = inScope == null ? importOf(use, member, name) : null;
      if (anImport != null) {
        return Optional.of(new Wording(spell(name, use), anImport));
      }
    }
    return qualified(use, member, name).map(path -> new Wording(path, null));
  }

  /** In a declaration, the look-up passes over an element that is not of this kind. */
  private static Kind skippedUnless(Use use, Element element) {
    Kind kind = use.reference().link().target();
    return element.is(kind) && use.name().next() == null ? kind : Kind.ELEMENT;
  }

  private static Scope start(Use use) {
    return use.standsAlone() ? use.scope() : Scope.outward(use.holder().owner());
  }

  /** The shortest qualified name that leads from the use to the member. */
  Optional<String> qualified(Use use, Element member, String name) {
    List<String> path = path(member, name, start(use));
    for (int from = Math.max(0, path.size() - 2); from >= 0; from--) {
      List<String> tail = path.subList(from, path.size());
      if (leadsTo(tail, member, use.holder(), start(use))) {
        return Optional.of(spell(tail, use));
      }
    }
    return Optional.empty();
  }

  Optional<String> qualified(Use use, Element member) {
    return Optional.ofNullable(model.name(member)).flatMap(name -> qualified(use, member, name));
  }

  /** The name where it is enough, and else a qualified one. */
  Optional<String> withoutImport(Use use, Element member) {
    String name = model.name(member);
    return name != null && leadsTo(List.of(name), member, use.holder(), start(use))
        ? Optional.of(spell(name, use))
        : qualified(use, member);
  }

  private @Nullable Import importOf(Use use, Element member, String name) {
    Element owner = member.owner();
    Element namespace = home(use.holder());
    if (use.purpose() == Use.Purpose.ELEMENT
        || owner == null
        || owner.is(Kind.TYPE)
        || !model.filtersOf(namespace).isEmpty()) {
      return null;
    }
    // An import brings both names of an element, and must not take either from another.
    Element element = model.aliased(member);
    for (String brought : Arrays.asList(member.name(), member.shortName())) {
      if (brought != null) {
        Element present = model.find(brought, Scope.outward(namespace), Kind.ELEMENT);
        if (present != null && present != element) {
          return null;
        }
      }
    }
    List<String> path = path(member, name, Scope.outward(namespace));
    if (!leadsTo(path, member, namespace, Scope.outward(namespace))) {
      return null;
    }
    Element earlier = offered.computeIfAbsent(new Imported(namespace, name), absent -> member);
    if (earlier != member && earlier.isStandard() && member.isStandard()) {
      return null;
    }
    String text = "private import " + spell(path, use) + ";";
    return new Import(
        "add `" + text + "` to " + describe(namespace), texts.addImport(namespace, text));
  }

  /** Where an import for the element goes: the nearest package with imports, else the nearest. */
  Element home(Element element) {
    Element nearest = null;
    for (Element at = element.owner(); at != null; at = at.owner()) {
      if (at.is(Kind.NAMESPACE) && !at.is(Kind.TYPE)) {
        if (!model.importsOf(at).isEmpty()) {
          return at;
        }
        nearest = nearest == null ? at : nearest;
      }
    }
    return Objects.requireNonNull(nearest);
  }

  String describe(Element namespace) {
    return (namespace.is(Kind.PACKAGE) && namespace.isNamed() ? "package " : "")
        + model.describe(namespace);
  }

  /** The names from the top down to a member. Authors reach all the ISQ packages through one. */
  private List<String> path(Element member, String name, Scope scope) {
    List<String> path = new ArrayList<>(List.of(name));
    for (Element at = member.owner(); at != null && !(at instanceof Root); at = at.owner()) {
      path.add(0, Objects.requireNonNullElse(model.name(at), ""));
    }
    if (path.size() > 1
        && member.isStandard()
        && path.get(0).startsWith("ISQ")
        && model.libraryNameTable().packages(path.get(1)).stream()
                .filter(p -> p.startsWith("ISQ"))
                .count()
            == 1) {
      path.set(0, "ISQ");
    } else if (path.size() == 3 && member.isStandard() && member.is(Kind.METACLASS)) {
      path.remove(1);
    }
    // `$::` gets past an author's nested `Views`. In the reference it stops at a top-level one.
    Element top = member.isStandard() ? model.find(path.get(0), scope, Kind.NAMESPACE) : null;
    if (top != null && !top.isStandard() && !(top.owner() instanceof Root)) {
      path.add(0, Reference.GLOBAL);
    }
    return path;
  }

  private boolean leadsTo(List<String> path, Element member, Element holder, Scope scope) {
    model.spend(path.size());
    Name first = null;
    for (int i = path.size() - 1; i >= 0; i--) {
      Name segment = new Name(path.get(i), 0, 0, false);
      segment.setNext(first);
      first = segment;
    }
    Reference reference = new Reference(Link.ELEMENT, Objects.requireNonNull(first));
    return path.stream().allMatch(Naming::isWritable)
        && model.resolve(holder, reference, scope, Kind.ELEMENT) instanceof Found found
        && found.caveat() == null
        && found.element() == model.aliased(member);
  }

  /** Whether {@link #spell} gives the whole name, as it must for an edit. */
  static boolean isWritable(String name) {
    return !name.isEmpty()
        && name.chars().noneMatch(Character::isISOControl)
        && !Name.spell(name).endsWith("...'");
  }

  static String spell(String name, Use use) {
    return spell(name, use.source().language());
  }

  static String spell(String name, Language language) {
    return Words.isReserved(name, language) ? "'" + name + "'" : Name.spell(name);
  }

  private static String spell(List<String> path, Use use) {
    return path.stream()
        .map(name -> name.equals(Reference.GLOBAL) ? "$" : spell(name, use))
        .collect(Collectors.joining("::"));
  }
}
