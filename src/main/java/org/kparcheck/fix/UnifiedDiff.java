package org.kparcheck.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The change of one file, as {@code git apply} and {@code patch -p1} take it. It has no {@code diff
 * --git} line, with which Git would read the path from the top of a repository, not from the
 * current folder.
 */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  /**
   * Myers' algorithm takes the square of the changed lines, and a new encoding changes them all.
   */
  private static final int MOST_COMPARED_CHANGES = 10_000;

  private static final Pattern LINE = Pattern.compile("[^\n]++\n?|\n");

  private UnifiedDiff() {}

  /** {@code before} is null for a new file. */
  static byte[] of(String path, byte @Nullable [] before, byte[] after) {
    List<String> old = before == null ? List.of() : lines(before);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            before == null ? null : path, path, old, patch(old, lines(after)), CONTEXT_LINES);
    StringBuilder out = new StringBuilder();
    out.append("--- ").append(before == null ? "/dev/null" : name("a/" + path)).append('\n');
    out.append("+++ ").append(name("b/" + path)).append('\n');
    for (String line : diff.subList(2, diff.size())) {
      out.append(line);
      if (line.startsWith("@@")) {
        out.append('\n');
      } else if (!line.endsWith("\n")) {
        out.append("\n\\ No newline at end of file\n");
      }
    }
    return out.toString().getBytes(ISO_8859_1);
  }

  /** Each with its line feed, and with a character for each byte. */
  private static List<String> lines(byte[] content) {
    return LINE.matcher(new String(content, ISO_8859_1)).results().map(MatchResult::group).toList();
  }

  private static Patch<String> patch(List<String> old, List<String> fresh) {
    if (missing(old, fresh) + missing(fresh, old) <= MOST_COMPARED_CHANGES) {
      return DiffUtils.diff(old, fresh);
    }
    return Patch.generate(
        old, fresh, List.of(new Change(DeltaType.CHANGE, 0, old.size(), 0, fresh.size())));
  }

  private static long missing(List<String> lines, List<String> from) {
    Set<String> present = new HashSet<>(from);
    return lines.stream().filter(line -> !present.contains(line)).count();
  }

  /**
   * As Git writes it: quoted where it has a special character, else ended by a tab after spaces.
   */
  private static String name(String path) {
    String bytes = new String(path.getBytes(UTF_8), ISO_8859_1);
    String escaped =
        Pattern.compile("[\\p{Cntrl}\"\\\\]")
            .matcher(bytes)
            .replaceAll(
                special -> String.format(Locale.ROOT, "\\\\%03o", (int) special.group().charAt(0)));
    if (!escaped.equals(bytes)) {
      return '"' + escaped + '"';
    }
    return bytes.contains(" ") ? bytes + "\t" : bytes;
  }
}
