package org.kparcheck.rules.safety;

import org.kparcheck.archive.Entry;
import org.kparcheck.archive.ZipHeader;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** An entry is a symbolic link. */
public final class Symlink implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    EntryFaults faults = new EntryFaults();
    for (Entry entry : subject.archive().entries()) {
      ZipHeader header = entry.header();
      if (header != null && header.isSymlink()) {
        faults.add(
            Severity.ERROR,
            entry.name(),
            "is a symbolic link",
            "pack the file itself: "
                + ClientCommands.of(subject).build()
                + " follows links and stores plain files");
      }
    }
    faults.report(findings);
  }
}
