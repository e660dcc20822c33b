package org.kparcheck.rules.safety;

import java.util.List;
import java.util.function.Supplier;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.FileType;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** What the rules that judge files by their content have in common. */
final class Contents {
  private Contents() {}

  /** The entries that hold one kind of content. Any that cannot be read are recorded as skipped. */
  static List<Entry> ofKind(FileType.Kind kind, Subject subject, Findings findings) {
    skipUnread(subject, findings);
    return subject.archive().entries().stream()
        .filter(entry -> entry.isReadable() && entry.type().kind() == kind)
        .toList();
  }

  static void skipUnread(Subject subject, Findings findings) {
    List<String> unread =
        subject.archive().entries().stream()
            .filter(entry -> !entry.isReadable() && !entry.isDirectory())
            .map(Entry::name)
            .toList();
    if (!unread.isEmpty()) {
      findings.skip("could not inflate " + Quoted.firstFew(unread));
    }
  }

  /** Reports each entry as being what its content shows. */
  static void refuse(List<Entry> entries, String remark, Supplier<String> help, Findings findings) {
    EntryFaults faults = new EntryFaults();
    for (Entry entry : entries) {
      faults.add(
          Severity.ERROR, entry.name(), "is " + entry.type().description() + remark, help.get());
    }
    faults.report(findings);
  }
}
