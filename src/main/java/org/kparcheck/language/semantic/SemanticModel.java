package org.kparcheck.language.semantic;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.library.NameTable;
import org.kparcheck.language.lookup.MemberIndex;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/**
 * What a set of files means: the targets of references, members, supertypes and names. Answers are
 * computed on demand and cached, so an instance belongs to one thread. Any query may throw {@code
 * LimitPassed}.
 */
public final class SemanticModel {
  /** For the other classes of this package. */
  final Model resolver;

  private final FeatureGroups groups = new FeatureGroups(this);
  private final Featuring featuring = new Featuring(this, groups);
  private @Nullable Typer typer;

  public SemanticModel(Model resolver) {
    this.resolver = resolver;
  }

  /** The model of these files and the standard libraries. */
  public static SemanticModel of(List<Root> roots) {
    return new SemanticModel(new Model(roots, LibraryTable.BUILT_IN));
  }

  /** A model without files or libraries. */
  public static SemanticModel empty() {
    return new SemanticModel(new Model(List.of(), LibraryTable.EMPTY));
  }

  /** Counts work against the model's limit. */
  public void spend(int steps) {
    resolver.spend(steps);
  }

  // References

  /** What a reference in an element's declaration names, if anything. */
  public @Nullable Element target(Element holder, Reference reference) {
    return resolver.references.target(holder, reference);
  }

  /** What the element's first reference of a kind names. */
  public @Nullable Element target(Element holder, Link link) {
    return resolver.references.target(holder, link);
  }

  /** What the name in an expression stands for. For a named argument, see {@link #parameter}. */
  public @Nullable Element target(Element holder, Expression expression) {
    return resolver.references.target(holder, expression);
  }

  /** The feature that a named argument of an invocation or constructor is for. */
  public @Nullable Element parameter(Element holder, Expression call, Expression argument) {
    return resolver.references.parameter(holder, call, argument);
  }

  /** The element that an alias stands for; any other member itself. */
  public @Nullable Element aliased(Element member) {
    return resolver.references.aliased(member);
  }

  /** How a reference failed, or why it has a caveat. Null if it resolved or was never sought. */
  public @Nullable Resolution trouble(Reference reference) {
    return resolver.references.trouble(reference);
  }

  /** Resolves the names of a reference from a scope. They must end at an element of the kind. */
  public Resolution resolve(Element holder, Reference reference, Scope scope, Kind kind) {
    return resolver.lookup.resolve(holder, reference, scope, kind);
  }

  /** What a simple name would mean in a scope. */
  public @Nullable Element find(String name, Scope scope, Kind kind) {
    return resolver.lookup.find(name, scope, kind);
  }

  // Members

  /**
   * The member that a namespace owns, inherits or imports under a name, whatever its visibility.
   */
  public @Nullable Element member(Element namespace, String name, Kind kind) {
    return resolver.lookup.member(namespace, name, kind);
  }

  /** The inherited member of that name, ignoring the type's own. */
  public @Nullable Element inheritedMember(Element type, String name) {
    return resolver.inheritedMember(type, name);
  }

  /** A namespace's own members of an effective name, in the order written. */
  public List<Element> ownedMembers(Element namespace, String name) {
    return resolver.ownedMembers(namespace, name);
  }

  /** Every name that a namespace's own members may have. */
  public Set<String> ownedNames(Element namespace) {
    return memberIndex(namespace).names();
  }

  public MemberIndex memberIndex(Element namespace) {
    return resolver.lookup.owned().index(namespace);
  }

  public List<Element> importsOf(Element namespace) {
    return memberIndex(namespace).imports();
  }

  /** The imports that could bring a name, in the order written. */
  public List<Element> importsFor(Element namespace, String name) {
    return memberIndex(namespace).importsFor(name);
  }

  /** Those of them that import one member, and nothing inside it. */
  public List<Element> memberImportsFor(Element namespace, String name) {
    return memberIndex(namespace).memberImportsFor(name);
  }

  /** The conditions that every imported member must meet. */
  public List<Element> filtersOf(Element namespace) {
    return memberIndex(namespace).filters();
  }

  /** The element that an import brings under a name, if any. */
  public @Nullable Element broughtBy(Element anImport, String name) {
    return resolver.lookup.broughtBy(anImport, name);
  }

  /** A quick test, which is false only for names that the import cannot bring. */
  public Predicate<String> mayBring(Element anImport) {
    return resolver.lookup.mayBring(anImport);
  }

  // Supertypes

  /** The direct supertypes: first the declared, then the implied. */
  public Generals generals(Element type) {
    return resolver.inheritance.generals(type);
  }

  /** Whether a type is the other, or specializes it directly or indirectly. */
  public boolean specializes(Element type, @Nullable Element supertype) {
    return resolver.inheritance.specializes(type, supertype);
  }

