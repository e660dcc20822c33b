package org.kparcheck.language.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.lookup.Lookup;
import org.kparcheck.language.lookup.ModelFiles;
import org.kparcheck.language.lookup.Semantics;
import org.kparcheck.language.lookup.Supertypes;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/**
 * All that is derived from a set of files and the standard libraries. It is computed on demand and
 * cached here, never on the trees, so each thread can have its own model of the same files.
 */
public final class Model {
  public final References references = new References(this);
  public final Inheritance inheritance = new Inheritance(this);
  public final Features features = new Features(this);
  public final Results results = new Results(this);
  public final Names names = new Names(this);
  public final MetadataEvaluator evaluator = new MetadataEvaluator(this);
  public final ModelFiles files;
  public final Lookup lookup;
  final Implied implied = new Implied(this);
  final Solver solver = new Solver();
  private final StepBudget budget;
  private final LibraryPaths libraryPaths;

  public Model(List<Root> roots, LibraryTable library) {
    this(new ModelFiles(roots, library), 1);
  }

  /** One of several models that share the files and divide their steps. */
  public Model(ModelFiles files, int models) {
    this(files, new StepBudget(files.bytes() / models));
  }

  public Model(ModelFiles files, StepBudget budget) {
    this.files = files;
    this.budget = budget;
    lookup = new Lookup(files, new ModelSemantics(), solver, budget);
    libraryPaths = new LibraryPaths(lookup);
  }

  /**
   * Frees all that was derived from the files, and keeps what was derived from the built-in
   * library. Later questions get the same answers, but a feature chain or a conjugated port is then
   * a new object.
   */
  public void forgetFiles() {
    solver.reset();
    references.forgetFiles();
    inheritance.forgetFiles();
    features.forgetFiles();
    implied.forgetFiles();
    lookup.forgetFiles();
  }

  /** The library element of a qualified name. A model's own copy of the library may lack it. */
  public @Nullable Element library(String qualifiedName) {
    return libraryPaths.find(qualifiedName);
  }

  /** The library supertype that a type would be given, were it not conjugated. */
  public @Nullable Element libraryBase(Element type) {
    return implied.kindBase(type);
  }

  /** Counts work against the model's limit. */
  public void spend(int steps) {
    budget.spend(steps);
  }

  /** The inherited member of that name, ignoring the type's own. */
  public @Nullable Element inheritedMember(Element type, String name) {
    return lookup.inherited(type, name);
  }

  /** A namespace's own members of an effective name, in the order written. */
  public List<Element> ownedMembers(Element namespace, String name) {
    return lookup.owned().named(namespace, name);
  }

  private final class ModelSemantics implements Semantics {
    @Override
    public @Nullable Element target(Element holder, Reference reference) {
      return references.target(holder, reference);
    }

    @Override
    public boolean isSettled(Reference reference) {
      return references.isSettled(reference);
    }

    @Override
    public Supertypes supertypes(Element type) {
      return inheritance.generals(type);
    }

    @Override
    public Element[] selfAndSupertypes(Element type) {
      return inheritance.selfAndSupertypes(type);
    }

    @Override
    public @Nullable Element redefiner(Element type, Element inherited) {
      return features.redefiner(type, inherited);
    }

    @Override
    public boolean redefines(Element feature, Element other) {
      return inheritance.redefines(feature, other);
    }

    @Override
    public boolean hasName(Element element, String name) {
      return names.hasName(element, name);
    }

    @Override
    public boolean passes(Element element, Element filter) {
      return evaluator.passes(element, filter);
    }
  }
}
