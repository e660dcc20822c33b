package org.kparcheck.rules.integrity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Fix;
import org.kparcheck.metadata.ChecksumAlgorithm;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.JsonFixes;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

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
          .help(
              "run "
                  + ClientCommands.of(subject).include("FILE")
                  + " for each model file"
                  + ClientCommands.thenBuild(subject));
    } else if (!subject.archive().isFolder()) {
      checkEach(subject, findings, meta);
    }
    if (subject.archive().isFolder() && meta.listsAllSources()) {
      checkNeverIncluded(subject, findings, meta);
    }
  }

  private static void checkNeverIncluded(Subject subject, Findings findings, ProjectMeta meta) {
    // A path with backslashes is one fault, which the safety rule reports.
    Set<String> listed = new HashSet<>();
    meta.sources().keySet().forEach(path -> listed.add(path.replace('\\', '/')));
    List<String> forgotten = new ArrayList<>();
    for (String name : FileNames.of(subject)) {
      boolean hidden = name.startsWith(".", name.lastIndexOf('/') + 1);
      if (MetamodelLanguage.ofFile(name) != null && !hidden && !listed.contains(name)) {
        forgotten.add(name);
      }
    }
    for (List<String> batch : Phrases.batches(forgotten)) {
      String each = batch.size() == 1 ? "" : ", and likewise for the others";
      findings
          .warning(Phrases.filesAre(batch) + " not included, and so left out of every build")
          .in(batch.get(0))
          .basis(Basis.KPAR_CHECK)
          .files(Phrases.ifSeveral(batch))
          .fixes(inclusion(subject, meta, batch))
          .help("run " + ClientCommands.of(subject).include(batch.get(0)) + each);
    }
  }

  /** Lists the files as the client does. It is unsafe, since a draft may be left out on purpose. */
  private static List<Fix> inclusion(Subject subject, ProjectMeta meta, List<String> files) {
    MetamodelLanguage language = meta.language();
    Map<String, String> noChecksum = new LinkedHashMap<>();
    noChecksum.put("value", JsonValue.literal(""));
    noChecksum.put("algorithm", JsonValue.literal(ChecksumAlgorithm.NONE.toString()));
    Map<String, String> entries = new TreeMap<>();
    for (String file : files) {
      if ((language == null || file.endsWith(language.extension()))
          && FileNames.isFile(subject, file)) {
        entries.put(file, JsonFixes.object(meta.root(), 2, noChecksum));
      }
    }
    if (entries.isEmpty()) {
      return List.of();
    }
    String description = "include " + Quoted.firstFew(List.copyOf(entries.keySet()));
    JsonFixes fixes = new JsonFixes(subject, ProjectMeta.FILE);
    JsonValue checksums = meta.root().get("checksum", JsonValue.Kind.OBJECT);
    return checksums == null || checksums.members().isEmpty()
        ? fixes.set(
            meta.root(), "checksum", JsonFixes.object(meta.root(), 1, entries), description, false)
        : fixes.append(checksums, entries, description, false);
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
          .files(Phrases.ifSeveral(names))
          .help(
              "run "
                  + ClientCommands.of(subject).build()
                  + ", which records a SHA256 checksum for every source");
    }
  }
}
