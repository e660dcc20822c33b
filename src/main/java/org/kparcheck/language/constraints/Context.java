package org.kparcheck.language.constraints;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.Problems;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;

/** What the clauses share while they check one model. */
final class Context {
  final Model model;
  final Featuring featuring;
  final FeatureGroups groups;
  final ResultTypes resultTypes;
  final Constants constants;
  final Evaluability evaluability;
  private final Problems problems;
  private @Nullable Problem last;

  Context(Model model, Problems problems) {
    this.model = model;
    this.groups = new FeatureGroups(model);
    this.featuring = new Featuring(model, groups);
    this.resultTypes = new ResultTypes(model, featuring, groups);
    this.constants = new Constants(model, featuring);
    this.evaluability = new Evaluability(model, featuring);
    this.problems = problems;
  }

  void report(Constraint constraint, Element in, int start, int end, String message, String help) {

    Source source = Objects.requireNonNull(in.root()).source();
    if (last != null
        && last.source() == source
        && last.start() == start
        && constraint.name().equals(last.constraint())) {
      return;
    }
    boolean isError = constraint.status() == Constraint.Status.ERROR;
    last =
        new Problem(
            Problem.Category.CONSTRAINT,
            isError,
            source,
            start,
            end,
            message,
            help,
            constraint.name());
    problems.add(last);
  }
}
