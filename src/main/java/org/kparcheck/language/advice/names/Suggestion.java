package org.kparcheck.language.advice.names;

import java.util.List;
import org.kparcheck.finding.Edit;

/**
 * A fix before it is weighed against the others.
 *
 * @param cost how far it is from what was written; see {@link Cost}
 * @param isCertain whether it is safe, provided that no other comes close
 */
record Suggestion(String description, int cost, boolean isCertain, List<Edit> edits) {
  static Suggestion guess(String description, int cost, Edit... edits) {
    return new Suggestion(description, cost, false, List.of(edits));
  }

  Suggestion certainIf(boolean condition) {
    return new Suggestion(description, cost, condition, edits);
  }
}
