package org.kparcheck.language.library;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lines of a key and marked fields, sorted by key. They are searched without being parsed. */
abstract class SortedLines {
  final byte[] lines;

  SortedLines(byte[] lines) {
    this.lines = lines;
  }

  final List<String> fields(String name, char mark) {
    List<String> fields = new ArrayList<>(0);
    for (int tab = find(name); tab >= 0 && lines[tab] == '\t'; tab = endOfField(tab + 1)) {
      if (lines[tab + 1] == mark) {
        fields.add(
            new String(lines, tab + 2, endOfField(tab + 1) - tab - 2, StandardCharsets.UTF_8));
      }
    }
    return fields;
  }

  final Set<String> keys() {
    Set<String> keys = new HashSet<>();
    for (int start = 0; start < lines.length; start = nextLine(start)) {
      keys.add(new String(lines, start, endOfField(start) - start, StandardCharsets.UTF_8));
    }
    return keys;
  }

  /** The offset after the name on its line, or -1. */
  final int find(String name) {
    byte[] key = name.getBytes(StandardCharsets.UTF_8);
    int low = 0;
    int high = lines.length;
    while (low < high) {
      int start = (low + high) >>> 1;
      while (start > low && lines[start - 1] != '\n') {
        start--;
      }
      int end = endOfField(start);
      int order = Arrays.compareUnsigned(lines, start, end, key, 0, key.length);
      if (order == 0) {
        return end;
      } else if (order > 0) {
        high = start;
      } else {
        low = nextLine(end);
      }
    }
    return -1;
  }

  private int nextLine(int from) {
    int at = from;
    while (lines[at] != '\n') {
      at++;
    }
    return at + 1;
  }

  private int endOfField(int from) {
    int at = from;
    while (lines[at] != '\t' && lines[at] != '\n') {
      at++;
    }
    return at;
  }
}
