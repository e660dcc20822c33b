package org.kparcheck.language.lookup;

import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.solver.StepBudget;

/** The indexes that let a search skip what cannot have its name. None changes an answer. */
final class SearchIndexes {
  final InheritableNames inheritable;
  final ImportableNames importable;
  final ExportIndex exports;
  final NestedNamespaces nested;
  final LibraryExports library;

  SearchIndexes(
      ModelFiles files, OwnedMembers owned, Semantics semantics, Solver solver, StepBudget budget) {
    inheritable = new InheritableNames(owned, semantics, solver, budget);
    importable = new ImportableNames(files);
    exports = new ExportIndex(files, owned, semantics, budget);
    library = new LibraryExports(solver);
    nested = new NestedNamespaces(files, owned, semantics, solver, budget);
  }

  void forgetFiles() {
    inheritable.forgetFiles();
    exports.forgetFiles();
    nested.forgetFiles();
    library.forgetFiles();
  }
}
