package org.kparcheck.rules.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.metadata.value.SpdxTexts;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/** Fixes that give a project folder the license texts that it lacks. */
final class LicenseTextFixes {
  private static final int LONGEST_COPY = 1 << 20;

  /** A copyright line to fill in. Further down, such a line is only a sample for source files. */
  private static final Pattern PLACEHOLDER = Pattern.compile("(?is).{0,300}[<\\[](year|yyyy)");

  private LicenseTextFixes() {}

  /** Fills files that are absent or blank, if SPDX has a text for each. */
  static List<Fix> fromSpdx(Subject subject, List<String> paths) {
    List<Edit> edits = new ArrayList<>();
    for (String path : paths) {
      String text = subject.archive().isFolder() ? SpdxTexts.text(LicenseTexts.idOf(path)) : null;
      if (text == null) {
        return List.of();
      }
      Entry blank = subject.archive().file(path);
      edits.add(new Edit(path, 0, blank == null ? 0 : (int) blank.size(), text));
    }
    boolean template =
        edits.stream().anyMatch(edit -> PLACEHOLDER.matcher(edit.text()).lookingAt());
    String description =
        "save the text from the SPDX License List as "
            + Quoted.firstFew(paths)
            + (template ? "; the year and the copyright holder are yours to fill in" : "");
    return List.of(new Fix(description, true, edits));
  }

  /** The author's own text has their copyright line, but may be that of another license. */
  static List<Fix> copy(Subject subject, String from, String to) {
    Path root = subject.archive().isFolder() ? subject.archive().path() : null;
    try {
      byte[] content = root == null ? null : ProjectFolder.readInside(root, from, LONGEST_COPY);
      if (content == null
          || content.length == 0
          || content.length > LONGEST_COPY
          || TextEncoding.of(content) != TextEncoding.PLAIN_UTF_8) {
        return List.of();
      }
      String description = "copy " + Quoted.code(from) + " to " + Quoted.code(to);
      return List.of(
          new Fix(description, false, List.of(new Edit(to, 0, 0, new String(content, UTF_8)))));
    } catch (IOException e) {
      return List.of();
    }
  }
}
