package org.kparcheck.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.kparcheck.archive.Flaw;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** Gathers entries by what is wrong with them, so that one cause is said once. */
public final class EntryFaults {
  private final Map<String, Cause> causes = new LinkedHashMap<>();

  private record Cause(Severity severity, String predicate, String help, List<String> names) {}

  /** Adds an entry whose fault is told by a predicate, such as "is encrypted". */
  public void add(Severity severity, String name, String predicate, String help) {
    causes
        .computeIfAbsent(predicate, key -> new Cause(severity, predicate, help, new ArrayList<>()))
        .names
        .add(name);
  }

  /** Reports a cause entry by entry while they are few, and else once with a count. */
  public List<Finding.Builder> report(Findings findings) {
    List<Finding.Builder> started = new ArrayList<>();
    for (Cause cause : causes.values()) {
      Collections.sort(cause.names);
      for (List<String> names : Phrases.batches(cause.names)) {
        String subject =
            names.size() == 1
                ? Quoted.code(names.get(0))
                : "each of " + names.size() + " entries (" + Quoted.firstFew(names) + ")";
        String message = subject + " " + cause.predicate;
        started.add(
            findings
                .add(cause.severity, message)
                .in(names.get(0))
                .files(Phrases.ifSeveral(names))
                .help(cause.help));
      }
    }
    return started;
  }

  /** Reports the reader's flaws of one kind. */
  public static List<Finding.Builder> report(
      Subject subject,
      Flaw.Kind kind,
      Severity severity,
      Supplier<String> help,
      Findings findings) {
    EntryFaults faults = new EntryFaults();
    for (Flaw flaw : subject.archive().flaws(kind)) {
      if (flaw.entry() == null) {
        findings.add(severity, flaw.detail()).help(help.get());
      } else {
        faults.add(severity, flaw.entry(), flaw.detail(), help.get());
      }
    }
    return faults.report(findings);
  }
}
