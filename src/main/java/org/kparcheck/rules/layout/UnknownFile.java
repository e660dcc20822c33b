package org.kparcheck.rules.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Severity;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** The archive holds a file that the index has no use for. */
public final class UnknownFile implements Rule {
  private static final List<String> KNOWN =
      List.of(ProjectInfo.FILE, ProjectMeta.FILE, "README.md", "CHANGELOG.md");

  @Override
  public void check(Subject subject, Findings findings) {
    Archive archive = subject.archive();
    if (!subject.forIndex() || archive.isFolder()) {
      return;
    }
    if (MetadataMissing.wrapperFolder(archive) != null) {
      findings.skip("the project is not in the root of the archive");
      return;
    }
    ProjectMeta meta = ProjectFiles.of(subject).meta();
    boolean sourcesKnown = meta != null && meta.listsAllSources();
    List<String> unknown = new ArrayList<>();
    for (Entry entry : archive.files()) {
      String name = entry.name();
      if (KNOWN.contains(name)
          || LicenseTexts.isLicenseText(name)
          || (meta != null && meta.sources().containsKey(name))) {
        continue;
      }
      if (!sourcesKnown && MetamodelLanguage.ofFile(name) != null) {
        findings.skip("without the list of sources in .meta.json, model files are not judged");
      } else if (ProjectMeta.isSafePath(name)) {
        unknown.add(name);
      }
    }
    if (!unknown.isEmpty()) {
      report(subject, meta, unknown, findings);
    }
  }

  private static void report(
      Subject subject, @Nullable ProjectMeta meta, List<String> unknown, Findings findings) {
    Set<String> misnamed = misnamed(subject, meta);
    ClientCommands commands = ClientCommands.of(subject);
    EntryFaults faults = new EntryFaults();
    for (String name : unknown) {
      String meant = KNOWN.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
      if (misnamed.contains(FileNames.fold(name))) {
        continue;
      }
      if (MetamodelLanguage.ofFile(name) != null && !name.startsWith("__MACOSX/")) {
        faults.add(
            Severity.ERROR,
            name,
            "is a model file that `.meta.json` does not list",
            "add it to the project with "
                + commands.include("FILE")
                + ", then run "
                + commands.build());
      } else if (meant != null && subject.archive().file(meant) == null) {
        faults.add(
            Severity.ERROR,
            name,
            "is not allowed: the name must be exactly `" + meant + "`",
            "rename it, then run " + commands.build());
      } else {
        faults.add(
            Severity.ERROR,
            name,
            "is not allowed in the archive",
            "run "
                + commands.build()
                + ", which packs only the metadata, the included models, `README.md`,"
                + " `CHANGELOG.md` and `LICENSES/ID.txt`");
      }
    }
    faults.report(findings);
  }

  /** The folded names of files that another rule already reports as missing. */
  private static Set<String> misnamed(Subject subject, @Nullable ProjectMeta meta) {
    Set<String> names = new HashSet<>();
    for (String required : MetadataMissing.REQUIRED) {
      String near = MetadataMissing.nearMiss(subject, required);
      if (near != null && subject.archive().file(required) == null) {
        names.add(FileNames.fold(near));
      }
    }
    for (String source : meta == null ? Set.<String>of() : meta.sources().keySet()) {
      if (subject.archive().file(source) == null) {
        names.add(FileNames.fold(source));
      }
    }
    return names;
  }
}
