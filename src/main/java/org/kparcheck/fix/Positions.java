package org.kparcheck.fix;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.text.SavedText;

/** Turns the lines and columns of one check's findings into offsets in its files. */
final class Positions {
  private final Checked checked;
  private final Map<String, Optional<SavedText>> texts = new HashMap<>();

  Positions(Checked checked) {
    this.checked = checked;
  }

  /** Whether the check read the file, and it is in UTF-8. */
  boolean hasOffsets(@Nullable String file) {
    return file != null && text(file).isPresent();
  }

  /** Empty for a finding that has no line, or whose file has no offsets. */
  Optional<Integer> offset(Finding finding) {
    Location at = finding.location();
    if (at == null || at.line() == 0) {
      return Optional.empty();
    }
    return text(at.file())
        .map(text -> text.bomBytes() + text.lines().offset(at.line(), at.column()));
  }

  private Optional<SavedText> text(String file) {
    return texts.computeIfAbsent(
        file,
        name ->
            Optional.ofNullable(checked.content(name))
                .map(SavedText::new)
                .filter(SavedText::isUtf8));
  }
}
