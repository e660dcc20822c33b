package org.kparcheck.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/**
 * Fixes of a metadata file that leave the rest as it is. There are none until its syntax is right.
 */
public final class JsonFixes {
  private final String file;
  private final byte @Nullable [] content;

  public JsonFixes(Subject subject, String file) {
    this.file = file;
    ProjectFiles files = ProjectFiles.of(subject);
    JsonDocument document =
        file.equals(ProjectInfo.FILE) ? files.infoDocument() : files.metaDocument();
    Entry entry = subject.archive().file(file);
    content =
        entry != null && document != null && document.hasStrictSyntax() ? entry.content() : null;
  }

  /** Puts a string in the place of a scalar. */
  public List<Fix> replace(JsonValue scalar, String text, boolean safe) {
    String description = "change " + Quoted.code(scalar.key()) + " to " + Quoted.of(text);
    return fix(description, safe, scalar.start(), scalar.end(), JsonValue.literal(text));
  }

  /** Gives an object a member, whose value is a JSON text, where that is absent or null. */
  public List<Fix> set(
      JsonValue object, String name, String json, String description, boolean safe) {
    JsonValue old = object.get(name);
    return old == null
        ? append(object, Map.of(name, json), description, safe)
        : fix(description, safe, old.start(), old.end(), json);
  }

  /**
   * Adds members in the layout of the last one. The edit takes in the closing brace, so that two
   * additions to one object overlap, and the second is made in knowledge of the first.
   */
  public List<Fix> append(
      JsonValue object, Map<String, String> members, String description, boolean safe) {
    if (content == null) {
      return List.of();
    }
    List<JsonValue> old = object.members();
    if (old.isEmpty()) {
      return fix(description, safe, object.start(), object.end(), join(members, "{", ", ", "}"));
    }
    JsonValue last = old.get(old.size() - 1);
    StringBuilder text = new StringBuilder();
    members.forEach((name, json) -> text.append(',').append(last.sibling(name, json)));
    text.append(new String(content, last.end(), object.end() - last.end(), UTF_8));
    return fix(description, safe, last.end(), object.end(), text.toString());
  }

  /**
   * An object in the layout of the file: on one line, or with a line for each member.
   *
   * @param depth 1 for the value of a member of the root, 2 for a value in that, and so on
   */
  public static String object(JsonValue root, int depth, Map<String, String> members) {
    String space = root.members().isEmpty() ? "" : root.members().get(0).spaceBeforeKey();
    String indent = space.substring(space.lastIndexOf('\n') + 1);
    if (indent.equals(space)) {
      return join(members, "{", ", ", "}");
    }
    String line = (space.contains("\r\n") ? "\r\n" : "\n") + indent.repeat(depth);
    return join(members, "{" + line + indent, "," + line + indent, line + "}");
  }

  private static String join(
      Map<String, String> members, String open, String between, String close) {
    return members.entrySet().stream()
        .map(member -> JsonValue.literal(member.getKey()) + ": " + member.getValue())
        .collect(Collectors.joining(between, open, close));
  }

  /** Writes a listed path with `/` for each backslash, where that names a file of the folder. */
  public static List<Fix> forwardSlashes(Subject subject, ProjectMeta meta, String path) {
    String meant = path.replace('\\', '/');
    ProjectMeta.Source listed = meta.sources().get(meant);
    ProjectMeta.Checksum checksum = Objects.requireNonNull(meta.sources().get(path)).checksum();
    if (meant.equals(path)
        || !subject.archive().isFolder()
        || !ProjectMeta.isSafePath(meant)
        || !FileNames.isFile(subject, meant)
        || (checksum != null && listed != null && listed.checksum() != null)
        || new JsonFixes(subject, ProjectMeta.FILE).content == null) {
      return List.of();
    }
    String json = JsonValue.literal(meant);
    List<Edit> edits = new ArrayList<>();
    for (JsonValue entry : meta.index()) {
      if (entry.text().equals(path)) {
        edits.add(new Edit(ProjectMeta.FILE, entry.start(), entry.end(), json));
      }
    }
    if (checksum != null) {
      JsonValue entry = checksum.entry();
      edits.add(new Edit(ProjectMeta.FILE, entry.keyStart(), entry.keyEnd(), json));
    }
    return List.of(new Fix("write it as " + Quoted.code(meant), true, edits));
  }

  private List<Fix> fix(String description, boolean safe, int start, int end, String text) {
    return content == null
        ? List.of()
        : List.of(new Fix(description, safe, List.of(new Edit(file, start, end, text))));
  }
}
