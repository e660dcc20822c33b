package org.kparcheck.language.advice.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.advice.names.Similarity.Near;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;

/** What the suggesters share for one model. */
final class SuggestionContext {
  /** One allowance for all searches, so that thousands of unknown names take linear time. */
  private static final int SEARCH_STEPS = 5_000_000;

  final SemanticModel model;
  final Outside outside;

  final DeclarationIndex declarations;
  final Naming naming = new Naming();
  final Map<String, List<Near>> nearNames = new HashMap<>();

  private final Set<Root> own;
  private final List<Failure> failures;
  private final Map<String, Boolean> suitsAll = new HashMap<>();
  private int stepsLeft = SEARCH_STEPS;

  SuggestionContext(SemanticModel model, List<Root> own, Outside outside, List<Failure> failures) {
    this.model = model;
    this.outside = outside;

    this.own = new HashSet<>(own);
    this.failures = failures;
    declarations = new DeclarationIndex(model, this.own, outside.isLooseModels());
  }

  /** Counts searching against the allowance, and says whether any is left. */
  boolean afford(int steps) {
    stepsLeft = Math.max(-1, stepsLeft - steps);
    return stepsLeft >= 0;
  }

  /** Whether every unresolved use of a name as a unit passes a test, which is run once a name. */
  boolean unitSuitsAllUses(String name, Predicate<FailedName> test) {
    return suitsAll.computeIfAbsent(
        name,
        absent -> uses(name).allMatch(use -> use.purpose() != Purpose.UNIT || test.test(use)));
  }

  private Stream<FailedName> uses(String name) {
    model.spend(failures.size());
    return failures.stream()
        .flatMap(
            failure ->
                failure.resolution() instanceof NotFound missing
                        && missing.segment().text().equals(name)
                    ? Stream.of(FailedName.of(this, failure, missing.segment(), Scope.GLOBAL, null))
                    : Stream.empty());
  }

  /** Whether the element is the project's own, rather than a dependency's or the library's. */
  boolean isEditable(Element element) {
    Root root = element.root();
    return root != null && own.contains(root) && !root.isDamaged() && !element.isStandard();
  }

  /**
   * The named features of a namespace, the library's included; none once the allowance is spent.
   */
  List<Element> allFeaturesOf(Element namespace) {
    if (!afford(1)) {
      return List.of();
    }
    List<Element> all =
        namespace.is(Kind.TYPE) ? model.features(namespace, Selection.ALL) : namespace.members();
    afford(4 * all.size());
    return all.stream().filter(one -> one.is(Kind.FEATURE) && model.name(one) != null).toList();
  }

  List<Element> featuresOf(Element namespace) {
    return allFeaturesOf(namespace).stream().filter(one -> !one.isStandard()).toList();
  }

  String nameOf(Element named) {
    return Objects.requireNonNull(model.name(named));
  }
}
