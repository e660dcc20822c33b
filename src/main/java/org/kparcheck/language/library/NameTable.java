package org.kparcheck.language.library;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the standard libraries have under a name, told without reading their packages. */
public final class NameTable extends SortedLines {
  private @Nullable Set<String> all;

  NameTable(byte[] lines) {
    super(lines);
  }

  /** Whether any member of a library package or type has the name. */
  public boolean has(String name) {
    return find(name) >= 0;
  }

  /** The names that it {@link #has}. For thousands of questions this is quicker than the search. */
  public synchronized Set<String> all() {
    if (all == null) {
      all = Collections.unmodifiableSet(keys());
    }
    return all;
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
}
