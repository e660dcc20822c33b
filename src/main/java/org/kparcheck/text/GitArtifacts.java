package org.kparcheck.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what Git leaves in a working file in place of the author's text. */
public final class GitArtifacts {
  /** The length of each merge-conflict marker. */
  public static final int MARKER_LENGTH = 7;

  /** The line that starts every Git LFS pointer, without its version. */
  public static final String LFS_HEADER = "version https://git-lfs.github.com/spec/";

  /** A lone `=======` is left out, since it also underlines a Markdown heading. */
  private static final Pattern CONFLICT_MARKER =
      Pattern.compile("(?m)^[ \\t]*+(<{7}|>{7}|\\|{7})(?: [^<>|\\r\\n]*+)?$");

  private GitArtifacts() {}

  /** The offset of the first merge-conflict marker. */
  public static OptionalInt conflictMarker(byte[] content) {
    Matcher marker = CONFLICT_MARKER.matcher(new String(content, ISO_8859_1));
    return marker.find() ? OptionalInt.of(marker.start(1)) : OptionalInt.empty();
  }

  public static boolean isLfsPointer(byte[] content) {
    int length = Math.min(content.length, LFS_HEADER.length());
    return new String(content, 0, length, ISO_8859_1).equals(LFS_HEADER);
  }
}
