package org.kparcheck.rules.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.ZipHeader;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** A file is not DEFLATE, or a folder entry is not stored. */
public final class Compression implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (!subject.forIndex()) {
      return;
    }
    Map<String, List<Entry>> filesByMethod = new TreeMap<>();
    EntryFaults folders = new EntryFaults();
    for (Entry entry : subject.archive().entries()) {
      ZipHeader header = entry.header();
      if (header == null || header.hidesMethod()) {
        continue;
      }
      if (!entry.isDirectory() && header.method() != ZipHeader.DEFLATE) {
        filesByMethod.computeIfAbsent(header.methodName(), m -> new ArrayList<>()).add(entry);
      } else if (entry.isDirectory() && header.method() != ZipHeader.STORED) {
        folders.add(
            Severity.ERROR,
            entry.name(),
            "is a folder compressed with " + header.methodName() + ", where it must be stored",
            "make the archive with "
                + ClientCommands.of(subject).build()
                + ", which writes no folder entries");
      }
    }
    filesByMethod.values().forEach(files -> report(subject, files, findings));
    for (Finding.Builder finding : folders.report(findings)) {
      finding.basis(Basis.CLIENT).expected("stored");
    }
  }

  private static void report(Subject subject, List<Entry> files, Findings findings) {
    List<String> names = files.stream().map(Entry::name).sorted().toList();
    ZipHeader header = Objects.requireNonNull(files.get(0).header());
    String method = header.methodName();
    boolean stored = header.method() == ZipHeader.STORED;
    String how = stored ? "stored, not compressed with" : "compressed with " + method + ", not";
    findings
        .error(Phrases.filesAre(names) + " " + how + " DEFLATE")
        .in(names.get(0))
        .files(Phrases.ifSeveral(names))
        .expected("DEFLATE")
        .actual(method)
        .help(
            "run "
                + ClientCommands.of(subject).build()
                + " again, without `--compression`"
                + (stored
                    ? "; clients before 0.0.10 store every file, and `zip` stores small ones"
                    : ""));
  }
}
