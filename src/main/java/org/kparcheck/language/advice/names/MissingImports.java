package org.kparcheck.language.advice.names;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Walk;

/** Tells from all the names that a namespace misses which package it fails to import. */
final class MissingImports {
  /** A package with all the missing names; evident if it is the only one, and they are several. */
  private record Supply(Element namespace, boolean isEvident) {}

  private final SuggestionContext context;
  private final SemanticModel model;
  private final Map<Element, Optional<Supply>> suppliers = new HashMap<>();

  MissingImports(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  /** Whether the member is in the one package that has all that is missing around the use. */
  boolean supplies(Use use, Element member) {
    return suppliers
        .computeIfAbsent(context.naming().home(use.holder()), this::supplier)
        .filter(supplier -> supplier.isEvident() && supplier.namespace() == member.owner())
        .isPresent();
  }

  /** For an {@code import P::*} of an unknown package, where no other import fails. */
  List<Suggestion> suggest(Use use) {
    Element namespace = use.holder().owner();
    if (namespace == null || use.reference().link() != Link.NAMESPACE_IMPORT) {
      return List.of();
    }
    List<Element> imports = model.importsOf(namespace);
    if (!context.nearNames().afford(imports.size())
        || imports.stream().filter(this::fails).count() > 1) {
      return List.of();
    }
    Use whole = use.withoutQualifier(Objects.requireNonNull(use.reference().last()));
    return suppliers.computeIfAbsent(namespace, this::supplier).stream()
        .flatMap(supplier -> context.naming().withoutImport(whole, supplier.namespace()).stream())
        .map(
            name ->
                Suggestion.guess(
                    "import `" + name + "::*`, which has the names that are missing here",
                    Cost.REDECLARED + Cost.SAFE_LEAD,
                    whole.replace(name)))
        .toList();
  }

  private boolean fails(Element anImport) {
    return anImport.references().stream().anyMatch(name -> model.target(anImport, name) == null);
  }

  /** A package that has all the missing names. */
  private Optional<Supply> supplier(Element namespace) {
    Set<String> missing = missingNames(namespace);
    Map<Element, Integer> votes = new LinkedHashMap<>();
    for (String name : missing) {
      Stream.concat(
              context.declarations().inModels(name).stream(),
              context.declarations().inLibrary(name).stream())
          .flatMap(member -> Stream.ofNullable(member.owner()))
          .filter(owner -> owner.is(Kind.PACKAGE))
          .map(this::asImported)
          .distinct()
          .forEach(owner -> votes.merge(owner, 1, Integer::sum));
    }
    List<Element> complete =
        votes.entrySet().stream()
            .filter(vote -> vote.getValue() == missing.size())
            .map(Map.Entry::getKey)
            .toList();
    return complete.stream()
        .findFirst()
        .map(owner -> new Supply(owner, missing.size() > 1 && complete.size() == 1));
  }

  private Element asImported(Element owner) {
    return owner.isStandard() && String.valueOf(owner.name()).startsWith("ISQ")
        ? Objects.requireNonNullElse(model.library("ISQ"), owner)
        : owner;
  }

  private Set<String> missingNames(Element namespace) {
    Set<String> names = new TreeSet<>();
    new Walk() {
      @Override
      protected void element(Element element) {
        if (!element.is(Kind.IMPORT)) {
          element.references().forEach(this::note);
        }
      }

      @Override
      protected void expression(Element holder, Expression expression) {
        Optional.ofNullable(expression.reference()).ifPresent(this::note);
      }

      private void note(Reference reference) {
        model.spend(1);
        if (model.trouble(reference) instanceof NotFound missing
            && missing.scope().mode() == Scope.Mode.OUTWARD) {
          names.add(missing.segment().text());
        }
      }
    }.walk(namespace);
    return names;
  }
}
