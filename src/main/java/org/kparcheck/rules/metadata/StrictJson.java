package org.kparcheck.rules.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Severity;
import org.kparcheck.metadata.KnownFields;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.rules.EncodingFix;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.SavedText;

/** A metadata file is not strict RFC 8259 in UTF-8. */
public final class StrictJson implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ProjectFiles files = ProjectFiles.of(subject);
    report(subject, findings, ProjectInfo.FILE, files.infoDocument());
    report(subject, findings, ProjectMeta.FILE, files.metaDocument());
  }

  private static void report(
      Subject subject, Findings findings, String file, @Nullable JsonDocument document) {
    if (document == null) {
      Metadata.skip(findings, file);
      return;
    }
    for (JsonFault fault : document.faults()) {
      boolean droppedByBuild =
          subject.archive().isFolder() && KnownFields.isDroppedByBuild(file, fault);
      Severity severity = droppedByBuild ? Severity.WARNING : Severity.ERROR;
      ProjectFiles.at(findings.add(severity, file + " " + fault.message()), file, fault.place())
          .help(fault.help())
          .ifShown(shown -> shown.fixes(fixes(subject, file, fault)));
    }
    if (document.faults().size() == JsonDocument.MOST_FAULTS) {
      findings.skip("faults after the first " + JsonDocument.MOST_FAULTS + " in " + file);
    }
  }

  private static List<Fix> fixes(Subject subject, String file, JsonFault fault) {
    return switch (fault.cause()) {
      case ENCODING -> EncodingFix.of(subject, List.of(file));
      case TRAILING_COMMA ->
          removeTrailingCommas(Objects.requireNonNull(subject.archive().file(file)));
      default -> List.of();
    };
  }

  /** The parser stops at the first, so all are looked for here, outside strings and comments. */
  private static List<Fix> removeTrailingCommas(Entry entry) {
    Pattern tokens =
        Pattern.compile(
            """
        "[^"\\\\]*+(?:\\\\.[^"\\\\]*+)*+"?|//[^\\r\\n]*+|/\\*.*?(?:\\*/|\\z)|(,)(?=\\s*+[}\\]])""",
            Pattern.DOTALL);
    List<Edit> edits =
        tokens
            .matcher(new String(entry.content(), ISO_8859_1))
            .results()
            .filter(token -> token.group(1) != null)
            .map(comma -> new Edit(entry.name(), comma.start(), comma.end(), ""))
            .toList();
    if (edits.isEmpty() || !new SavedText(entry.content()).isUtf8()) {
      return List.of();
    }
    String more = edits.size() == 1 ? "" : ", and " + (edits.size() - 1) + " more like it";
    return List.of(new Fix("remove this comma" + more, true, edits));
  }
}
