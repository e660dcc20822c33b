package org.kparcheck.language.advice.syntax;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Source;

/** Applies the edits of one file, and follows offsets through them. */
final class Edits {
  private Edits() {}

  static Edit replace(Source source, int start, int end, String text) {
    return new Edit(source.path(), start, end, text);
  }

  static Edit insert(Source source, int at, String text) {
    return replace(source, at, at, text);
  }

  /** The source after those of the edits that are for it. They must not overlap. */
  static Source apply(Source source, List<Edit> edits) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(source.utf8().length + 64);
    int done = 0;
    for (Edit edit : inOrder(source, edits)) {
      out.write(source.utf8(), done, edit.start() - done);
      out.writeBytes(edit.text().getBytes(StandardCharsets.UTF_8));
      done = edit.end();
    }
    out.write(source.utf8(), done, source.utf8().length - done);
    return new Source(source.path(), out.toByteArray());
  }

  /** Where an offset is after the edits; the start of the new text, if an edit replaces it. */
  static int shift(Source source, List<Edit> edits, int offset) {
    int shifted = offset;
    for (Edit edit : edits) {
      if (edit.file().equals(source.path()) && edit.start() <= offset) {
        int added = edit.end() <= offset ? length(edit.text()) : 0;
        shifted += added - (Math.min(edit.end(), offset) - edit.start());
      }
    }
    return shifted;
  }

  static int lineEnd(Source source, int offset) {
    return source.lines().lineEnd(source.line(offset));
  }

  static int length(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  /** Whether two edits overlap or meet, so that applying both could mean neither. */
  static boolean touch(Edit one, Edit other) {
    boolean meet = one.start() <= other.end() && other.start() <= one.end();
    return meet && one.file().equals(other.file());
  }

  static Source slice(Source source, int start, int end) {
    return new Source(source.path(), Arrays.copyOfRange(source.utf8(), start, end));
  }

  /** The start of the blanks before a token; its own start where a note stands among them. */
  static int startOfGap(Tokens tokens, int at) {
    int previous = tokens.end(at - 1);
    return tokens.source().text(previous, tokens.start(at)).isBlank() ? previous : tokens.start(at);
  }

  /** Those of the edits that are for the source. */
  static List<Edit> inOrder(Source source, List<Edit> edits) {
    return edits.stream()
        .filter(edit -> edit.file().equals(source.path()))
        .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
        .toList();
  }
}
