package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Location;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.rules.safety.Secrets;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.TextEncoding;

/** Cuts each finding's source line from its file, with any secret masked. */
final class Excerpts {
  private static final int CONTEXT = 60;
  private static final int LONGEST_MARK = 80;
  private static final String CLIPPED = "...";

  private record Shown(byte[] text, LineMap lines) {}

  private final Archive archive;
  private final @Nullable ParsedSources parsed;
  private final Map<String, Shown> opened = new HashMap<>();
  private byte[] text = new byte[0];
  private LineMap lines = new LineMap(text);

  Excerpts(Subject subject) {
    archive = subject.archive();
    parsed = subject.has(ParsedSources.class) ? ParsedSources.of(subject) : null;
  }

  /** Null where the place has no line, or its file cannot be shown. */
  @Nullable Excerpt at(@Nullable Location at) {
    if (at == null || at.line() == 0 || !open(at.file()) || at.line() > lines.lineCount()) {
      return null;
    }
    int line = at.line();
    int column = Math.max(1, Math.min(at.column(), lines.column(lines.lineEnd(line))));
    int marked = Math.max(1, Math.min(at.length(), LONGEST_MARK));
    int start = lines.offset(line, Math.max(1, column - CONTEXT));
    int markStart = lines.offset(line, column);
    int markEnd = lines.offset(line, column + marked);
    int end = lines.offset(line, column + marked + CONTEXT);
    if (decode(start, end).indexOf(0) >= 0) {
      return null; // UTF-16 or UTF-32, which would show as noise.
    }
    return new Excerpt(
        (start > lines.lineStart(line) ? CLIPPED : "") + decode(start, markStart),
        decode(markStart, markEnd),
        decode(markEnd, end) + (end < lines.lineEnd(line) ? CLIPPED : ""));
  }

  private boolean open(String file) {
    Entry wanted = archive.file(file);
    if (wanted == null || !wanted.isReadable()) {
      return false;
    }
    Shown shown = opened.get(file);
    if (shown == null) {
      shown = read(wanted.content(), parsed == null ? null : parsed.file(file));
      opened.put(file, shown);
    }
    text = shown.text;
    lines = shown.lines;
    return true;
  }

  /** A model that was parsed as it is saved has its lines already. Masking moves none. */
  private static Shown read(byte[] saved, @Nullable ParsedFile model) {
    if (model != null && Arrays.equals(model.root().source().utf8(), saved)) {
      return new Shown(Secrets.masked(saved), model.root().source().lines());
    }
    byte[] text = Secrets.masked(asUtf8(saved));
    return new Shown(text, new LineMap(text));
  }

  /** Without a byte order mark, and with a replacement character for what is not UTF-8. */
  private static byte[] asUtf8(byte[] saved) {
    if (TextEncoding.of(saved) == TextEncoding.PLAIN_UTF_8) {
      return saved;
    }
    String decoded = new String(saved, UTF_8);
    return (decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded).getBytes(UTF_8);
  }

  private String decode(int from, int to) {
    return new String(text, from, to - from, UTF_8);
  }
}
