package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Root;

/**
 * What a definition's name, its body and its uses in its file say about the kind that it is meant
 * to be.
 */
final class DefinitionEvidence {
  private final SemanticModel model;

  /** For each file, the usages that each type types and the classifiers that specialize it. */
  private final Map<Root, Map<Element, List<Element>>> usesByFile = new HashMap<>();

  DefinitionEvidence(SemanticModel model) {
    this.model = model;
  }

  /** Whether the definition is likelier to have the wrong keyword than a usage with this one is. */
  boolean suggests(Element definition, Keyword keyword) {
    return !isUsedAsDeclared(definition)
        && (uses(definition).size() > 1 || looksLike(definition, keyword));
  }

  boolean isUsedAsDeclared(Element definition) {
    return uses(definition).stream()
        .anyMatch(
            use -> {
              Keyword keyword = Keyword.declaring(use.kind());
              return use.kind() == definition.kind()
                  || (keyword != null && keyword.fits(definition));
            });
  }

  boolean isUsedAsType(Element element) {
    return !uses(element).isEmpty();
  }

  /** Whether it has uses, and all are declared with one keyword. */
  boolean typesOnly(Element definition, Keyword keyword) {
    List<Element> uses = uses(definition);
    return !uses.isEmpty()
        && uses.stream().allMatch(use -> Keyword.declaring(use.kind()) == keyword);
  }

  boolean looksLike(Element definition, Keyword keyword) {
    String noun =
        keyword.text().substring(0, 1).toUpperCase(Locale.ROOT) + keyword.text().substring(1);
    if (Objects.requireNonNullElse(definition.name(), "").endsWith(noun)) {
      return true;
    }
    List<Element> features = Selection.ALL.ownedBy(definition);
    return switch (keyword) {
      case PORT, ACTION ->
          !definition.is(Kind.BEHAVIOR) && features.stream().anyMatch(Element::isParameter);
      case PART, ITEM ->
          features.stream()
              .anyMatch(
                  feature ->
                      feature.is(Kind.PORT_USAGE)
                          || (feature.is(Kind.ITEM_USAGE) && feature.isComposite()));
      case INTERFACE ->
          features.stream()
              .anyMatch(
                  feature -> feature.has(Flag.END) && model.specializes(feature, "Ports::Port"));
      default -> false;
    };
  }

  private List<Element> uses(Element definition) {
    return usesByFile
        .computeIfAbsent(
            Objects.requireNonNull(definition.root()),
            root -> {
              Map<Element, List<Element>> uses = new HashMap<>();
              collectUses(root, uses);
              return uses;
            })
        .getOrDefault(definition, List.of());
  }

  private void collectUses(Element element, Map<Element, List<Element>> uses) {
    Element type =
        model.target(element, element.is(Kind.FEATURE) ? Link.TYPING : Link.SUBCLASSIFICATION);
    if (type != null
        && (element.is(Kind.CLASSIFIER) || Keyword.declaring(element.kind()) != null)) {
      uses.computeIfAbsent(type, unused -> new ArrayList<>()).add(element);
    }
    for (Element member : element.members()) {
      collectUses(member, uses);
    }
  }
}
