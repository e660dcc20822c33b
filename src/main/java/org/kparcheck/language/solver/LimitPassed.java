package org.kparcheck.language.solver;

import java.util.Objects;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;

/** Ends the checking of a model that passed one of the {@link ModelLimits}. */
public final class LimitPassed extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String help;

  public LimitPassed(String message, String help) {
    super(message, null, false, false);
    this.help = help;
  }

  public Problem at(Element element) {
    return at(Objects.requireNonNull(element.root()).source(), element.start(), element.end());
  }

  public Problem at(Source source, int start, int end) {
    return Problem.error(
        Problem.Category.LIMIT, source, start, end, String.valueOf(getMessage()), help);
  }
}
