package org.kparcheck.language.semantic;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;

/** Recognises the libraries' functions on scalars and sequences, whichever package has them. */
public final class LibraryCalls {
  private LibraryCalls() {}

  /** The function's name; null for any other element. */
  public static @Nullable String name(@Nullable Element called) {
    Element owner = called == null ? null : called.owner();
    String library = owner == null || !owner.isStandard() ? null : owner.name();
    if (called == null || library == null) {
      return null;
    }
    return switch (library) {
      case "VectorFunctions", "CollectionFunctions" -> null;
      case "QuantityCalculations" -> called.name();
      default -> library.endsWith("Functions") ? called.name() : null;
    };
  }
}
