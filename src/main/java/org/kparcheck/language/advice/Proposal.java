package org.kparcheck.language.advice;

import java.util.Objects;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Source;

/**
 * A fix before {@link FixJudge} has weighed it against the others for the same problem.
 *
 * @param description the help line, which shows exactly the text that the change writes
 * @param distance orders proposals with the same evidence, the lowest first
 * @param isDoubted whether something speaks against it, or a bound cut its check short
 */
public record Proposal(
    Evidence evidence, String description, Change change, int distance, boolean isDoubted) {

  public static Proposal of(Evidence evidence, String description, Change change) {
    return new Proposal(evidence, description, change, 0, false);
  }

  /** The file and the line of a declaration, as a description gives them. */
  public static String place(Element element) {
    Source source = Objects.requireNonNull(element.root()).source();
    return source.path() + ":" + source.line(element.start());
  }

  /** A doubted proposal keeps its rank, but is never safe. */
  public Proposal doubtedIf(boolean condition) {
    return new Proposal(evidence, description, change, distance, isDoubted || condition);
  }

  /** Ranks it behind those with the same evidence. */
  public Proposal fartherBy(int steps) {
    return new Proposal(evidence, description, change, distance + steps, isDoubted);
  }

  /** Lowers the evidence to a limit, if it is stronger. */
  public Proposal atMost(Evidence limit) {
    return evidence.compareTo(limit) >= 0
        ? this
        : new Proposal(limit, description, change, distance, isDoubted);
  }
}
