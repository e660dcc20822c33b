package org.kparcheck.rules;

import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;

/** The metadata files for a rule that cannot do without them: where one is null, it is skipped. */
public final class Metadata {
  private Metadata() {}

  public static @Nullable ProjectInfo info(Subject subject, Findings findings) {
    ProjectInfo info = ProjectFiles.of(subject).info();
    if (info == null) {
      skip(findings, ProjectInfo.FILE);
    }
    return info;
  }

  public static @Nullable ProjectMeta meta(Subject subject, Findings findings) {
    ProjectMeta meta = ProjectFiles.of(subject).meta();
    if (meta == null) {
      skip(findings, ProjectMeta.FILE);
    }
    return meta;
  }

  public static void skip(Findings findings, String file) {
    findings.skip(file + " is missing or cannot be read");
  }
}
