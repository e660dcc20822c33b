package org.kparcheck.rules.integrity;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.finding.Basis;
import org.kparcheck.metadata.Language;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.Commands;

/** The project has no sources, or a source has no checksum. */
public final class ChecksumMissing implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ProjectMeta meta = subject.forIndex() ? Metadata.meta(subject, findings) : null;
    if (meta == null) {
      return;
    }
    if (!meta.listsAllSources()) {
      findings.skip("`checksum` is not an object");
    } else if (meta.sources().isEmpty()) {
      ProjectFiles.atAbsent(
              findings.error("the project lists no source files"),
              ProjectMeta.FILE,
              meta.root(),
              "checksum")
          .help("run `sysand include FILE` for each model file" + Phrases.thenBuild(subject));
    } else if (!subject.archive().isFolder()) {
      checkEach(subject, findings, meta);
    }
    if (subject.archive().isFolder() && meta.listsAllSources()) {
      checkNeverIncluded(subject, findings, meta);
    }
  }

  private static void checkNeverIncluded(Subject subject, Findings findings, ProjectMeta meta) {
    List<String> forgotten = new ArrayList<>();
    for (String name : FileNames.of(subject)) {
      boolean hidden = name.startsWith(".", name.lastIndexOf('/') + 1);
      if (Language.ofFile(name) != null && !hidden && !meta.sources().containsKey(name)) {
        forgotten.add(name);
      }
    }
    for (List<String> batch : Phrases.batches(forgotten)) {
      String each = batch.size() == 1 ? "" : ", and likewise for the others";
      findings
          .warning(Phrases.filesAre(batch) + " not included, and so left out of every build")
          .in(batch.get(0))
          .basis(Basis.KPAR_CHECK)
          .help("run " + Commands.include(batch.get(0)) + each);
    }
  }

  private static void checkEach(Subject subject, Findings findings, ProjectMeta meta) {
    List<ProjectMeta.Source> unsummed = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (ProjectMeta.Source source : meta.sources().values()) {
      // A file that is absent as well is one fault, which FileMissing reports.
      if (source.checksum() == null && subject.archive().file(source.path()) != null) {
        unsummed.add(source);
        names.add(source.path());
      }
    }
    if (!unsummed.isEmpty()) {
      String message = Phrases.filesAre(names) + " in `index` but not in `checksum`";
      ProjectFiles.at(findings.error(message), unsummed.get(0))
          .help("run `sysand build`, which records a SHA256 checksum for every source");
    }
  }
}
