package org.kparcheck.language.edit;

import java.util.List;
import java.util.stream.Stream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.TextSpan;

/** Edits that belong together. There are none where the text is not as the caller expects. */
public record Change(List<Edit> edits) {
  public static final Change NONE = new Change(List.of());

  public Change {
    edits = List.copyOf(edits);
  }

  public static Change replace(Source source, int start, int end, String text) {
    return new Change(List.of(new Edit(source.path(), start, end, text)));
  }

  /** Replaces one segment of a qualified name or feature chain. */
  public static Change replace(Source source, Name segment, String text) {
    return replace(source, segment.start(), segment.end(), text);
  }

  public static Change replace(Source source, TextSpan span, String text) {
    return replace(source, span.start(), span.end(), text);
  }

  public static Change insert(Source source, int offset, String text) {
    return replace(source, offset, offset, text);
  }

  public boolean isNone() {
    return edits.isEmpty();
  }

  /** Both changes, or none unless both can be made. An edit that they share is made once. */
  public Change and(Change other) {
    return isNone() || other.isNone()
        ? NONE
        : new Change(Stream.concat(edits.stream(), other.edits.stream()).distinct().toList());
  }
}
