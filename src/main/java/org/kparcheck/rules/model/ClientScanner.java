package org.kparcheck.rules.model;

import org.kparcheck.language.syntax.ParsedFile;
import org.kparcheck.project.Place;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.ProjectFiles;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.Subject;
import org.kparcheck.sysand.ModelSource;
import org.kparcheck.sysand.SymbolScan;

/** Legal text that the client's symbol scanner refuses. */
public final class ClientScanner implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (!subject.forIndex()) {
      return;
    }
    ModelSources sources = ModelSources.of(subject);
    sources.skipUnread(findings);
    for (ModelSource source : sources.sources()) {
      SymbolScan scan = ClientSymbols.of(subject).get(source.name());
      SymbolScan.Refusal refusal = scan == null ? null : scan.refusal();
      ParsedFile parsed = ParsedSources.of(subject).file(source.name());
      // Text that is not legal is model/syntax's to report.
      if (refusal != null && parsed != null && parsed.problems().isEmpty()) {
        String message = "sysand cannot build or publish this file: " + refusal.reason();
        Place place = Place.inUtf8(source.bytes(), refusal.offset());
        ProjectFiles.at(findings.warning(message), source.name(), place).help(refusal.cure());
      }
    }
  }
}
