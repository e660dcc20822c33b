package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Edit;

/**
 * A rewritten window in which an error is gone.
 *
 * @param edits in the file, and in others where a name is quoted
 * @param soundUntil the offset in the file up to which the text now parses
 */
record Repair(
    String description,
    List<Edit> edits,
    int cost,
    Confidence confidence,
    long blindSteps,
    int soundUntil) {
  Repair withMore(List<Edit> more) {
    List<Edit> all = new ArrayList<>(edits);
    more.stream()
        .filter(other -> edits.stream().noneMatch(own -> Edits.touch(own, other)))
        .forEach(all::add);
    return new Repair(description, all, cost, confidence, blindSteps, soundUntil);
  }
}
