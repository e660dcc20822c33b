package org.kparcheck.rules.integrity;

import static org.kparcheck.subject.FileNames.fold;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Basis;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A file that {@code .meta.json} lists is not there. */
public final class FileMissing implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    checkDocuments(subject, findings);
    ProjectMeta meta = Metadata.meta(subject, findings);
    if (meta == null) {
      return;
    }
    List<ProjectMeta.Source> missing = new ArrayList<>();
    for (ProjectMeta.Source source : meta.sources().values()) {
      // A path that no file may have is one fault, which the safety rule reports.
      if (subject.archive().file(source.path()) != null || !ProjectMeta.isSafePath(source.path())) {
        continue;
      }
      if (FileNames.leadsOutside(subject, source.path())) {
        String message = Quoted.code(source.path()) + " leads outside the project, by a link";
        ProjectFiles.at(findings.error(message), source)
            .basis(Basis.KPAR_CHECK)
            .help(
                "files outside the project are not read: move the file in, or check the built archive instead");
      } else {
        missing.add(source);
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    Map<String, String> unlisted = new HashMap<>();
    for (String name : FileNames.of(subject)) {
      if (!meta.sources().containsKey(name)) {
        unlisted.putIfAbsent(fold(name), name);
        unlisted.putIfAbsent(fileName(name), name);
      }
    }
    for (List<ProjectMeta.Source> batch : Phrases.batches(missing)) {
      String path = batch.get(0).path();
      String near = unlisted.getOrDefault(fold(path), unlisted.get(fileName(path)));
      List<String> paths = batch.stream().map(ProjectMeta.Source::path).toList();
      String where = subject.archive().isFolder() ? "folder" : "archive";
      String message = Phrases.filesAre(paths) + " listed but not in the " + where;
      ProjectFiles.at(findings.error(message + difference(path, near)), batch.get(0))
          .files(Phrases.ifSeveral(paths))
          .expected(path)
          .actual(near)
          .help(help(subject, path, near) + ClientCommands.thenBuild(subject));
    }
  }

  /** A build reads these wherever they exist. */
  private static void checkDocuments(Subject subject, Findings findings) {
    for (String name : List.of("README.md", "CHANGELOG.md")) {
      if (subject.forIndex() && FileNames.isUnreadable(subject, name)) {
        findings
            .error(Quoted.code(name) + " is a folder or a broken link, which stops a build")
            .in(name)
            .basis(Basis.CLIENT)
            .help("rename or remove it, or put a file in its place");
      }
    }
  }

  private static String difference(String path, @Nullable String near) {
    if (near == null) {
      return "";
    }
    String how = "is in another folder";
    if (composed(near).equals(composed(path))) {
      how = "differs only in its Unicode form (composed or decomposed accents)";
    } else if (fold(near).equals(fold(path))) {
      how = "differs only in case";
    }
    return "; " + Quoted.code(near) + " " + how;
  }

  private static String help(Subject subject, String path, @Nullable String near) {
    return near == null
        ? "restore the file, or run " + ClientCommands.of(subject).exclude(path)
        : "run " + ClientCommands.of(subject).replace(path, near);
  }

  private static String composed(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC);
  }

  /** Starts with a slash, which no path does, so that it can share a map with paths. */
  private static String fileName(String path) {
    return "/" + path.substring(path.lastIndexOf('/') + 1);
  }
}
