package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;

/**
 * Cuts each finding's source line from its entry. It keeps its place, so findings in the order of
 * their file cost one pass over it, even where the file is one long line.
 */
final class Excerpts {
  private static final int CONTEXT = 60;
  private static final int LONGEST_MARK = 80;
  private static final String CLIPPED = "...";

  private final Archive archive;
  private @Nullable Entry entry;
  private byte[] text = new byte[0];
  private int line;
  private int column;
  private int lineStart;
  private int offset;

  Excerpts(Archive archive) {
    this.archive = archive;
  }

  Finding addTo(Finding finding) {
    Location at = finding.location();
    if (at == null || at.line() == 0 || !moveTo(at)) {
      return finding;
    }
    int start = offset;
    for (int i = 0; i < CONTEXT && start > lineStart; i++) {
      start = previous(start);
    }
    int markEnd = advance(offset, Math.max(1, Math.min(at.length(), LONGEST_MARK)));
    int end = advance(markEnd, CONTEXT);
    for (int i = start; i < end; i++) {
      if (text[i] == 0) {
        return finding; // UTF-16 or UTF-32, which would show as noise.
      }
    }
    Excerpt excerpt =
        new Excerpt(
            (start > lineStart ? CLIPPED : "") + decode(start, offset),
            decode(offset, markEnd),
            decode(markEnd, end) + (endsLine(end) ? "" : CLIPPED));
    return new Finding.Builder(finding).excerpt(excerpt).build();
  }

  private boolean moveTo(Location at) {
    Entry wanted = archive.file(at.file());
    if (wanted == null || !wanted.isReadable()) {
      return false;
    }
    if (!wanted.equals(entry)) {
      entry = wanted;
      text = wanted.content();
      rewind();
    } else if (at.line() < line || (at.line() == line && at.column() < column)) {
      rewind();
    }
    while (line < at.line()) {
      if (!nextLine()) {
        return false;
      }
    }
    for (; column < at.column() && !endsLine(offset); column++) {
      offset = advance(offset, 1);
    }
    return true;
  }

  private void rewind() {
    boolean bom =
        text.length >= 3
            && text[0] == (byte) 0xEF
            && text[1] == (byte) 0xBB
            && text[2] == (byte) 0xBF;
    startLine(1, bom ? 3 : 0);
  }

  private boolean nextLine() {
    int end = offset;
    while (!endsLine(end)) {
      end++;
    }
    if (end == text.length) {
      return false;
    }
    boolean crlf = text[end] == '\r' && end + 1 < text.length && text[end + 1] == '\n';
    startLine(line + 1, end + (crlf ? 2 : 1));
    return true;
  }

  private void startLine(int number, int start) {
    line = number;
    column = 1;
    lineStart = start;
    offset = start;
  }

  private int advance(int from, int codePoints) {
    int at = from;
    for (int i = 0; i < codePoints && !endsLine(at); i++) {
      int lead = at++;
      while (text[lead] < 0 && at < text.length && at - lead < 4 && continues(at)) {
        at++;
      }
    }
    return at;
  }

  private int previous(int from) {
    int at = from - 1;
    while (at > lineStart && from - at < 4 && continues(at)) {
      at--;
    }
    return at;
  }

  private boolean continues(int at) {
    return (text[at] & 0xC0) == 0x80;
  }

  private boolean endsLine(int at) {
    return at >= text.length || text[at] == '\n' || text[at] == '\r';
  }

  private String decode(int from, int to) {
    return new String(text, from, to - from, UTF_8);
  }
}
