package org.kparcheck.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kparcheck.finding.Edit;

/** A file after some edits, with the way from its new places back to the old ones. */
final class EditedFile {
  /** A range of offsets, with both ends. */
  record Range(int first, int last) {}

  /** Edits that follow one another with no byte between: their old range, and their new end. */
  private record Change(int oldStart, int oldEnd, int newEnd) {}

  private final byte[] content;
  private final NavigableMap<Integer, Change> changesByNewStart = new TreeMap<>();

  /** Takes edits in the order of the file. */
  EditedFile(byte[] old, List<Edit> edits) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(old.length);
    int copied = 0;
    int oldStart = 0;
    int newStart = 0;
    for (Edit edit : edits) {
      if (edit.start() > copied) {
        out.write(old, copied, edit.start() - copied);
        oldStart = edit.start();
        newStart = out.size();
      }
      out.writeBytes(edit.text().getBytes(UTF_8));
      copied = edit.end();
      changesByNewStart.put(newStart, new Change(oldStart, copied, out.size()));
    }
    out.write(old, copied, old.length - copied);
    content = out.toByteArray();
  }

  byte[] content() {
    return content;
  }

  /** Where a new offset was: one place, or all that an edit replaced there. */
  Range origin(int offset) {
    Map.Entry<Integer, Change> before = changesByNewStart.floorEntry(offset);
    if (before == null) {
      return new Range(offset, offset);
    }
    Change change = before.getValue();
    int old = offset - change.newEnd() + change.oldEnd();
    return offset <= change.newEnd()
        ? new Range(change.oldStart(), change.oldEnd())
        : new Range(old, old);
  }
}
