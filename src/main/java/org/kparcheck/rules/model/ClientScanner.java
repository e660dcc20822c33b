package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.language.TopLevelNames;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ClientSymbols;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.sysand.scanner.SymbolScan;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;

/** Legal text that the client's symbol scanner refuses. */
public final class ClientScanner implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (!subject.forIndex()) {
      return;
    }
    ModelSources sources = ModelSources.of(subject);
    ModelFindings.skipUnread(subject, findings);
    for (ModelSource source : sources.sources()) {
      SymbolScan scan = ClientSymbols.of(subject).get(source.name());
      SymbolScan.Refusal refusal = scan == null ? null : scan.refusal();
      ParsedFile parsed = ParsedSources.of(subject).file(source.name());
      // Text that is not legal is model/syntax's to report.
      if (refusal != null && parsed != null && parsed.problems().isEmpty()) {
        String message = "sysand cannot build or publish this file: " + refusal.reason();
        Place start = new LineMap(source.bytes()).place(refusal.offset(), refusal.offset());
        Place place = new Place(start.line(), start.column(), 1);
        ProjectFiles.at(findings.warning(message), source.name(), place).help(refusal.help());
      }
    }
    ProjectMeta meta = ProjectFiles.of(subject).meta();
    if (meta != null && !subject.archive().isFolder()) {
      checkIndex(subject, findings, meta);
    }
  }

  /** The client refuses an indexed name that it does not see, even one that the file declares. */
  private static void checkIndex(Subject subject, Findings findings, ProjectMeta meta) {
    Map<String, Set<String>> declared = new HashMap<>();
    List<JsonValue> unseen = new ArrayList<>();
    for (JsonValue symbol : meta.index()) {
      SymbolScan scan = ClientSymbols.of(subject).get(symbol.text());
      ParsedFile parsed = ParsedSources.of(subject).file(symbol.text());
      if (scan == null || scan.refusal() != null || scan.symbols().contains(symbol.key())) {
        continue;
      }
      if (parsed != null
          && parsed.problems().isEmpty()
          && declared
              .computeIfAbsent(symbol.text(), file -> TopLevelNames.of(parsed.root()).keySet())
              .contains(symbol.key())) {
        unseen.add(symbol);
      }
    }
    for (List<JsonValue> batch : Phrases.batches(unseen)) {
      String names = Quoted.firstFew(batch.stream().map(JsonValue::key).toList());
      String message = "sysand cannot publish this index: its scanner does not see " + names;
      ProjectFiles.atKey(findings.warning(message), ProjectMeta.FILE, batch.get(0))
          .help(
              "it leaves escapes in names undecoded, and ends a `//` note only at LF; "
                  + ClientCommands.of(subject).build()
                  + " writes an index that it accepts");
    }
  }
}
