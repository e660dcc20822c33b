package org.kparcheck.language.lookup;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/**
 * Remembers what an import of a built-in package brings. Most packages of a model import {@code
 * ISQ} and {@code SI}, and each name would be sought anew in the dozen packages behind them.
 */
final class LibraryExports {
  private record Answer(Kind kind, @Nullable Element member, @Nullable Answer next) {}

  private final Solver solver;
  private final Map<Element, Map<String, Answer>> byPackage = new HashMap<>();

  LibraryExports(Solver solver) {
    this.solver = solver;
  }

  void forgetFiles() {
    byPackage.clear();
  }

  /** The package's public member of a name and kind, which the search finds if it is not known. */
  @Nullable Element find(
      Element library, String name, Kind kind, Supplier<@Nullable Element> search) {
    Map<String, Answer> answers = byPackage.computeIfAbsent(library, absent -> new HashMap<>());
    for (Answer known = answers.get(name); known != null; known = known.next()) {
      if (known.kind() == kind) {
        return known.member();
      }
    }
    int mark = solver.mark();
    Element member = search.get();
    if (solver.isSettledSince(mark)) {
      answers.put(name, new Answer(kind, member, answers.get(name)));
    }
    return member;
  }
}
