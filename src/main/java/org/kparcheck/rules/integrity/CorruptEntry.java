package org.kparcheck.rules.integrity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** An entry does not inflate to its declared size and CRC. */
public final class CorruptEntry implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    String help = "the archive is damaged: copy it again, or make it anew with `sysand build`";
    EntryFaults.report(subject, Flaw.Kind.CORRUPT, Severity.ERROR, help, findings);
    Set<String> reported = new HashSet<>();
    for (Flaw flaw : subject.archive().flaws(Flaw.Kind.CORRUPT)) {
      reported.add(flaw.entry());
    }
    List<String> unverified = new ArrayList<>();
    for (Entry entry : subject.archive().files()) {
      if (!entry.isReadable() && !reported.contains(entry.name())) {
        unverified.add(entry.name());
      }
    }
    if (!unverified.isEmpty()) {
      findings.skip("could not inflate " + Quoted.firstFew(unverified));
    }
  }
}
