package org.kparcheck.language.lookup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Root;

/**
 * The parsed files of a project and its dependencies, with what their text alone says of names. Any
 * number of threads may share it. Where top-level names collide, the earlier file comes first, or
 * among loose models the nearer one.
 */
public final class ModelFiles {
  /** The index of a namespace with so many members is built once for all threads. */
  private static final int MANY_MEMBERS = 256;

  private record SharedIndex(MemberIndex index, long steps) {}

  private final Map<Element, SharedIndex> sharedIndexes = new ConcurrentHashMap<>();
  private final List<Root> roots;
  private final LibraryTable library;
  private final boolean indexesEagerly;
  private final Synonyms synonyms;
  private final Map<String, List<Element>> topLevel = new HashMap<>();
  private final Set<String> inDamagedFiles = new HashSet<>();
  private final long bytes;
  private final List<Root> looseFiles;
  private boolean hasNamesakes;
  private @Nullable FolderTree folderTree;
  private @Nullable DeclaredNames declaredNames;

  public ModelFiles(List<Root> roots, LibraryTable library) {
    this(roots, List.of(), library, false);
  }

  /** The loose files are those of the roots that belong to no project. */
  public ModelFiles(List<Root> roots, List<Root> looseFiles, LibraryTable library) {
    this(roots, looseFiles, library, false);
  }

  /** With {@code indexesEagerly}, the indexes that only pay on large models are used on any. */
  public ModelFiles(List<Root> roots, LibraryTable library, boolean indexesEagerly) {
    this(roots, List.of(), library, indexesEagerly);
  }

  private ModelFiles(
      List<Root> roots, List<Root> looseFiles, LibraryTable library, boolean indexesEagerly) {
    this.library = library;
    this.looseFiles = looseFiles;
    this.roots = List.copyOf(roots);
    this.indexesEagerly = indexesEagerly;
    synonyms = new Synonyms(this.roots, library);
    long total = 0;
    for (Root root : roots) {
      total += root.source().utf8().length;
    }
    bytes = total;
    StepBudget budget = new StepBudget(bytes);
    for (Root root : roots) {
      MemberIndex index = memberIndex(root, budget);
      if (root.isDamaged()) {
        inDamagedFiles.addAll(index.names());
      }
      for (String name : index.names()) {
        addTopLevel(name, index.candidates(name));
      }
    }
  }

  private void addTopLevel(String name, List<Element> members) {
    if (members.size() == 1 && topLevel.putIfAbsent(name, members) == null) {
      return;
    }
    hasNamesakes = true;
    for (Element member : members) {
      topLevel.put(name, Lists.append(topLevel(name), member));
    }
  }

  public List<Root> roots() {
    return roots;
  }

  public LibraryTable library() {
    return library;
  }

  public long bytes() {
    return bytes;
  }

  /** The candidates for a name among the top-level members of all files. */
  public List<Element> topLevel(String name) {
    return topLevel.getOrDefault(name, List.of());
  }

  /** Whether a file that syntax errors have damaged declares the top-level name. */
  public boolean isInDamagedFile(String name) {
    return inDamagedFiles.contains(name);
  }

  public Set<String> topLevelNames() {
    return topLevel.keySet();
  }

  /** The budget pays for the index whether or not another thread has built it already. */
  MemberIndex memberIndex(Element namespace, StepBudget budget) {
    if (namespace.members().size() < MANY_MEMBERS
        || namespace.root() == null
        || namespace.kind() == Kind.PORT_DEFINITION) {
      return MemberIndex.of(namespace, synonyms, budget);
    }
    SharedIndex shared = sharedIndexes.computeIfAbsent(namespace, this::buildIndex);
    budget.spend((int) Math.min(Integer.MAX_VALUE, shared.steps()));
    return shared.index();
  }

  private SharedIndex buildIndex(Element namespace) {
    StepBudget budget = new StepBudget(bytes);
    return new SharedIndex(MemberIndex.of(namespace, synonyms, budget), budget.spent());
  }

  /** Whether any top-level name is declared more than once. */
  boolean hasNamesakes() {
    return hasNamesakes;
  }

  /** Ever larger groups of a name's {@link #topLevel} candidates, those nearest to a file first. */
  List<List<Element>> nearest(String name, Root file) {
    return looseFiles.isEmpty() ? List.of() : folderTree().outwardFrom(file, name, topLevel(name));
  }

  private synchronized FolderTree folderTree() {
    if (folderTree == null) {
      folderTree = new FolderTree(looseFiles);
    }
    return folderTree;
  }

  boolean indexesEagerly() {
    return indexesEagerly;
  }

  /** Built on first use, since it reads every element. */
  synchronized DeclaredNames declaredNames() {
    if (declaredNames == null) {
      declaredNames = new DeclaredNames(roots, synonyms, library.names());
    }
    return declaredNames;
  }
}
