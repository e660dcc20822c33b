package org.kparcheck.language.advice.syntax;

import org.kparcheck.language.advice.Proposal;

/**
 * A proposal for one error, whose distance is its cost.
 *
 * @param needsCheck whether it is no fix unless a check finds its lines sound
 * @param from with {@code to}, the repaired stretch of the file
 * @param soundUntil the offset in the file up to which the text then parses
 */
record Repair(Proposal proposal, boolean needsCheck, int from, int to, int soundUntil) {
  int cost() {
    return proposal.distance();
  }

  Repair with(Proposal other) {
    return new Repair(other, needsCheck, from, to, soundUntil);
  }
}
