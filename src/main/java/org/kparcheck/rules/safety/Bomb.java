package org.kparcheck.rules.safety;

import org.kparcheck.archive.Flaw;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;

/** Unpacking the archive would take far more room than it seems to need. */
public final class Bomb implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    String smaller = "leave the oversized content out with `sysand exclude`, or split the project";
    EntryFaults.report(subject, Flaw.Kind.LARGE_DIRECTORY, Severity.ERROR, smaller, findings);
    EntryFaults.report(subject, Flaw.Kind.BOMB, Severity.ERROR, smaller, findings);
    String anew = "no honest tool writes entries that share data: make it anew with `sysand build`";
    EntryFaults.report(subject, Flaw.Kind.OVERLAP, Severity.ERROR, anew, findings);
    if (subject.archive().flaws(Flaw.Kind.BOMB).isEmpty()) {
      Contents.skipUnread(subject, findings);
    }
    if (!subject.archive().isOpen()
        && subject.archive().flaws(Flaw.Kind.LARGE_DIRECTORY).isEmpty()) {
      findings.skip("the archive could not be opened");
    }
  }
}
