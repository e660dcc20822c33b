package org.kparcheck.language.api;

import java.util.Locale;
import org.kparcheck.finding.ReleaseComparison.Step;

/** The kinds of change, each with the step that it needs. {@code docs/releases.md} lists them. */
public enum ChangeType {
  REMOVED(Step.MAJOR),
  LESS_VISIBLE(Step.MAJOR),
  HIDDEN(Step.MAJOR),
  NOT_RE_EXPORTED(Step.MAJOR),
  NOT_CONJUGABLE(Step.MAJOR),
  TOP_LEVEL_ALIAS(Step.MAJOR),
  OUT_OF_REACH(Step.MAJOR),
  KIND_CHANGED(Step.MAJOR),
  SUPERTYPE_REMOVED(Step.MAJOR),
  TYPE_INCOMPATIBLE(Step.MAJOR),
  CONJUGATION_CHANGED(Step.MAJOR),
  DIRECTION_CHANGED(Step.MAJOR),
  VALUE_FIXED(Step.MAJOR),
  MADE_CONSTANT(Step.MAJOR),
  MADE_UNIQUE(Step.MAJOR),
  MADE_END(Step.MAJOR),
  MADE_CROSSING(Step.MAJOR),
  MADE_VARIATION(Step.MAJOR),
  INDIVIDUAL_CHANGED(Step.MAJOR),
  RESULT_EXPRESSION_ADDED(Step.MAJOR),
  NOT_VARIABLE(Step.MAJOR),
  NOT_EVALUABLE(Step.MAJOR),
  PARAMETERS_CHANGED(Step.MAJOR),
  ENDS_CHANGED(Step.MAJOR),
  METADATA_MADE_ABSTRACT(Step.MAJOR),
  METADATA_NARROWED(Step.MAJOR),
  BASE_TYPE_CHANGED(Step.MAJOR),
  METADATA_REMOVED(Step.MAJOR),

  ADDED(Step.MINOR),
  SUPERTYPE_ADDED(Step.MINOR),
  RELAXED(Step.MINOR),
  PARAMETER_ADDED(Step.MINOR, Meaning.CHANGED),

  VALUE_CHANGED(Step.PATCH, Meaning.CHANGED),
  CONSTRAINT_CHANGED(Step.PATCH, Meaning.CHANGED),
  TYPE_CHANGED(Step.PATCH, Meaning.CHANGED),
  ORDER_CHANGED(Step.PATCH, Meaning.CHANGED),
  MULTIPLICITY_NARROWED(Step.PATCH, Meaning.CHANGED),
  DECLARATION_CHANGED(Step.PATCH);

  private enum Meaning {
    KEPT,
    CHANGED
  }

  private final Step needs;
  private final Meaning meaning;

  ChangeType(Step needs) {
    this(needs, Meaning.KEPT);
  }

  ChangeType(Step needs, Meaning meaning) {
    this.needs = needs;
    this.meaning = meaning;
  }

  public Step needs() {
    return needs;
  }

  /** Whether users' models stay legal, but may mean something else. */
  public boolean changesMeaning() {
    return meaning == Meaning.CHANGED;
  }

  /** The name that reports use, such as {@code value-fixed}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
