package org.kparcheck.rules.integrity;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** An entry does not inflate to its declared size and CRC. */
public final class CorruptEntry implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    Supplier<String> help =
        () ->
            "the archive is damaged: copy it again, or rebuild it with "
                + ClientCommands.of(subject).build();
    EntryFaults.report(subject, Flaw.Kind.CORRUPT, Severity.ERROR, help, findings);
    Set<String> reported =
        subject.archive().flaws(Flaw.Kind.CORRUPT).stream()
            .map(Flaw::entry)
            .collect(Collectors.toSet());
    List<String> unverified =
        subject.archive().files().stream()
            .filter(entry -> !entry.isReadable() && !reported.contains(entry.name()))
            .map(Entry::name)
            .toList();
    if (!unverified.isEmpty()) {
      findings.skip("could not inflate " + Quoted.firstFew(unverified));
    }
  }
}
