package org.kparcheck.language.resolve;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/** A namespace's own members by name, and its imports. Building it resolves nothing. */
final class MemberIndex {
  private static final int FEW_NAMES = 4;
  private static final int MANY_IMPORTS = 64;
  private static final String ANY_NAME = Reference.GLOBAL;
  private static final MemberIndex EMPTY = new MemberIndex();

  private final Map<String, List<Element>> byName = new HashMap<>();
  private List<Element> imports = List.of();
  private List<Element> filters = List.of();
  private @Nullable Map<String, List<Element>> importsByName;
  private boolean passesImportsOn;
  private @Nullable NameSieve sieve;
  private @Nullable Map<String, Imports.Found> importedInside;
  private @Nullable Map<String, Imports.Found> importedOutside;

  static MemberIndex of(Element namespace) {
    if (namespace.memo() instanceof Memo known && known.index != null) {
      return known.index;
    }
    Items<Element> members = namespace.members();
    if (members.isEmpty()
        || (members.size() == 1 && members.get(0).is(Kind.COMMENT) && !members.get(0).isNamed())) {
      return EMPTY;
    }
    MemberIndex index = new MemberIndex();
    for (int i = 0; i < members.size(); i++) {
      index.add(members.get(i));
    }
    boolean isEmpty = index.byName.isEmpty() && index.imports.isEmpty();
    Memo.of(namespace).index = isEmpty ? EMPTY : index;
    return index;
  }

  /** The reference from which an unnamed feature takes its name ({@code namingFeature}). */
  static @Nullable Reference namingReference(Element feature) {
    if (feature.isNamed() || !feature.is(Kind.FEATURE)) {
      return null;
    }
    if (feature.is(Kind.PERFORM_ACTION_USAGE)
        || feature.role() == Role.VARIANT
        || feature.role().isRequirementConstraint()
        || feature.role() == Role.RENDERING) {
      Reference referenced = feature.reference(Link.REFERENCE_SUBSETTING);
      if (referenced != null) {
        return referenced;
      }
    }
    return feature.reference(Link.REDEFINITION);
  }

  List<Element> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** Adds the names that a subtype could get from here. */
  void addNamesTo(NameSieve names) {
    if (passesImportsOn) {
      names.addEverything();
    } else if (byName.size() > FEW_NAMES) {
      if (sieve == null) {
        sieve = new NameSieve();
        addEach(sieve);
      }
      names.addAll(sieve);
    } else if (!byName.isEmpty()) {
      addEach(names);
    }
  }

  private void addEach(NameSieve names) {
    for (String name : byName.keySet()) {
      names.add(name);
    }
  }

  List<Element> imports() {
    return imports;
  }

  /**
   * The imports to try first for a name. Among very many, one that names another member is left to
   * the thorough search, which also finds that member by its second name.
   */
  List<Element> importsFor(String name) {
    if (imports.size() <= MANY_IMPORTS) {
      return imports;
    }
    if (importsByName == null) {
      importsByName = new HashMap<>();
      for (Element anImport : imports) {
        Reference one =
            anImport.has(Flag.RECURSIVE) ? null : anImport.reference(Link.MEMBERSHIP_IMPORT);
        String key = one == null ? ANY_NAME : Objects.requireNonNull(one.last()).text();
        importsByName.put(key, append(importsByName.getOrDefault(key, List.of()), anImport));
      }
    }
    List<Element> wide = importsByName.getOrDefault(ANY_NAME, List.of());
    List<Element> named = importsByName.get(name);
    if (named == null) {
      return wide;
    }
    // A view, since thousands of searches may be pending, each with such a list.
    return new AbstractList<>() {
      @Override
      public Element get(int i) {
        return i < named.size() ? named.get(i) : wide.get(i - named.size());
      }

      @Override
      public int size() {
        return named.size() + wide.size();
      }
    };
  }

  /** The conditions that every imported member must meet. */
  List<Element> filters() {
    return filters;
  }

  /** Whether any import is seen from outside the namespace or by its subtypes. */
  boolean passesImportsOn() {
    return passesImportsOn;
  }

  /** Earlier answers about the imports, as seen from inside or by the public. */
  Map<String, Imports.Found> imported(boolean inside) {
    if (importedInside == null || importedOutside == null) {
      importedInside = new HashMap<>();
      importedOutside = new HashMap<>();
    }
    return inside ? importedInside : importedOutside;
  }

  private void add(Element member) {
    if (member.is(Kind.IMPORT)) {
      imports = append(imports, member);
      passesImportsOn |= member.visibility() != Visibility.PRIVATE;
    } else if (member.role() == Role.FILTER) {
      filters = append(filters, member);
    } else if (member.isNamed()) {
      put(member.name(), member);
      if (!Objects.equals(member.name(), member.shortName())) {
        put(member.shortName(), member);
      }
    } else if (!(member instanceof LibraryElement)) {
      Reference naming = namingReference(member);
      Name borrowed = naming == null ? null : naming.last();
      put(borrowed == null ? null : borrowed.text(), member);
    }
  }

  private void put(@Nullable String name, Element member) {
    if (name != null) {
      byName.put(name, append(named(name), member));
    }
  }

  /** Nearly every list stays at one element, for which an immutable one is smallest. */
  static List<Element> append(List<Element> list, Element member) {
    if (list.isEmpty()) {
      return List.of(member);
    }
    List<Element> longer = list.size() == 1 ? new ArrayList<>(list) : list;
    longer.add(member);
    return longer;
  }
}
