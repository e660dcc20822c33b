package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;

/** What the models and the standard libraries declare under a name, in scope or not. */
final class DeclarationIndex {
  /** Of more namesakes than this none is a likely guess, so the rest are not kept. */
  static final int MOST_NAMESAKES = 16;

  private final SemanticModel model;
  private final Map<String, List<Element>> members = new HashMap<>();
  private final Map<String, List<Element>> features = new HashMap<>();
  private final Set<String> namedAsType = new HashSet<>();

  DeclarationIndex(SemanticModel model) {
    this.model = model;
    model.roots().forEach(this::collect);
  }

  private void collect(Element namespace) {
    for (Element member : namespace.members()) {
      if (member.has(Flag.STANDARD)) {
        continue;
      }
      boolean isFeature = member.owningType() != null && !Fit.isVariant(member);
      for (String name : Arrays.asList(member.name(), member.shortName())) {
        if (name != null) {
          List<Element> namesakes =
              (isFeature ? features : members).computeIfAbsent(name, absent -> new ArrayList<>(1));
          if (namesakes.size() < MOST_NAMESAKES) {
            namesakes.add(member);
          }
        }
      }
      for (Reference reference : member.references()) {
        Name last = reference.last();
        if (last != null && reference.link().inherits() && !reference.link().isSubsetting()) {
          namedAsType.add(last.text());
        }
      }
      collect(member);
    }
  }

  /** The models' members that a qualified name is the way to: all but the features of types. */
  List<Element> inModels(String name) {
    return members.getOrDefault(name, List.of());
  }

  Set<String> namesInModels() {
    return members.keySet();
  }

  /** The features of the models' types, which are reached with dots or by inheritance. */
  List<Element> features(String name) {
    return features.getOrDefault(name, List.of());
  }

  /** Whether any declaration is typed by, or specializes, something of this name. */
  boolean isNamedAsType(@Nullable String name) {
    return namedAsType.contains(name);
  }

  /** The library packages and their members of a name. Only the packages that have one are read. */
  List<Element> inLibrary(String name) {
    List<Element> found = new ArrayList<>();
    for (String path : model.libraryNameTable().packages(name)) {
      Element library = model.library(path);
      found.addAll(library == null ? List.of() : model.ownedMembers(library, name));
    }
    Element topLevel = model.libraryPackage(name);
    if (topLevel != null) {
      found.add(topLevel);
    }
    return found;
  }
}
