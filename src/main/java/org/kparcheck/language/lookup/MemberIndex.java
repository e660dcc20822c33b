package org.kparcheck.language.lookup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.solver.StepBudget;
import org.kparcheck.language.tree.ConjugatedPort;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/** A namespace's own members by name, its imports and its filters. Building it resolves nothing. */
public final class MemberIndex {
  private static final int FEW_NAMES = 4;
  static final MemberIndex EMPTY = new MemberIndex();

  private final Map<String, List<Element>> byName = new HashMap<>();
  private List<Element> imports = List.of();
  private List<Element> wildcardImports = List.of();
  private Map<String, List<Element>> memberImports = Map.of();
  private List<Element> filters = List.of();
  private @Nullable Visibility widestImport;
  private boolean hasBorrowedNames;
  private volatile @Nullable BloomFilter ownNames;

  private MemberIndex() {}

  static MemberIndex of(Element namespace, Synonyms synonyms, StepBudget budget) {
    MemberIndex index = new MemberIndex();
    Items<Element> members = namespace.members();
    for (int i = 0; i < members.size(); i++) {
      Element member = members.get(i);
      if (member.is(Kind.IMPORT)) {
        index.addImport(member, synonyms, budget);
      } else if (member.role() != Role.FILTER) {
        index.addMember(member, synonyms, budget);
      } else if (namespace.is(Kind.PACKAGE)) {
        // A view's filter selects what it exposes, and hides no name (SysML 8.3.26.11).
        index.filters = Lists.append(index.filters, member);
      }
    }
    if (namespace.kind() == Kind.PORT_DEFINITION && namespace.name() != null) {
      index.addMember(new ConjugatedPort(namespace), synonyms, budget);
    }
    return index.byName.isEmpty() && index.imports.isEmpty() ? EMPTY : index;
  }

  /**
   * The members that declare the name, and the unnamed ones that may take it from another feature,
   * in the order written.
   */
  public List<Element> candidates(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** All names that have {@link #candidates}. */
  public Set<String> names() {
    return byName.keySet();
  }

  boolean hasBorrowedNames() {
    return hasBorrowedNames;
  }

  /** Adds the names that a subtype could get from here. */
  void addInheritableNamesTo(BloomFilter names) {
    if (this == EMPTY) {
      return;
    }
    if (hasImports(Visibility.PUBLIC)) {
      names.addEverything();
    } else if (byName.size() <= FEW_NAMES) {
      for (String name : byName.keySet()) {
        names.add(name);
      }
    } else {
      BloomFilter own = ownNames;
      if (own == null) {
        own = new BloomFilter();
        byName.keySet().forEach(own::add);
        ownNames = own;
      }
      names.addAll(own);
    }
  }

  public List<Element> imports() {
    return imports;
  }

  /** Whether any import is at least as visible as the reach. */
  boolean hasImports(Visibility reach) {
    return widestImport != null && widestImport.within(reach);
  }

  /** The imports that could bring a name, in the order written. */
  public List<Element> importsFor(String name) {
    List<Element> named = memberImportsFor(name);
    if (named.isEmpty() || wildcardImports.isEmpty()) {
      return named.isEmpty() ? wildcardImports : named;
    }
    List<Element> both = new ArrayList<>(wildcardImports);
    both.addAll(named);
    both.sort(Comparator.comparingInt(Element::start));
    return both;
  }

  /** The imports of one member that could bring a name. */
  public List<Element> memberImportsFor(String name) {
    return memberImports.getOrDefault(name, List.of());
  }

  /** The names that imports of one member could bring. */
  public Set<String> importedNames() {
    return memberImports.keySet();
  }

  /** The conditions that every imported member must meet. */
  public List<Element> filters() {
    return filters;
  }

  private void addMember(Element member, Synonyms synonyms, StepBudget budget) {
    if (member.isNamed()) {
      put(byName, member.name(), member);
      put(
          byName,
          Objects.equals(member.name(), member.shortName()) ? null : member.shortName(),
          member);
      return;
    }
    Reference naming = member instanceof LibraryElement ? null : member.namingReference();
    Name written = naming == null ? null : naming.last();
    if (written != null) {
      hasBorrowedNames = true;
      for (String name : synonyms.ofElementNamed(written.text())) {
        budget.spend(4);
        put(byName, name, member);
      }
    }
  }

  private void addImport(Element anImport, Synonyms synonyms, StepBudget budget) {
    imports = Lists.append(imports, anImport);
    if (widestImport == null || anImport.visibility().within(widestImport)) {
      widestImport = anImport.visibility();
    }
    Reference one = anImport.importedMember();
    if (one == null || anImport instanceof LibraryElement) {
      wildcardImports = Lists.append(wildcardImports, anImport);
      return;
    }
    memberImports = memberImports.isEmpty() ? new HashMap<>() : memberImports;
    for (String name : synonyms.ofMemberNamed(Objects.requireNonNull(one.last()).text())) {
      budget.spend(4);
      put(memberImports, name, anImport);
    }
  }

  private static void put(Map<String, List<Element>> map, @Nullable String name, Element member) {
    if (name != null) {
      map.put(name, Lists.append(map.getOrDefault(name, List.of()), member));
    }
  }
}
