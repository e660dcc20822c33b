package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Resolution.Found;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/** Finds the way to name an element at a place: by its name, with an import, or qualified. */
final class Naming {
  /** The text that names an element, and the import that it needs, if any. */
  record Phrase(String text, @Nullable Import needs) {
    /** The proposal together with the import. */
    Proposal complete(Proposal atUse) {
      return needs == null
          ? atUse
          : Proposal.of(
              atUse.evidence(),
              atUse.description() + ", and " + needs.description(),
              atUse.change().and(needs.change()));
    }
  }

  record Import(String description, Change change) {}

  private record Imported(Element namespace, String name) {}

  /** The imports offered so far. Two that bring one name must not be applied together. */
  private final Map<Imported, Element> offered = new HashMap<>();

  /** Puts a member, under one of its names, in the place of the use. */
  Optional<Proposal> propose(FailedName use, Element member, String name, Evidence evidence) {
    return phrase(use, member, name)
        .flatMap(
            phrase ->
                use.isQualified() || !use.spell(use.text()).equals(phrase.text())
                    ? Optional.of(phrase.complete(use.write(evidence, phrase.text())))
                    : Optional.ofNullable(phrase.needs())
                        .map(needs -> Proposal.of(evidence, needs.description(), needs.change())));
  }

  Optional<Phrase> phrase(FailedName use, Element member, String name) {
    Element element = use.model().aliased(member);
    if (element == null || !WrittenName.isWritable(name)) {
      return Optional.empty();
    }
    if (!use.isQualified()) {
      // In a declaration, the look-up passes over an element of another kind.
      Kind kind = use.reference().link().target();
      boolean skips = use.expressions().isEmpty() && element.is(kind) && use.name().next() == null;
      Element inScope = use.model().find(name, start(use), skips ? kind : Kind.ELEMENT);
      Import anImport = inScope == null ? importOf(use, member, name) : null;
      if (inScope == element || anImport != null) {
        return Optional.of(new Phrase(use.spell(name), anImport));
      }
    }
    return qualified(use, member, name).map(path -> new Phrase(path, null));
  }

  private static Scope start(FailedName use) {
    return use.standsAlone() ? use.scope() : Scope.outward(use.holder().owner());
  }

  /** The shortest qualified name that leads from the use to the member. */
  static Optional<String> qualified(FailedName use, Element member, String name) {
    List<String> path = path(use.model(), member, name, start(use));
    for (int from = Math.max(0, path.size() - 2); from >= 0; from--) {
      List<String> tail = path.subList(from, path.size());
      if (leadsTo(use.model(), tail, member, use.holder(), start(use))) {
        return Optional.of(spell(tail, use));
      }
    }
    return Optional.empty();
  }

  private @Nullable Import importOf(FailedName use, Element member, String name) {
    SemanticModel model = use.model();
    Element owner = member.owner();
    Element home = home(use);
    if (use.purpose() == Purpose.ELEMENT
        || owner == null
        || owner.is(Kind.TYPE)
        || !model.filtersOf(home).isEmpty()) {
      return null;
    }
    // An import brings both names of an element, and must not take either from another.
    Scope scope = Scope.outward(home);
    for (String brought : Arrays.asList(member.name(), member.shortName())) {
      Element present = brought == null ? null : model.find(brought, scope, Kind.ELEMENT);
      if (present != null && present != model.aliased(member)) {
        return null;
      }
    }
    List<String> path = path(model, member, name, scope);
    if (!leadsTo(model, path, member, home, scope)) {
      return null;
    }
    Element earlier = offered.computeIfAbsent(new Imported(home, name), absent -> member);
    if (earlier != member && earlier.isStandard() && member.isStandard()) {
      return null;
    }
    String text = "private import " + spell(path, use) + ";";
    return new Import(adding(use, text), MemberEdits.addImport(home, text));
  }

  /** Where an import for the use goes: the nearest package with imports, else the nearest. */
  static Element home(FailedName use) {
    Element nearest = null;
    for (Element at = use.holder().owner(); at != null; at = at.owner()) {
      if (at.is(Kind.NAMESPACE) && !at.is(Kind.TYPE)) {
        if (!use.model().importsOf(at).isEmpty()) {
          return at;
        }
        nearest = nearest == null ? at : nearest;
      }
    }
    return Objects.requireNonNull(nearest);
  }

  /** Describes the addition of a member to the use's {@link #home}. */
  static String adding(FailedName use, String member) {
    Element home = home(use);
    String kind = home.is(Kind.PACKAGE) && home.isNamed() ? "package " : "";
    return "add `" + member + "` to " + kind + use.model().describe(home);
  }

  /** The names from the top down to an element. */
  static List<String> path(SemanticModel model, @Nullable Element element) {
    List<String> path = new ArrayList<>();
    for (Element at = element; at != null && !(at instanceof Root); at = at.owner()) {
      path.add(0, Objects.requireNonNullElse(model.name(at), ""));
    }
    return path;
  }

  /** The same as authors write it: they reach all the ISQ packages through one. */
  private static List<String> path(SemanticModel model, Element member, String name, Scope scope) {
    List<String> path = path(model, member.owner());
    path.add(name);
    if (path.size() > 1 && member.isStandard() && path.get(0).startsWith("ISQ")) {
      List<String> packages = model.libraryNameTable().packages(path.get(1));
      if (packages.stream().filter(one -> one.startsWith("ISQ")).count() == 1) {
        path.set(0, "ISQ");
      }
    } else if (path.size() == 3 && member.isStandard() && member.is(Kind.METACLASS)) {
      path.remove(1);
    }
    // `$::` gets past a nested namesake. In the reference it stops at a top-level one.
    Element top = model.find(path.get(0), scope, Kind.NAMESPACE);
    if (top != null && top.owner() != null && !(top.owner() instanceof Root)) {
      path.add(0, Reference.GLOBAL);
    }
    return path;
  }

  private static boolean leadsTo(
      SemanticModel model, List<String> path, Element member, Element holder, Scope scope) {
    model.spend(path.size());
    Name first = null;
    for (int i = path.size() - 1; i >= 0; i--) {
      Name segment = new Name(path.get(i), 0, 0, false);
      segment.setNext(first);
      first = segment;
    }
    Reference reference = new Reference(Link.ELEMENT, Objects.requireNonNull(first));
    return path.stream().allMatch(WrittenName::isWritable)
        && model.resolve(holder, reference, scope, Kind.ELEMENT) instanceof Found found
        && found.caveat() == null
        && found.element() == model.aliased(member);
  }

  private static String spell(List<String> path, FailedName use) {
    return path.stream()
        .map(name -> name.equals(Reference.GLOBAL) ? "$" : use.spell(name))
        .collect(Collectors.joining("::"));
  }
}
