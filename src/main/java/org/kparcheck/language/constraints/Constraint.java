package org.kparcheck.language.constraints;

/**
 * A constraint, under the name that the specification gives it.
 *
 * @param clause where it is stated, such as "KerML 8.3.3.3.4"
 * @param text what it demands; for one that text cannot break, why not
 */
public record Constraint(String name, String clause, Status status, String text) {
  /** What becomes of a model that breaks a constraint. */
  public enum Status {
    ERROR,
    WARNING,
    /** The textual notation cannot express a model that breaks it. */
    IMPOSSIBLE
  }

  /**
   * The same constraint, for a case that the reference implementation or the specification allows.
   */
  Constraint asWarning() {
    return new Constraint(name, clause, Status.WARNING, text);
  }

  /** The text for {@code --explain}. */
  public String explanation() {
    String consequence =
        switch (status) {
          case ERROR -> "A model that breaks it gets a `model/constraint` error.";
          case WARNING ->
              "A model that breaks it gets a `model/constraint` warning, since the reference\nimplementation lets it through.";
          case IMPOSSIBLE -> "So the textual notation cannot break it, and it is never reported.";
        };
    return text + "\n\n" + consequence + "\n\nSee " + clause + ".\n";
  }
}
