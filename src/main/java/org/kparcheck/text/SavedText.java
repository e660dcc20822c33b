package org.kparcheck.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text file's encoding and line ends, which an edit of it must respect. */
public final class SavedText {
  private static final Pattern LINE_END = Pattern.compile("\r?\n");

  private final byte[] saved;
  private final TextEncoding encoding;
  private final byte[] utf8;
  private @Nullable LineMap lines;

  /** Does not copy the bytes. */
  public SavedText(byte[] saved) {
    this.saved = saved;
    encoding = TextEncoding.of(saved);
    utf8 = encoding.toUtf8(saved);
  }

  /** Whether the file is valid UTF-8, with or without a BOM. */
  public boolean isUtf8() {
    return encoding == TextEncoding.PLAIN_UTF_8
        || (encoding == TextEncoding.UTF_8_WITH_BOM && utf8.length + bomBytes() == saved.length);
  }

  /** In a UTF-8 file, how far its offsets are ahead of those of the decoded text. */
  public int bomBytes() {
    return encoding == TextEncoding.UTF_8_WITH_BOM ? TextEncoding.BOM_BYTES : 0;
  }

  /** The lines of the decoded text. */
  public synchronized LineMap lines() {
    if (lines == null) {
      lines = new LineMap(utf8);
    }
    return lines;
  }

  /** A text to insert at an offset of the decoded text, with the line ends that are used there. */
  public String withOwnLineEnds(String text, int offset) {
    if (text.indexOf('\n') < 0 || lines().lineCount() == 1) {
      return text;
    }
    int line = Math.min(lines().line(offset), lines().lineCount() - 1);
    int end = lines().lineEnd(line);
    return LINE_END
        .matcher(text)
        .replaceAll(new String(utf8, end, lines().lineStart(line + 1) - end, UTF_8));
  }
}
