package org.kparcheck.rules.layout;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** One of the two metadata files is not in the root. */
public final class MetadataMissing implements Rule {
  static final List<String> REQUIRED = List.of(ProjectInfo.FILE, ProjectMeta.FILE);

  @Override
  public void check(Subject subject, Findings findings) {
    Archive archive = subject.archive();
    String wrapper = wrapperFolder(archive);
    if (wrapper != null) {
      findings
          .error(
              "the project is inside the folder "
                  + Quoted.code(wrapper)
                  + ", not in the root of the archive")
          .in(wrapper + ProjectInfo.FILE)
          .help(
              "pack the folder's contents rather than the folder: run "
                  + ClientCommands.of(subject).build());
      return;
    }
    for (String required : REQUIRED) {
      if (archive.file(required) == null) {
        report(subject, required, findings);
      }
    }
  }

  private static void report(Subject subject, String required, Findings findings) {
    String message = "there is no `" + required + "` in the root";
    String near = nearMiss(subject, required);
    if (near != null) {
      findings
          .error(message + ", but there is " + Quoted.code(near))
          .in(near)
          .expected(required)
          .actual(near)
          .help("move it to `" + required + "`" + ClientCommands.thenBuild(subject));
    } else {
      findings
          .error(message)
          .expected(required)
          .help(
              subject.archive().isFolder()
                  ? "restore the file, or move the other metadata file away and start again with "
                      + ClientCommands.of(subject).init()
                  : "make the archive with "
                      + ClientCommands.of(subject).build()
                      + "; ZIP tools often leave out names that start with a dot");
    }
  }

  /** The folder that holds {@code .project.json} where the root has neither file, or null. */
  static @Nullable String wrapperFolder(Archive archive) {
    if (archive.file(ProjectInfo.FILE) != null || archive.file(ProjectMeta.FILE) != null) {
      return null;
    }
    String shallowest = null;
    for (Entry entry : archive.files()) {
      String name = entry.name();
      if (name.endsWith("/" + ProjectInfo.FILE)) {
        String folder = name.substring(0, name.length() - ProjectInfo.FILE.length());
        shallowest =
            shallowest == null || folder.length() < shallowest.length() ? folder : shallowest;
      }
    }
    return shallowest;
  }

  /** The file that is probably the required one, misplaced or misnamed. */
  static @Nullable String nearMiss(Subject subject, String required) {
    String stem = required.substring(1, 5);
    for (String name : FileNames.of(subject)) {
      String last = name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
      boolean alike = last.contains(".json") && (last.startsWith(stem) || last.startsWith(stem, 1));
      if (last.equals(required) || (alike && name.indexOf('/') < 0)) {
        return name;
      }
    }
    return null;
  }
}
