package org.kparcheck.language.semantic;

import java.util.HashMap;
import java.util.Map;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.ModelLimits;

/**
 * An analysis of an expression that follows the values of the features that it names. Each value is
 * analysed once, so values that use one another many times over cost no more than their text.
 */
public abstract class ValueAnalysis<A> {
  private final Map<Element, A> answers = new HashMap<>();
  private final A circular;
  private final A unknown;
  private int depth;

  /**
   * @param circular the answer for a value that depends on itself
   * @param unknown the answer that reports nothing, for a value too far down to follow
   */
  protected ValueAnalysis(A circular, A unknown) {
    this.circular = circular;
    this.unknown = unknown;
  }

  public abstract A of(Element holder, Expression expression);

  public final void forget() {
    answers.clear();
  }

  protected final A ofValue(Element feature, Expression value) {
    A answer = answers.get(feature);
    if (answer != null) {
      return answer;
    }
    if (depth + value.height() > ModelLimits.OPERATORS) {
      return unknown;
    }
    answers.put(feature, circular);
    depth += value.height();
    answer = of(feature, value);
    depth -= value.height();
    answers.put(feature, answer);
    return answer;
  }
}
