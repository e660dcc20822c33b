package org.kparcheck.rules.metadata;

import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** A metadata file is not strict RFC 8259 in UTF-8. */
public final class StrictJson implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ProjectFiles files = ProjectFiles.of(subject);
    report(findings, ProjectInfo.FILE, files.infoDocument());
    report(findings, ProjectMeta.FILE, files.metaDocument());
  }

  private static void report(Findings findings, String file, @Nullable JsonDocument document) {
    if (document == null) {
      Metadata.skip(findings, file);
      return;
    }
    for (JsonFault fault : document.faults()) {
      ProjectFiles.at(findings.error(file + " " + fault.message()), file, fault.place())
          .help(fault.help());
    }
  }
}
