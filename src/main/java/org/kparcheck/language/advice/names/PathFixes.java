package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/** A feature of a nested part is named without the way to it, or by its definition. */
final class PathFixes {
  private static final int DEEPEST = 3;
  private static final int MOST_VISITED = 400;

  /** A feature, and the names that lead to it from the start. */
  private record Path(Element start, Element feature, List<String> names) {
    Path then(Element next, String name) {
      return new Path(start, next, Stream.concat(names.stream(), Stream.of(name)).toList());
    }
  }

  private final SuggestionContext context;
  private final SemanticModel model;

  PathFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  List<Suggestion> suggest(Use use) {
    boolean wantsFeature =
        use.purpose() == Use.Purpose.FEATURE
            || use.purpose() == Use.Purpose.VALUE
            || use.followers().stream().findFirst().filter(Name::followsDot).isPresent();
    Element wrong = use.wrong() != null ? use.wrong() : definitionAfterDot(use);
    if (!wantsFeature || use.scope().mode() == Scope.Mode.MEMBER) {
      return List.of();
    } else if (wrong != null && wrong.is(Kind.CLASSIFIER)) {
      int cost = DefinitionFixes.isMeantAsType(use) ? Cost.TYPO + 1 : Cost.SAME_NAME;
      return wrong.isStandard()
          ? List.of()
          : search(use, feature -> isUsageOf(feature, wrong), cost);
    }
    List<Suggestion> suggestions = new ArrayList<>(subject(use));
    if (!context.declarations().features(use.text()).isEmpty()) {
      suggestions.addAll(
          search(use, feature -> model.hasName(feature, use.text()), Cost.SAME_NAME));
    }
    return suggestions;
  }

  /** The definition that {@code pump.WaterPort} names in place of a feature of that type. */
  private @Nullable Element definitionAfterDot(Use use) {
    return use.scope().mode() == Scope.Mode.FEATURE
            && context.declarations().features(use.text()).isEmpty()
        ? model.find(use.text(), Scope.outward(use.holder().owner()), Kind.CLASSIFIER)
        : null;
  }

  /** In {@code x.speed}, an unknown {@code x} may be the subject, if that has a speed. */
  private List<Suggestion> subject(Use use) {
    List<Name> followers = use.followers();
    if (!use.standsAlone()
        || followers.isEmpty()
        || context.declarations().features(followers.get(0).text()).isEmpty()) {
      return List.of();
    }
    List<Element> having =
        starts(use).stream()
            .map(Path::feature)
            .filter(feature -> feature.role() == Role.SUBJECT)
            .filter(feature -> context.fit(use, feature) == Fit.EXACT)
            .toList();
    return having.size() != 1
        ? List.of()
        : context
            .suggest(use, having.get(0), context.nameOf(having.get(0)), Cost.TYPO + 1, false)
            .stream()
            .toList();
  }

  private boolean isUsageOf(Element feature, Element definition) {
    return !feature.has(Flag.IMPLICIT)
        && !feature.is(Kind.SATISFY_REQUIREMENT_USAGE)
        && model.types(feature).contains(definition);
  }

  /** The shortest paths to a feature that is sought. */
  private List<Suggestion> search(Use use, Predicate<Element> isSought, int cost) {
    List<Path> level = starts(use);
    for (int depth = 0; depth <= DEEPEST && !level.isEmpty(); depth++) {
      // A usage deep inside something else is less likely meant than a new one in place.
      int costHere =
          depth > 0 && use.wrong() != null ? Math.max(cost, Cost.TYPO) + depth : cost + depth;
      List<Suggestion> found =
          level.stream()
              .filter(path -> isSought.test(path.feature()))
              .filter(path -> !path.names().equals(List.of(use.text())))
              .filter(path -> context.fit(use, path.feature()) == Fit.EXACT)
              .filter(path -> path.names().stream().allMatch(Naming::isWritable))
              .limit(DeclarationIndex.MOST_NAMESAKES)
              .map(path -> suggestion(use, path, costHere))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
      level =
          level.stream()
              .filter(path -> !path.feature().is(Kind.CONNECTOR))
              .limit(MOST_VISITED)
              .flatMap(path -> members(path).stream())
              .toList();
    }
    return List.of();
  }

  private List<Path> starts(Use use) {
    Element namespace = use.scope().namespace();
    if (use.standsAlone() || namespace == null) {
      return Stream.concat(context.featuresAround(use).stream(), importedUsages(use))
          .filter(
              feature -> model.find(context.nameOf(feature), use.scope(), Kind.FEATURE) == feature)
          .distinct()
          .filter(feature -> !Fit.isOutOfReach(model, use.holder(), feature))
          .map(feature -> new Path(feature, feature, List.of(context.nameOf(feature))))
          .toList();
    }
    return members(new Path(namespace, namespace, List.of())).stream()
        .filter(
            path ->
                use.scope().mode() != Scope.Mode.INHERITED || path.feature().owner() != namespace)
        .toList();
  }

  /** The usages in the packages of the models that are imported around a use. */
  private Stream<Element> importedUsages(Use use) {
    return Stream.iterate(use.holder().owner(), Objects::nonNull, Element::owner)
        .map(namespace -> model.importsOf(namespace))
        .filter(imports -> context.nearNames().afford(imports.size()))
        .flatMap(List::stream)
        .flatMap(anImport -> Stream.ofNullable(model.target(anImport, Link.NAMESPACE_IMPORT)))
        .filter(namespace -> !namespace.isStandard())
        .flatMap(namespace -> context.featuresOf(namespace).stream());
  }

  private List<Path> members(Path path) {
    return context.featuresOf(path.feature()).stream()
        .filter(member -> member.visibility() == Visibility.PUBLIC)
        .map(member -> path.then(member, context.nameOf(member)))
        .toList();
  }

  private static Suggestion suggestion(Use use, Path path, int cost) {
    // From inside a type, the way seldom leads through a package's usage.
    boolean isFar =
        path.names().size() > 1
            && path.start().owningType() == null
            && use.purpose() == Use.Purpose.VALUE;
    String text =
        path.names().stream().map(name -> Naming.spell(name, use)).collect(Collectors.joining("."));
    return Suggestion.guess(
        !path.names().get(path.names().size() - 1).equals(use.text())
            ? "refer to its usage `" + text + "`"
            : "reach it by its path: `" + text + "`",
        isFar ? cost + Cost.LOOSE_FIT : cost,
        use.replace(text));
  }
}
