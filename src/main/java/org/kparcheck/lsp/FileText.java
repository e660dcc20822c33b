package org.kparcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;
import org.kparcheck.finding.Edit;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.TextEncoding;

/**
 * A file's text in UTF-8. It converts between the checker's bytes and code points and the editor's
 * positions, which count UTF-16 units from 0.
 */
final class FileText {
  private static final byte[] BOM = "\uFEFF".getBytes(UTF_8);

  private final byte[] utf8;
  private final boolean takesEdits;
  private final LineMap lines;

  private FileText(byte[] utf8, boolean takesEdits) {
    this.utf8 = utf8;
    this.takesEdits = takesEdits;
    lines = new LineMap(utf8);
  }

  static FileText ofEditor(byte[] utf8) {
    return new FileText(utf8, true);
  }

  /** The text that an editor would show. Null if the file cannot be read. */
  static @Nullable FileText read(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > Limits.ENTRY_BYTES) {
        return null;
      }
      byte[] saved = Files.readAllBytes(file);
      TextEncoding encoding = TextEncoding.of(saved);
      return new FileText(encoding.toUtf8(saved), encoding == TextEncoding.PLAIN_UTF_8);
    } catch (IOException e) {
      return null;
    }
  }

  /** The caller must not change them. */
  byte[] bytes() {
    return utf8;
  }

  /** Whether these are the bytes that an edit's offsets count, as in no other encoding they are. */
  boolean takes(Edit edit) {
    return takesEdits && edit.end() <= utf8.length;
  }

  TextEdit toTextEdit(Edit edit) {
    return new TextEdit(new Range(position(edit.start()), position(edit.end())), edit.text());
  }

  /** The position of a finding's line and column, which start at 1 and skip a byte order mark. */
  Position position(int line, int column) {
    if (line > lines.lineCount()) {
      return position(utf8.length);
    }
    boolean afterBom = line == 1 && utf8.length >= 3 && Arrays.equals(utf8, 0, 3, BOM, 0, 3);
    return position(lines.offset(line, Math.max(1, column) + (afterBom ? 1 : 0)));
  }

  Position position(int offset) {
    int line = lines.line(offset);
    int start = lines.lineStart(line);
    int units = 0;
    for (int at = start; at < offset; at++) {
      units += units(utf8[at]);
    }
    return new Position(line - 1, units);
  }

  /** The whole of a line, from 1. */
  Range line(int line) {
    int known = Math.max(1, Math.min(line, lines.lineCount()));
    return new Range(new Position(known - 1, 0), position(lines.lineEnd(known)));
  }

  /** A position past the end of its line or of the text means that end. */
  int offset(Position position) {
    if (position.getLine() >= lines.lineCount()) {
      return utf8.length;
    }
    int line = Math.max(0, position.getLine()) + 1;
    int end = lines.lineEnd(line);
    int at = lines.lineStart(line);
    for (int left = position.getCharacter(); at < end && (left > 0 || units(utf8[at]) == 0); at++) {
      left -= units(utf8[at]);
    }
    return at;
  }

  /** The UTF-16 units of the code point that this byte starts, or 0 if it starts none. */
  private static int units(byte lead) {
    if ((lead & 0xC0) == 0x80) {
      return 0;
    }
    return (lead & 0xF8) == 0xF0 ? 2 : 1;
  }

  FileText replace(Range range, String text) {
    int start = offset(range.getStart());
    int end = Math.max(start, offset(range.getEnd()));
    byte[] inserted = text.getBytes(UTF_8);
    ByteBuffer edited = ByteBuffer.allocate(start + inserted.length + utf8.length - end);
    return ofEditor(
        edited.put(utf8, 0, start).put(inserted).put(utf8, end, utf8.length - end).array());
  }

  /** Inserts a line above another, with its indentation and the file's line end. */
  TextEdit insertAbove(int line, String text) {
    Position start = position(line, 1);
    int from = offset(start);
    int to = from;
    while (to < utf8.length && (utf8[to] == ' ' || utf8[to] == '\t')) {
      to++;
    }
    String lineEnd = lines.lineCount() == 1 ? "\n" : decode(lines.lineEnd(1), lines.lineStart(2));
    return new TextEdit(new Range(start, start), decode(from, to) + text + lineEnd);
  }

  private String decode(int from, int to) {
    return new String(utf8, from, to - from, UTF_8);
  }
}
