package org.kparcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.fix.Checked;
import org.kparcheck.fix.Fixer;

/** What {@code --fix} would do to one document, as edits of the lines that change. */
final class SafeFixes {
  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

  private SafeFixes() {}

  static List<TextEdit> of(ScopeCheck check) {
    String name = check.documentName();
    try {
      byte[] fixed = Fixer.fixInMemory(name, replaced -> check(check, name, replaced));
      return difference(check.document().text(), fixed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Checked check(ScopeCheck check, String name, Map<String, byte[]> replaced) {
    byte[] text = replaced.getOrDefault(name, check.document().text().bytes());
    return new Checked(
        check.runWith(text, finding -> ScopeCheck.mayBeIn(finding, name)),
        Archive.ofFolder(check.scope().root(), List.of(Entry.of(name, text)), List.of()));
  }

  /** Not one edit of the whole text, which would move the user's cursor and marks. */
  private static List<TextEdit> difference(FileText before, byte[] after) {
    List<TextEdit> edits = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(lines(before.bytes()), lines(after)).getDeltas()) {
      int first = delta.getSource().getPosition();
      Range range =
          new Range(start(before, first), start(before, first + delta.getSource().size()));
      edits.add(new TextEdit(range, String.join("", delta.getTarget().getLines())));
    }
    return edits;
  }

  /** The start of a line, or the end of the text where there is no such line. */
  private static Position start(FileText text, int line) {
    return text.position(text.offset(new Position(line, 0)));
  }

  private static List<String> lines(byte[] text) {
    return List.of(AFTER_LINE_END.split(new String(text, UTF_8), 0));
  }
}
