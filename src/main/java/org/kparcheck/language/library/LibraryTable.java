package org.kparcheck.language.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The files of a table of libraries, each read on first use. Any number of threads may share it.
 */
public final class LibraryTable {
  public static final LibraryTable BUILT_IN = new LibraryTable(LibraryTable::resource);

  /** No library at all, for the model from which the table is generated. */
  public static final LibraryTable EMPTY = new LibraryTable(file -> new byte[0]);

  private static final String FOLDER = "org/kparcheck/language/library/";

  private final Function<String, byte[]> reader;
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private final Set<String> packageNames;
  private @Nullable NameTable names;
  private @Nullable QuantityTable quantities;

  /** The reader gives the bytes of a file in the {@link TableFormat}, by its name. */
  public LibraryTable(Function<String, byte[]> reader) {
    this.reader = reader;
    String index = new String(reader.apply(TableFormat.INDEX), StandardCharsets.UTF_8);
    packageNames = Collections.unmodifiableSet(new LinkedHashSet<>(index.lines().toList()));
  }

  public synchronized NameTable names() {
    if (names == null) {
      names = new NameTable(reader.apply(TableFormat.NAMES));
    }
    return names;
  }

  public synchronized QuantityTable quantities() {
    if (quantities == null) {
      quantities = new QuantityTable(reader.apply(TableFormat.QUANTITIES));
    }
    return quantities;
  }

  public Set<String> packageNames() {
    return packageNames;
  }

  TableText text(String packageName) {
    return new TableText(files.computeIfAbsent(packageName + TableFormat.EXTENSION, reader));
  }

  private static byte[] resource(String file) {
    // Asking the class would first search every module of the JDK, for each file anew.
    try (InputStream in = LibraryTable.class.getModule().getResourceAsStream(FOLDER + file)) {
      if (in == null) {
        throw new IllegalStateException("the library table lacks " + file);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
