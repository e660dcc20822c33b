package org.kparcheck.language.constraints;

import java.util.List;
import java.util.stream.Stream;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.tree.Source;

/** The edits of a fix in the making. There are none where the text is not as the fix expects. */
record Change(List<Edit> edits) {
  static final Change NONE = new Change(List.of());

  static Change of(Source source, int start, int end, String text) {
    return new Change(List.of(new Edit(source.path(), start, end, text)));
  }

  /** Both changes, or none unless both can be made. */
  Change and(Change other) {
    return edits.isEmpty() || other.edits.isEmpty()
        ? NONE
        : new Change(Stream.concat(edits.stream(), other.edits.stream()).toList());
  }

  /** As a fix for a fault that leaves no doubt about what was meant. */
  List<Fix> safe(String description) {
    return fix(description, true);
  }

  /** As a fix that is only the best guess. */
  List<Fix> guess(String description) {
    return fix(description, false);
  }

  List<Fix> fix(String description, boolean isSafe) {
    return edits.isEmpty() ? List.of() : List.of(new Fix(description, isSafe, edits));
  }
}