  /** The same for the library element of a qualified name. */
  public boolean specializes(Element type, String libraryName) {
    return resolver.inheritance.specializes(type, libraryName);
  }

  /** Whether a feature redefines the other, directly or indirectly. */
  public boolean redefines(Element feature, Element other) {
    return resolver.inheritance.redefines(feature, other);
  }

  /** The features that a feature redefines, directly or indirectly. */
  public List<Element> allRedefined(Element feature) {
    return resolver.inheritance.allRedefined(feature);
  }

  /** Whether every supertype of the type is known. */
  public boolean isComplete(Element type) {
    return resolver.inheritance.isComplete(type);
  }

  /** A feature's types, its own and those of what it subsets, without the redundant ones. */
  public List<Element> types(Element feature) {
    return resolver.inheritance.types(feature);
  }

  // Features

  /** A type's features of a group: first the owned, then the inherited. */
  public List<Element> features(Element type, Selection selection) {
    return resolver.features.of(type, selection);
  }

  public @Nullable Element firstFeature(Element type, Selection selection) {
    return resolver.features.first(type, selection);
  }

  /** The type's own feature that hides an inherited one, or takes its place under its name. */
  public @Nullable Element redefiner(Element type, Element inherited) {
    return resolver.features.redefiner(type, inherited);
  }

  /** The feature that an end declares for its crossing. */
  public @Nullable Element ownedCrossFeature(Element end) {
    return resolver.features.ownedCrossFeature(end);
  }

  /** The feature that an end crosses: the one after {@code crosses}, else the one that it owns. */
  public @Nullable Element crossFeature(Element end) {
    return resolver.features.crossFeature(end);
  }

  /** The features of a chain, or those that a feature {@code chains}. */
  public List<Element> chainingFeatures(Element feature) {
    return resolver.features.chainingFeatures(feature);
  }

  /** The last feature of a chain, and any other feature itself. */
  public Element featureTarget(Element feature) {
    return resolver.features.featureTarget(feature);
  }

  /** Cached groups of a type's features. */
  public FeatureGroups groups() {
    return groups;
  }

  /** Which types feature a feature, its direction in them, and whether it can vary. */
  public Featuring featuring() {
    return featuring;
  }

  // Expressions

  /** The feature that an expression's result subsets, or its type. Null if a name is unknown. */
  public @Nullable Element result(Element holder, Expression expression) {
    return resolver.results.of(holder, expression);
  }

  /** The type, dimension and value of expressions. Created on first use. */
  public Typer typer() {
    if (typer == null) {
      typer = new Typer(this);
    }
    return typer;
  }

  /** The library function that an operator invokes (KerML tables 5 and 7). */
  public @Nullable Element operatorFunction(String operator) {
    return resolver.results.function(operator);
  }

  /** The library's metaclass for an element. */
  public @Nullable Element metaclass(Element element) {
    return resolver.evaluator.metaclass(element);
  }

  // Names

  /** The effective name, or else the effective short name. */
  public @Nullable String name(Element element) {
    return resolver.names.name(element);
  }

  public boolean hasName(Element element, String name) {
    return resolver.names.hasName(element, name);
  }

  /** The element whose declared names this one uses: itself, or its naming feature. */
  public Element namer(Element element) {
    return resolver.names.namer(element);
  }

  /** An element's name for a message, or else its kind. */
  public String describe(Element element) {
    return resolver.names.describe(element);
  }

  // Files and libraries

  /** The checked files and those of their dependencies. */
  public List<Root> roots() {
    return resolver.files.roots();
  }

  /** The candidates for a name among the top-level members of all files. */
  public List<Element> topLevel(String name) {
    return resolver.files.topLevel(name);
  }

  public Set<String> topLevelNames() {
    return resolver.files.topLevelNames();
  }

  /** Whether a file with syntax errors declares the top-level name. */
  public boolean isInDamagedFile(String name) {
    return resolver.files.isInDamagedFile(name);
  }

  /** The library element of a qualified name. A model's own copy of the library may lack it. */
  public @Nullable Element library(String qualifiedName) {
    return resolver.library(qualifiedName);
  }

  /** The library supertype that a type would get if it were not conjugated. */
  public @Nullable Element libraryBase(Element type) {
    return resolver.libraryBase(type);
  }

  /** A standard library package: the model's own copy where it has one. */
  public @Nullable Element libraryPackage(String name) {
    return resolver.lookup.global().libraryPackage(name);
  }

  /** The names of the standard library packages. */
  public Set<String> libraryNames() {
    return resolver.lookup.global().libraryNames();
  }

  /** Which library packages have a member of a name. */
  public NameTable libraryNameTable() {
    return resolver.files.library().names();
  }
}
