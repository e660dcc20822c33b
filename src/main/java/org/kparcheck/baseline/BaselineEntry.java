package org.kparcheck.baseline;

import java.text.Normalizer;
import org.kparcheck.finding.RuleId;

/**
 * One known finding. It has no line number and no message, since those change while the fault
 * stays. A part that does not apply is empty.
 *
 * @param file from the baseline's folder, with {@code /}
 * @param severity the rule's own, whatever the settings make of it
 * @param at the text at fault
 * @param in the statement around that text, or a JSON Pointer
 */
record BaselineEntry(
    String file, String severity, String rule, String constraint, String at, String in) {

  /**
   * Equal for the entries that match one another. Spaces and the Unicode form do not count. Nor
   * does the place within a statement, since a later version may mark another word for the same
   * fault.
   */
  String key() {
    String text = in.isEmpty() || in.startsWith("/") ? at + "\n" + in : in;
    String key = String.join("\n", file, severity, rule, constraint, text.replace(" ", ""));
    return Normalizer.normalize(key, Normalizer.Form.NFC);
  }

  boolean isOf(RuleId id) {
    return rule.equals(id.id());
  }

  BaselineEntry withFile(String other) {
    return new BaselineEntry(other, severity, rule, constraint, at, in);
  }
}
