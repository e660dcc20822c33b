package org.kparcheck.language.lookup;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells that no import at all could bring a name. That holds for the names of most packages, yet
 * each import of one would seek it through all other imports first: quadratic time in a web of
 * them.
 */
final class ImportableNames {
  /** One more is allowed for each byte of the models, since building the index reads them all. */
  private static final int IMPORTS_BEFORE_INDEXING = 200_000;

  private final ModelFiles files;
  private long importsToFollow;
  private @Nullable DeclaredNames names;
  private final Map<String, Boolean> known = new HashMap<>();

  ImportableNames(ModelFiles files) {
    this.files = files;
    importsToFollow = files.indexesEagerly() ? 0 : IMPORTS_BEFORE_INDEXING + files.bytes();
  }

  void countFollowedImport() {
    importsToFollow--;
  }

  boolean mayInclude(String name) {
    if (importsToFollow > 0) {
      return true;
    }
    if (names == null) {
      names = files.declaredNames();
    }
    return known.computeIfAbsent(name, names::mayBeImported);
  }
}
