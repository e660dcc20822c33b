package org.kparcheck.fix;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.RuleId;

/** A fix and the finding that it is for. Places and offsets are those before it was applied. */
public record AppliedFix(Finding finding, Fix fix) {
  /** What was wrong and what was done, each said once, and whether that was a guess. */
  public String summary() {
    String done = fix.description();
    // A syntax fix that gives its reason says more than the parser's message.
    boolean hasReason =
        done.contains(finding.message())
            || (finding.rule() == RuleId.MODEL_SYNTAX && done.contains(": write `"));
    return (hasReason ? done : finding.message() + ": " + done) + (fix.safe() ? "" : " (unsafe)");
  }

  Set<String> files() {
    return fix.edits().stream()
        .map(Edit::file)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
