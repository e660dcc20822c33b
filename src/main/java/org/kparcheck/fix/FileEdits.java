package org.kparcheck.fix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.kparcheck.finding.Edit;

/** Edits of one file that do not overlap. */
final class FileEdits {
  /** By their start. Insertions come first there, in the order in which they were added. */
  private final NavigableMap<Integer, List<Edit>> edits = new TreeMap<>();

  private final Set<Edit> known = new HashSet<>();

  /** Whether the edit is here already, or touches no bytes that another replaces. */
  boolean admits(Edit edit) {
    if (known.contains(edit)) {
      return true;
    }
    Map.Entry<Integer, List<Edit>> before = edits.lowerEntry(edit.start());
    if (before != null && last(before.getValue()).end() > edit.start()) {
      return false;
    }
    return edits.subMap(edit.start(), edit.end()).values().stream()
        .map(FileEdits::last)
        .allMatch(other -> other.end() == edit.start());
  }

  /** Adds the edits of one fix, but for those that an earlier fix has too. */
  void addAll(List<Edit> ofOneFix) {
    for (Edit edit : ofOneFix.stream().filter(edit -> !known.contains(edit)).toList()) {
      // One fix may insert the same text twice, but can replace a range only once.
      if (known.add(edit) || edit.start() == edit.end()) {
        List<Edit> here = edits.computeIfAbsent(edit.start(), start -> new ArrayList<>());
        boolean beforeReplacement = !here.isEmpty() && last(here).end() > edit.start();
        here.add(here.size() - (beforeReplacement ? 1 : 0), edit);
      }
    }
  }

  EditedFile applyTo(byte[] content) {
    return new EditedFile(content, edits.values().stream().flatMap(List::stream).toList());
  }

  private static Edit last(List<Edit> edits) {
    return edits.get(edits.size() - 1);
  }
}
