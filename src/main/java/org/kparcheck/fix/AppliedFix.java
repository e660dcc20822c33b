package org.kparcheck.fix;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;

/** A fix and the finding that it is for. Places and offsets are those before it was applied. */
public record AppliedFix(Finding finding, Fix fix) {
  Set<String> files() {
    return fix.edits().stream()
        .map(Edit::file)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
