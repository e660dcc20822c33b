package org.kparcheck.language.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Tree;

/** The standard libraries as one model sees them. Only the packages that it touches are read. */
public final class StandardLibrary {
  private static final String FOLDER = "org/kparcheck/language/library/";

  // The text is shared by all threads; the elements are not, since they are read on demand.
  private static final Map<String, TableText> TABLES = new ConcurrentHashMap<>();
  private static final Set<String> PACKAGES =
      Collections.unmodifiableSet(
          new LinkedHashSet<>(
              List.of(new String(read(TableFormat.INDEX), StandardCharsets.UTF_8).split("\n"))));

  private final Set<String> packageNames;
  private final Tree tree = new Tree();
  private final Map<String, Element> loaded = new HashMap<>();

  private StandardLibrary(Set<String> packageNames) {
    this.packageNames = packageNames;
  }

  public static StandardLibrary builtIn() {
    return new StandardLibrary(PACKAGES);
  }

  /** No library at all, for the model from which the table is generated. */
  public static StandardLibrary empty() {
    return new StandardLibrary(Set.of());
  }

  public Set<String> packageNames() {
    return packageNames;
  }

  public @Nullable Element find(String packageName) {
    Element found = loaded.get(packageName);
    if (found == null && packageNames.contains(packageName)) {
      TableText table =
          TABLES.computeIfAbsent(
              packageName, name -> new TableText(read(name + TableFormat.EXTENSION)));
      found = new LibraryElement(tree, table, 0, 0, null);
      loaded.put(packageName, found);
    }
    return found;
  }

  static byte[] read(String file) {
    // Asking the class would first search every module of the JDK, for each file anew.
    try (InputStream in = StandardLibrary.class.getModule().getResourceAsStream(FOLDER + file)) {
      if (in == null) {
        throw new IllegalStateException("the library table lacks " + file);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
