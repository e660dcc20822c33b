package org.kparcheck.language.library;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Tree;

/** The elements of a {@link LibraryTable}, read on demand and therefore for one thread only. */
public final class StandardLibrary {
  private final LibraryTable table;
  private final Tree tree = new Tree();
  private final Map<String, Element> loaded = new HashMap<>();

  public StandardLibrary(LibraryTable table) {
    this.table = table;
  }

  public Set<String> packageNames() {
    return table.packageNames();
  }

  public @Nullable Element find(String packageName) {
    return packageNames().contains(packageName)
        ? loaded.computeIfAbsent(
            packageName, name -> new LibraryElement(tree, table.text(name), 0, 0, null))
        : null;
  }
}
