package org.kparcheck.rules.safety;

import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Severity;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.JsonFixes;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A path could lead outside the folder that the archive is unpacked in. */
public final class UnsafePath implements Rule {
  private static final String HELP =
      "use a plain path below the project's folder, with `/` between its parts, as Sysand does";

  @Override
  public void check(Subject subject, Findings findings) {
    EntryFaults faults = new EntryFaults();
    for (Entry entry : subject.archive().entries()) {
      String fault = fault(withoutFolderMark(entry));
      if (fault != null) {
        faults.add(Severity.ERROR, entry.name(), fault, HELP);
      }
    }
    faults.report(findings);
    ProjectMeta meta = Metadata.meta(subject, findings);
    if (meta == null) {
      return;
    }
    for (ProjectMeta.Source source : meta.sources().values()) {
      String fault = fault(source.path());
      if (fault != null && subject.archive().file(source.path()) == null) {
        String message = "the path " + Quoted.code(source.path()) + " " + fault;
        ProjectFiles.at(findings.error(message), source)
            .actual(source.path())
            .help(HELP)
            .fixes(JsonFixes.forwardSlashes(subject, meta, source.path()));
      }
    }
  }

  private static String withoutFolderMark(Entry entry) {
    String name = entry.name();
    return entry.isDirectory() && name.length() > 1 ? name.substring(0, name.length() - 1) : name;
  }

  /** What is wrong with a path, or null. */
  static @Nullable String fault(String path) {
    if (path.isEmpty()) {
      return "is an empty name";
    }
    if (path.chars().anyMatch(Character::isISOControl)) {
      return "has a control character in its name";
    }
    if (ProjectMeta.isSafePath(path)) {
      return null;
    }
    String enclosed = "/" + path.replace('\\', '/') + "/";
    if (enclosed.startsWith("//") || enclosed.startsWith(":/", 2)) {
      return "is absolute";
    }
    if (enclosed.contains("/../")) {
      return "has a `..` part, which can lead outside the project";
    }
    if (path.indexOf('\\') >= 0) {
      return "has a backslash, which only Windows takes for a separator";
    }
    return enclosed.contains("/./") ? "has a `.` part" : "has an empty part";
  }
}
