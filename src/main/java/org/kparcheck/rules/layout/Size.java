package org.kparcheck.rules.layout;

import org.kparcheck.archive.Flaw;
import org.kparcheck.archive.Limits;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** The archive is larger than the client uploads. */
public final class Size implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    for (Flaw flaw : subject.archive().flaws(Flaw.Kind.TOO_LARGE)) {
      findings
          .error(flaw.detail())
          .expected("at most " + Limits.ARCHIVE_BYTES + " bytes")
          .help(
              "leave large files out with "
                  + ClientCommands.of(subject).exclude("FILE")
                  + ", or split the project in two");
    }
  }
}
