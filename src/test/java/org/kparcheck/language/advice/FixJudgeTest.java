package org.kparcheck.language.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kparcheck.language.advice.Evidence.CONTEXT;
import static org.kparcheck.language.advice.Evidence.DECLARED_NAME;
import static org.kparcheck.language.advice.Evidence.KNOWN_MISTAKE;
import static org.kparcheck.language.advice.Evidence.NONE;
import static org.kparcheck.language.advice.Evidence.ONLY_READING;
import static org.kparcheck.language.advice.Evidence.SAME_MEANING;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Source;

class FixJudgeTest {
  private static final Source SOURCE = new Source("a.sysml", new byte[0]);

  @Test
  void conclusiveEvidenceIsSafeAndOtherEvidenceIsNot() {
    assertEquals("a: [safe a]", judge(proposal(SAME_MEANING, "a")));
    assertEquals("a: [unsafe a]", judge(proposal(KNOWN_MISTAKE, "a")));
  }

  @Test
  void aDoubtMakesItUnsafe() {
    assertEquals("a: [unsafe a]", judge(proposal(ONLY_READING, "a").doubtedIf(true)));
  }

  @Test
  void aCloseRivalMakesItUnsafe() {
    assertEquals(
        "a: [unsafe a, unsafe b]",
        judge(proposal(SAME_MEANING, "b"), proposal(DECLARED_NAME, "a")));
    assertEquals("a: [safe a]", judge(proposal(KNOWN_MISTAKE, "b"), proposal(DECLARED_NAME, "a")));
  }

  @Test
  void theSameChangeIsNoRival() {
    assertEquals("a: [safe a]", judge(proposal(SAME_MEANING, "a"), proposal(SAME_MEANING, "a")));
  }

  @Test
  void aTieGivesNoFix() {
    assertEquals("a; or b: []", judge(proposal(CONTEXT, "a"), proposal(CONTEXT, "b")));
    assertEquals(
        "b: [unsafe b, unsafe a]",
        judge(proposal(CONTEXT, "a").fartherBy(1), proposal(CONTEXT, "b")));
  }

  @Test
  void aProposalWithoutEvidenceIsOnlyHelp() {
    assertEquals("a: []", judge(proposal(NONE, "a")));
    assertEquals("a: [unsafe a]", judge(proposal(CONTEXT, "a"), proposal(NONE, "b")));
  }

  @Test
  void aProposalWithoutEditsIsDropped() {
    assertEquals("fallback: []", judge(Proposal.of(ONLY_READING, "a", Change.NONE)));
  }

  private static Proposal proposal(Evidence evidence, String text) {
    return Proposal.of(evidence, text, Change.insert(SOURCE, 0, text));
  }

  private static String judge(Proposal... proposals) {
    Advice advice = FixJudge.advise(List.of(proposals), "fallback");
    return advice.help()
        + ": "
        + advice.fixes().stream()
            .map(fix -> (fix.safe() ? "safe " : "unsafe ") + fix.description())
            .toList();
  }
}
