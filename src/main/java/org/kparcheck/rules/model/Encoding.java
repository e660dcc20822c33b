package org.kparcheck.rules.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Finding;
import org.kparcheck.rules.EncodingFix;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/** A source is not UTF-8, or starts with a byte order mark. */
public final class Encoding implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelSources sources = ModelSources.of(subject);
    ModelFindings.skipUnread(subject, findings);
    Map<TextEncoding, List<ModelSource>> faulty = new EnumMap<>(TextEncoding.class);
    for (ModelSource source : sources.sources()) {
      TextEncoding encoding = source.encoding();
      boolean tolerated = encoding == TextEncoding.UTF_8_WITH_BOM && !subject.forIndex();
      if (tolerated && TextEncoding.firstInvalidUtf8(source.savedBytes()) >= 0) {
        report(subject, findings, TextEncoding.LEGACY, List.of(source));
      } else if (encoding != TextEncoding.PLAIN_UTF_8 && !tolerated) {
        faulty.computeIfAbsent(encoding, key -> new ArrayList<>()).add(source);
      }
    }
    for (Map.Entry<TextEncoding, List<ModelSource>> group : faulty.entrySet()) {
      for (List<ModelSource> batch : Phrases.batches(group.getValue())) {
        report(subject, findings, group.getKey(), batch);
      }
    }
    if (subject.archive().isFolder() && subject.forIndex()) {
      checkDocuments(subject, findings);
    }
  }

  /** The client publishes a README or a license text in any encoding, but builds only UTF-8. */
  private static void checkDocuments(Subject subject, Findings findings) {
    for (Entry entry : subject.archive().files()) {
      String name = entry.name();
      if ((name.endsWith(".md") || name.endsWith(".txt")) && entry.isText()) {
        byte[] content = entry.content();
        if (TextEncoding.firstInvalidUtf8(content) >= 0) {
          TextEncoding found = TextEncoding.of(content);
          String label =
              (found == TextEncoding.UTF_8_WITH_BOM ? TextEncoding.LEGACY : found).label();
          findings
              .error(Quoted.code(name) + " is saved as " + label + ", which stops a build")
              .in(name)
              .expected("UTF-8")
              .actual(label)
              .help("save it as UTF-8")
              .ifShown(shown -> shown.fixes(EncodingFix.of(subject, List.of(name))));
        }
      }
    }
  }

  private static void report(
      Subject subject, Findings findings, TextEncoding encoding, List<ModelSource> sources) {
    ModelSource first = sources.get(0);
    List<String> names = sources.stream().map(ModelSource::name).toList();
    String message = Phrases.filesAre(names) + " saved as " + encoding.label();
    Place place = new Place(1, 1, 0);
    if (encoding == TextEncoding.LEGACY) {
      byte[] saved = first.savedBytes();
      int invalid = TextEncoding.firstInvalidUtf8(saved);
      place = new LineMap(saved).place(invalid, invalid);
      message += ": byte 0x" + HexFormat.of().withUpperCase().toHexDigits(saved[invalid]);
      message += " is not UTF-8";
    }
    Finding.Builder finding = findings.error(message);
    ProjectFiles.at(finding, first.name(), place)
        .expected("UTF-8 without a BOM")
        .actual(encoding.label())
        .files(Phrases.ifSeveral(names))
        .help(
            "save "
                + (sources.size() == 1 ? "it" : "them")
                + " as UTF-8 without a BOM"
                + ClientCommands.thenBuild(subject))
        .ifShown(
            shown ->
                shown.fixes(
                    subject.archive().isFolder() ? EncodingFix.of(subject, names) : List.of()));
  }
}
