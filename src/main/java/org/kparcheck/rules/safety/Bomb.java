package org.kparcheck.rules.safety;

import java.util.function.Supplier;
import org.kparcheck.archive.Flaw;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** Unpacking the archive would take far more room than it seems to need. */
public final class Bomb implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    Supplier<String> smaller =
        () ->
            "leave the oversized content out with "
                + ClientCommands.of(subject).exclude("FILE")
                + ", or split the project";
    EntryFaults.report(subject, Flaw.Kind.LARGE_DIRECTORY, Severity.ERROR, smaller, findings);
    EntryFaults.report(subject, Flaw.Kind.BOMB, Severity.ERROR, smaller, findings);
    Supplier<String> rebuild =
        () ->
            "entries must not share data: rebuild the archive with "
                + ClientCommands.of(subject).build();
    EntryFaults.report(subject, Flaw.Kind.OVERLAP, Severity.ERROR, rebuild, findings);
    if (subject.archive().flaws(Flaw.Kind.BOMB).isEmpty()) {
      Contents.skipUnread(subject, findings);
    }
    if (!subject.archive().isOpen()
        && subject.archive().flaws(Flaw.Kind.LARGE_DIRECTORY).isEmpty()) {
      findings.skip("the archive could not be opened");
    }
  }
}
