package org.kparcheck.language.resolve;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.model.Element;
import org.kparcheck.language.model.Expression;
import org.kparcheck.language.model.Link;
import org.kparcheck.language.model.Reference;
import org.kparcheck.language.model.Root;

/**
 * The names that any import could bring. The name of a top-level package is seldom one, yet each
 * import of it would seek it through all other imports first: quadratic time where they form a web.
 */
final class ImportableNames {
  /** And one for each byte of the models, since collecting reads them all, and every library. */
  private static final int IMPORTS_BEFORE_COLLECTING = 200_000;

  private final Model model;
  private @Nullable Set<String> names;

  ImportableNames(Model model) {
    this.model = model;
  }

  /** False only where no quick search of imports finds the name. */
  boolean mayInclude(String name, long importsFollowed) {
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
    return collector.names;
  }

  private static final class Collector extends Walk {
    final Set<String> names = new HashSet<>();

    @Override
    protected void element(Element element) {
      names.addAll(MemberIndex.of(element).names());
      Reference imported = element.reference(Link.MEMBERSHIP_IMPORT);
      if (imported != null) {
        names.add(Objects.requireNonNull(imported.last()).text());
      }
      // Imported by one of its names, even a top-level element goes by the other too.
      if (element.shortName() != null) {
        names.add(element.name());
        names.add(element.shortName());
      }
    }

    @Override
    protected void expression(Element holder, Expression expression) {}
  }
}
