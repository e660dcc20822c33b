package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/**
 * The names that any import could bring. The name of a package is often none of them, yet each
 * import of it would seek it through all other imports first: quadratic time where they form a web.
 */
final class ImportableNames {
  /** And one for each byte of the models, since collecting reads them all, and every library. */
  private static final int IMPORTS_BEFORE_COLLECTING = 200_000;

  private final Model model;
  private @Nullable Set<String> names;
  private long importsFollowed;

  ImportableNames(Model model) {
    this.model = model;
  }

  void countFollowedImport() {
    importsFollowed++;
  }

  /** False only where no quick search of imports finds the name. */
  boolean mayInclude(String name) {
    if (names == null && importsFollowed >= IMPORTS_BEFORE_COLLECTING + model.bytes) {
      names = collect();
    }
    return names == null || names.contains(name);
  }

  private Set<String> collect() {
    Collector collector = new Collector();
    for (Root root : model.global.roots()) {
      root.members().forEach(collector::walk);
    }
    for (String library : model.global.libraryNames()) {
      collector.walk(Objects.requireNonNull(model.global.libraryPackage(library)));
    }
    for (Element namespace : collector.namespaces) {
      if (collector.mayBeImported(namespace)) {
        collector.names.addAll(MemberIndex.of(namespace).names());
      }
    }
    return collector.names;
  }

  private static final class Collector extends Walk {
    final Set<String> names = new HashSet<>();
    final List<Element> namespaces = new ArrayList<>();

    /** The last segment of each import and alias. */
    private final Set<String> targets = new HashSet<>();

    /** A type may also be inherited from, and the library's imports name their targets by path. */
    boolean mayBeImported(Element namespace) {
      for (Element at = namespace; at != null; at = at.owner()) {
        if (at.is(Kind.TYPE)
            || at.has(Flag.STANDARD)
            || at instanceof LibraryElement
            || targets.contains(at.name())
            || targets.contains(at.shortName())) {
          return true;
        }
      }
      return false;
    }

    @Override
    protected void element(Element element) {
      if (!element.members().isEmpty()) {
        namespaces.add(element);
      }
      if (element.is(Kind.IMPORT) || element.is(Kind.MEMBERSHIP)) {
        for (Reference reference : element.references()) {
          String target = Objects.requireNonNull(reference.last()).text();
          targets.add(target);
          if (reference.link() == Link.MEMBERSHIP_IMPORT) {
            names.add(target);
          }
        }
      }
      // Imported by one of its names, an element goes by the other too.
      if (element.shortName() != null) {
        names.add(element.name());
        names.add(element.shortName());
      }
    }

    @Override
    protected void expression(Element holder, Expression expression) {}
  }
}
