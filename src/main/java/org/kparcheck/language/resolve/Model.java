package org.kparcheck.language.resolve;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.StandardLibrary;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * The files of a project and of its dependencies, with the standard libraries. Everything about
 * them is worked out on demand and remembered, so a model belongs to one thread.
 */
public final class Model {
  public final References references = new References(this);
  public final Inheritance inheritance = new Inheritance(this);
  public final Features features = new Features(this);
  public final Results results = new Results(this);
  public final Names names = new Names(this);
  public final Evaluator evaluator = new Evaluator(this);
  final Lookup lookup = new Lookup(this);
  final Imports imports = new Imports(this);
  final Implied implied = new Implied(this);
  final long bytes;
  final Solver solver;
  final GlobalNamespace global;

  private final IdentityHashMap<List<Element>, Namesakes> namesakes = new IdentityHashMap<>(2);

  /** Where top-level names collide, the earlier root wins. */
  public Model(List<Root> roots, StandardLibrary library) {
    long total = 0;
    for (Root root : roots) {
      total += root.source().utf8().length;
    }
    this.bytes = total;
    this.solver = new Solver(ModelLimits.BASE_STEPS + ModelLimits.STEPS_PER_BYTE * bytes);
    this.global = new GlobalNamespace(this, roots, library);
  }

  /** The library element of a qualified name. A model's own copy of the library may lack it. */
  public @Nullable Element library(String qualifiedName) {
    return global.library(qualifiedName);
  }

  /** The library supertype that a type would be given, were it not conjugated. */
  public @Nullable Element libraryBase(Element type) {
    return implied.kindBase(type);
  }

  /** The index of a list that a namespace keeps under one name. */
  Namesakes namesakes(List<Element> named) {
    return namesakes.computeIfAbsent(named, list -> new Namesakes(this, list));
  }

  /** Counts work against the model's limit. */
  public void spend(int steps) {
    solver.spend(steps);
  }

  /** The member that a type would inherit under a name, did it not declare one itself. */
  public @Nullable Element inheritedMember(Element type, String name) {
    return lookup.inherited(
        type, Visibility.PRIVATE, new Query(name, Kind.ELEMENT, null, false), true);
  }

  /** A namespace's own members of a name, declared or borrowed, in the order written. */
  public List<Element> ownedMembers(Element namespace, String name) {
    return MemberIndex.of(namespace).named(name);
  }
}
