package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.semantic.FixedValues;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Typer;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FileSection;
import org.kparcheck.language.tree.Problem;

/** One rule on models. It overrides the visits that it needs, and speaks only where it is sure. */
abstract class Lint {
  final RuleId id;
  final List<Problem> problems = new ArrayList<>();
  final LintContext context;
  final SemanticModel model;
  final Typer typer;
  final FixedValues values;
  final TypeWording wording;
  private final Severity severity;

  Lint(RuleId id, Severity severity, LintContext context) {
    this.id = id;
    this.severity = severity;
    this.context = context;
    model = context.model;
    typer = context.typer;
    values = context.values;
    wording = context.wording;
  }

  /** Visits a section before its elements. */
  void section(FileSection section) {}

  void element(Element element) {}

  void expression(Element holder, Expression expression) {}

  /** Visits what a feature is given as a whole. */
  void supply(Supply supply) {}

  /** Visits a value that does not fit where it stands. */
  void conflict(TypeConflict conflict) {}

  final void report(@Nullable LintFault fault) {
    if (fault != null) {
      report(fault.place(), fault.message(), fault.help());
    }
  }

  /** Reports a habit: all findings of one file that have its name become one. */
  final void reportHabit(String habit, LintPlace place, String message, String help) {
    report(place, message, () -> Advice.of(help), habit + " in " + place.source().path());
  }

  final void report(LintPlace place, String message, String help) {
    report(place, message, () -> Advice.of(help), null);
  }

  /** Findings that share a cause become one finding. The advice must not use the model. */
  final void report(
      LintPlace place, String message, Supplier<Advice> advice, @Nullable String cause) {
    if (context.claim(place)) {
      problems.add(place.problem(severity, message, advice, cause));
    }
  }
}
