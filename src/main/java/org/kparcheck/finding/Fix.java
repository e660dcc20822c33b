package org.kparcheck.finding;

import java.util.List;

/**
 * Edits that together remove a finding.
 *
 * @param description what to do, as a help line says it
 * @param safe whether the author can have meant nothing else; if not, it is the best guess
 * @param edits in any order; they do not overlap
 */
public record Fix(String description, boolean safe, List<Edit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }
}
