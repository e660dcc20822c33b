package org.kparcheck.rules.safety;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** Two readers could see different contents in the archive. */
public final class AmbiguousZip implements Rule {

  @Override
  public void check(Subject subject, Findings findings) {
    Supplier<String> help =
        () ->
            "ZIP readers disagree on such an archive: rebuild it with "
                + ClientCommands.of(subject).build();
    EntryFaults repeats = new EntryFaults();
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>();
    for (Entry entry : subject.archive().entries()) {
      if (!entry.isDirectory() && !seen.add(entry.name()) && repeated.add(entry.name())) {
        repeats.add(Severity.ERROR, entry.name(), "is in the archive more than once", help.get());
      }
    }
    repeats.report(findings);
    EntryFaults.report(subject, Flaw.Kind.AMBIGUOUS, Severity.ERROR, help, findings);

    reportForClient(
        subject, Flaw.Kind.UNMARKED_NAME, "cannot find a file by such a name", findings);
    reportForClient(subject, Flaw.Kind.REFUSED_EXTRA_FIELD, "cannot read such an entry", findings);
  }

  private static void reportForClient(
      Subject subject, Flaw.Kind kind, String why, Findings findings) {
    Severity severity = subject.forIndex() ? Severity.ERROR : Severity.WARNING;
    Supplier<String> help =
        () -> "the client " + why + ": make the archive with " + ClientCommands.of(subject).build();
    EntryFaults.report(subject, kind, severity, help, findings)
        .forEach(finding -> finding.basis(Basis.CLIENT));
  }
}
