package org.kparcheck.language.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;

/** The standard libraries as one model sees them. Only the packages that it touches are read. */
public final class StandardLibrary {
  private static final String FOLDER = "org/kparcheck/language/library/";

  // The text is shared by all checks; the elements are not, since each model keeps its answers on
  // them.
  private static final Map<String, TableText> TABLES = new ConcurrentHashMap<>();
  private static final Set<String> PACKAGES = readIndex();

  private final Set<String> packageNames;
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
      TableText table = TABLES.get(packageName);
      if (table == null) {
        table = new TableText(read(packageName + TableFormat.EXTENSION));
        TABLES.put(packageName, table);
      }
      found = new LibraryElement(table, 0, 0, null);
      loaded.put(packageName, found);
    }
    return found;
  }

  private static Set<String> readIndex() {
    Set<String> names = new LinkedHashSet<>();
    String index = new String(read(TableFormat.INDEX), StandardCharsets.UTF_8);
    for (int at = 0; at < index.length(); at = index.indexOf('\n', at) + 1) {
      names.add(index.substring(at, index.indexOf('\n', at)));
    }
    return Collections.unmodifiableSet(names);
  }

  private static byte[] read(String file) {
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
