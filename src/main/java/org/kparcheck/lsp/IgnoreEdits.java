package org.kparcheck.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextEdit;
import org.kparcheck.check.IgnoreComments;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.lsp.Diagnostics.Placed;

/**
 * Proposes {@code ignore} comments. One check tries them all, since a comment silences nothing
 * where its line starts inside another comment or a string.
 */
final class IgnoreEdits {
  /** A comment with this rule's or constraint's name, above the finding's line. */
  record Proposal(Diagnostic diagnostic, String name, int line, TextEdit edit) {}

  private IgnoreEdits() {}

  static List<Proposal> of(ScopeCheck check, List<Placed> findings) {
    FileText text = check.document().text();
    List<Proposal> proposals = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Placed placed : findings) {
      Finding finding = placed.finding();
      int line = lineOf(finding);
      String name = IgnoreComments.nameToIgnore(finding);
      if (name != null && finding.rule() != RuleId.MODEL_UNUSED_IGNORE && seen.add(line + name)) {
        TextEdit edit = text.insertAbove(line, "// kpar-check: ignore " + name);
        proposals.add(new Proposal(placed.diagnostic(), name, line, edit));
      }
    }
    if (proposals.isEmpty()) {
      return proposals;
    }
    proposals.sort(Comparator.comparingInt(Proposal::line));
    for (int i = proposals.size() - 1; i >= 0; i--) {
      TextEdit edit = proposals.get(i).edit();
      text = text.replace(edit.getRange(), edit.getNewText());
    }
    Set<String> silenced = new HashSet<>();
    String file = check.documentName();
    for (Result.Suppressed one : check.runWith(text.bytes(), finding -> false).suppressed()) {
      Location at = one.finding().location();
      if (one.byComment() && at != null && at.file().equals(file)) {
        silenced.add(at.line() + IgnoreComments.nameToIgnore(one.finding()));
      }
    }
    return proposals.stream()
        .filter(proposal -> silenced.contains(movedLine(proposal, proposals) + proposal.name()))
        .toList();
  }

  private static long movedLine(Proposal proposal, List<Proposal> all) {
    return proposal.line() + all.stream().filter(other -> other.line() <= proposal.line()).count();
  }

  private static int lineOf(Finding finding) {
    Location at = finding.location();
    return at == null ? 0 : at.line();
  }
}
