package org.kparcheck.language.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/** A definition that specializes itself. Each cycle is reported at its first definition. */
final class CycleLint extends Lint {
  CycleLint(LintContext context) {
    super(RuleId.LINT_CYCLE, Severity.WARNING, context);
  }

  @Override
  void element(Element element) {
    if (!element.is(Kind.CLASSIFIER) || element.references().isEmpty()) {
      return;
    }
    // Each definition in the cycle, with the one that leads to it from this element.
    Map<Element, Element> reachedFrom = new HashMap<>();
    Deque<Element> next = new ArrayDeque<>(List.of(element));
    while (!next.isEmpty()) {
      Element type = next.remove();
      Generals generals = model.generals(type);
      for (int i = 0; i < generals.declared(); i++) {
        Element general = generals.type(i);
        boolean isInCycle =
            generals.link(i) != Link.CONJUGATION
                && general.root() != null
                && model.specializes(general, element);
        if (isInCycle && LintPlace.of(general).isBefore(LintPlace.of(element))) {
          return;
        } else if (isInCycle && reachedFrom.putIfAbsent(general, type) == null) {
          next.add(general);
        }
      }
    }
    if (reachedFrom.containsKey(element)) {
      report(element, reachedFrom);
    }
  }

  private void report(Element element, Map<Element, Element> reachedFrom) {
    List<Element> others = new ArrayList<>();
    for (Element at = reachedFrom.get(element);
        at != null && at != element;
        at = reachedFrom.get(at)) {
      others.add(0, at);
    }
    report(
        LintPlace.of(element),
        model.describe(element) + " specializes itself" + wording.through(others),
        others.isEmpty()
            ? "remove the specialization, or qualify the name if it means another definition"
            : "remove one of the specializations: they make all of these definitions the same");
  }
}
