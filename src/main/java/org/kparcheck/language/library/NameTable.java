package org.kparcheck.language.library;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the standard libraries have under a name, told without reading their packages. */
public final class NameTable {
  private final byte[] lines;

  NameTable(byte[] lines) {
    this.lines = lines;
  }

  /** Whether any member of a library package or type has the name. */
  public boolean has(String name) {
    return find(name) >= 0;
  }

  public boolean isInType(String name) {
    return !fields(name, TableFormat.IN_TYPE).isEmpty();
  }

  /** The qualified names of the packages that own a public member of the name. */
  public List<String> packages(String name) {
    return fields(name, TableFormat.IN_PACKAGE);
  }

  /** The other names of the elements that the name stands for. */
  public List<String> synonyms(String name) {
    return fields(name, TableFormat.SYNONYM);
  }

  /** Every name of a package's public member. */
  public List<String> inPackages() {
    return new String(lines, StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.contains("\t" + TableFormat.IN_PACKAGE))
        .map(line -> line.substring(0, line.indexOf('\t')))
        .toList();
  }

  private List<String> fields(String name, char mark) {
    List<String> fields = new ArrayList<>(0);
    for (int tab = find(name); tab >= 0 && lines[tab] == '\t'; tab = endOfField(tab + 1)) {
      if (lines[tab + 1] == mark) {
        fields.add(
            new String(lines, tab + 2, endOfField(tab + 1) - tab - 2, StandardCharsets.UTF_8));
      }
    }
    return fields;
  }

  /** The offset after the name on its line, or -1. A binary search, so that nothing is parsed. */
  private int find(String name) {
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
        low = end;
        while (lines[low] != '\n') {
          low++;
        }
        low++;
      }
    }
    return -1;
  }

  private int endOfField(int from) {
    int at = from;
    while (lines[at] != '\t' && lines[at] != '\n') {
      at++;
    }
    return at;
  }
}
