package org.kparcheck.language.advice.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Keyword;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Featuring;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Walk;

/**
 * What a definition's name, its body and its uses in its file say about the kind that it is meant
 * to be.
 */
final class DefinitionEvidence {
  private final SemanticModel model;

  private final Map<Root, FileUses> usesByFile = new HashMap<>();

  DefinitionEvidence(SemanticModel model) {
    this.model = model;
  }

  /** Whether the definition is likelier to have the wrong keyword than a usage with this one is. */
  boolean suggests(Element definition, Keyword keyword) {
    // Values and parts are so often confused that only the definition itself tells which is wrong.
    boolean usesAgree =
        keyword != Keyword.PART
            && keyword != Keyword.ITEM
            && definition.kind() != Kind.ITEM_DEFINITION
            && uses(definition).size() > 1
            && typesOnly(definition, keyword);
    return usesAgree || looksLike(definition, keyword);
  }

  boolean isUsedAsDeclared(Element definition) {
    return uses(definition).stream()
        .anyMatch(
            use -> {
              Keyword keyword = keywordOf(use);
              return use.kind() == definition.kind()
                  || (keyword != null && keyword.fits(definition));
            });
  }

  /** Whether its file uses a usage as a type, and never as a feature. */
  boolean isUsedOnlyAsType(Element usage) {
    FileUses file = usesIn(usage);
    return file.byType.containsKey(usage) && !file.features.contains(usage);
  }

  /** Whether it has uses, and all are declared with one keyword. */
  boolean typesOnly(Element definition, Keyword keyword) {
    List<Element> uses = uses(definition);
    return !uses.isEmpty() && uses.stream().allMatch(use -> keywordOf(use) == keyword);
  }

  /** What flows or is accepted counts as an item. */
  private static @Nullable Keyword keywordOf(Element use) {
    return isPayload(use) ? Keyword.ITEM : Keyword.declaring(use.kind());
  }

  static boolean isPayload(Element use) {
    Element owner = use.owner();
    return use.is(Kind.PAYLOAD_FEATURE)
        || (use.isParameter() && owner != null && owner.is(Kind.ACCEPT_ACTION_USAGE));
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

  /** The usages and the classifiers in its file that name it as their type or supertype. */
  List<Element> uses(Element definition) {
    return usesIn(definition).byType.getOrDefault(definition, List.of());
  }

  private FileUses usesIn(Element element) {
    return usesByFile.computeIfAbsent(
        Objects.requireNonNull(element.root()),
        root -> {
          FileUses uses = new FileUses();
          uses.walk(root);
          return uses;
        });
  }

  private final class FileUses extends Walk {
    /** The usages that each type types, and the classifiers that specialize it. */
    final Map<Element, List<Element>> byType = new HashMap<>();

    /** What the file subsets, connects or takes a value from. */
    final Set<Element> features = new HashSet<>();

    @Override
    protected void element(Element element) {
      Element type =
          model.target(element, element.is(Kind.FEATURE) ? Link.TYPING : Link.SUBCLASSIFICATION);
      if (type != null
          && (element.is(Kind.CLASSIFIER) || keywordOf(element) != null || element.is(Kind.STEP))) {
        byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(element);
      }
      for (Reference reference : element.references()) {
        if (reference.link().isSubsetting()) {
          addFeature(model.target(element, reference));
        }
      }
    }

    @Override
    protected void expression(Element holder, Expression expression) {
      if (expression.form() == Expression.Form.REFERENCE) {
        addFeature(model.target(holder, expression));
      }
    }

    private void addFeature(@Nullable Element feature) {
      if (feature != null) {
        features.add(Featuring.head(feature));
      }
    }
  }
}
