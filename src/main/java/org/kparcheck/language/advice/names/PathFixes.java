package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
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

  /** A feature, the one from which the way to it starts, and that way as text. */
  private record Route(Element start, Element feature, String text) {}

  private PathFixes() {}

  static void suggest(FailedName use, List<Proposal> found) {
    boolean wantsFeature =
        use.purpose() == Purpose.FEATURE
            || use.purpose() == Purpose.VALUE
            || use.followers().stream().limit(1).anyMatch(Name::followsDot);
    if (!wantsFeature || use.scope().mode() == Scope.Mode.MEMBER) {
      return;
    }
    SemanticModel model = use.model();
    boolean isFeatureName = !use.index().features(use.text()).isEmpty();
    // In `pump.WaterPort`, the definition is named in place of a feature of that type.
    Element definition =
        use.wrong() == null && use.scope().mode() == Scope.Mode.FEATURE && !isFeatureName
            ? model.find(use.text(), Scope.outward(use.holder().owner()), Kind.CLASSIFIER)
            : use.wrong();
    if (definition != null && definition.is(Kind.CLASSIFIER)) {
      if (!definition.isStandard() && !DefinitionFixes.isMeantAsType(use)) {
        search(use, feature -> isUsageOf(use, feature, definition), "refer to its usage: ", found);
      }
    } else if (isFeatureName) {
      search(use, feature -> model.hasName(feature, use.text()), "reach it by its path: ", found);
    }
  }

  /** One {@code perform} is not meant to refer to another beside it. */
  private static boolean isUsageOf(FailedName use, Element feature, Element definition) {
    boolean isPeer =
        feature.kind() == use.holder().kind() && feature.owner() == use.holder().owner();
    return !feature.has(Flag.IMPLICIT)
        && !feature.is(Kind.SATISFY_REQUIREMENT_USAGE)
        && !(isPeer
            && (feature.is(Kind.PERFORM_ACTION_USAGE) || feature.is(Kind.ASSERT_CONSTRAINT_USAGE)))
        && use.model().types(feature).contains(definition);
  }

  /** Proposes the shortest routes to a feature that is sought. */
  private static void search(
      FailedName use, Predicate<Element> isSought, String help, List<Proposal> found) {
    List<Route> level = starts(use);
    for (int depth = 0; depth <= DEEPEST && !level.isEmpty(); depth++) {
      List<Route> routes =
          level.stream()
              .filter(
                  route ->
                      isSought.test(route.feature()) && Fit.of(use, route.feature()) == Fit.EXACT)
              .filter(route -> !route.text().equals(use.spell(use.text())))
              .limit(DeclarationIndex.MOST_NAMESAKES)
              .toList();
      for (Route route : routes) {
        // A usage deep inside something else is a weak guess, and so is one of a package.
        boolean isFar =
            depth > 0
                && (use.wrong() != null
                    || (route.start().owningType() == null && use.purpose() == Purpose.VALUE));
        // The `mass` in the value of a car's attribute need not be that of its wheel.
        boolean mayBeOwn =
            use.isSimple()
                && use.wrong() == null
                && use.purpose() == Purpose.VALUE
                && use.holder().is(Kind.ATTRIBUTE_USAGE)
                && route.start().direction() == Direction.NONE
                && route.start().role() != Role.SUBJECT;
        found.add(
            Proposal.of(
                    isFar ? Evidence.CONTEXT : Evidence.KNOWN_MISTAKE,
                    help + "`" + route.text() + "`",
                    use.replace(route.text()))
                .atMost(
                    mayBeOwn || use.isWrittenNearby(route.text())
                        ? Evidence.NONE
                        : Evidence.KNOWN_MISTAKE)
                .fartherBy(route.start().role() == Role.SUBJECT ? Rank.PREFERRED : 0));
      }
      if (!routes.isEmpty()) {
        return;
      }
      level =
          level.stream()
              .filter(
                  route -> !route.feature().is(Kind.CONNECTOR) && route.feature() != use.holder())
              .limit(MOST_VISITED)
              .flatMap(
                  route -> publicFeatures(use, route.feature()).map(next -> step(use, route, next)))
              // The subject of a requirement only stands for a part, and is not one.
              .filter(route -> use.wrong() == null || !route.feature().isParameter())
              .toList();
    }
  }

  private static Route step(FailedName use, @Nullable Route before, Element next) {
    String name = use.spell(next);
    return before == null
        ? new Route(next, next, name)
        : new Route(before.start(), next, before.text() + "." + name);
  }

  private static List<Route> starts(FailedName use) {
    Element namespace = use.scope().namespace();
    Stream<Element> features =
        use.standsAlone() || namespace == null
            ? inScope(use)
            : publicFeatures(use, namespace)
                .filter(
                    one -> use.scope().mode() != Scope.Mode.INHERITED || one.owner() != namespace);
    return features.map(feature -> step(use, null, feature)).toList();
  }

  /** The features of the namespaces around a use, and of the models' packages that those import. */
  private static Stream<Element> inScope(FailedName use) {
    SemanticModel model = use.model();
    List<Element> namespaces = new ArrayList<>();
    for (Element at = use.holder().owner();
        at != null && use.context().afford(model.importsOf(at).size());
        at = at.owner()) {
      namespaces.add(at);
      model.importsOf(at).forEach(one -> namespaces.add(model.target(one, Link.NAMESPACE_IMPORT)));
    }
    return namespaces.stream()
        .filter(namespace -> namespace != null && !namespace.isStandard())
        .flatMap(namespace -> use.context().featuresOf(namespace).stream())
        .distinct()
        .filter(
            one -> WrittenName.isWritable(use.context().nameOf(one)) && !Fit.isOutOfReach(use, one))
        .filter(one -> model.find(use.context().nameOf(one), use.scope(), Kind.FEATURE) == one);
  }

  private static Stream<Element> publicFeatures(FailedName use, Element namespace) {
    return use.context().featuresOf(namespace).stream()
        .filter(
            one ->
                one.visibility() == Visibility.PUBLIC
                    && WrittenName.isWritable(use.context().nameOf(one)));
  }
}
