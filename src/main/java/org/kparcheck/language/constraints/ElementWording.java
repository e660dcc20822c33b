package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Root;

/** How messages speak of elements: by the names and the keywords that the author wrote. */
abstract class ElementWording {
  private static final int MOST_NAMES = 4;

  final SemanticModel model;

  ElementWording(SemanticModel model) {
    this.model = model;
  }

  /** The element at fault: "`spout`", or "this port". */
  final String name(Element element) {
    return isNameless(element) ? "this " + noun(element) : model.describe(element);
  }

  /** The same with a noun of its own: "the end `spout`", or "this end". */
  final String the(String noun, Element element) {
    return isNameless(element) ? "this " + noun : "the " + noun + " " + name(element);
  }

  /** The owner of the element at fault: "`spout`", or "the enclosing port". */
  final String enclosing(Element owner) {
    return isNameless(owner) && owner.owner() != null
        ? "the enclosing " + noun(owner)
        : name(owner);
  }

  /** An element that stands elsewhere: "`spout`", or "an unnamed port". */
  final String other(Element element) {
    return isNameless(element) ? "an unnamed " + noun(element) : name(element);
  }

  /** What a feature subsets or redefines, with its owner where the two have one name. */
  final String general(Element general, Element feature) {
    Element owner = general.owner();
    return owner != null && name(general).equals(name(feature))
        ? name(general) + " of " + other(owner)
        : other(general);
  }

  /** "`Spout` is a port definition". */
  final String isA(Element element) {
    String noun = roleNoun(element);
    return (isNameless(element) ? "this" : name(element))
        + " is "
        + (noun == null ? element.kind().aNoun() : withArticle(noun));
  }

  final String names(List<Element> elements) {
    List<String> names =
        new ArrayList<>(elements.stream().limit(MOST_NAMES).map(this::other).toList());
    String last = elements.size() > names.size() ? "others" : names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  static String keyword(Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT);
  }

  static String withArticle(String noun) {
    return ("aeio".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  private static String noun(Element element) {
    String ofRole = roleNoun(element);
    if (ofRole != null) {
      return ofRole;
    }
    if (element instanceof Root) {
      return "file";
    }
    if (element.has(Flag.END)) {
      return "end";
    }
    return switch (element.kind()) {
      case USAGE, REFERENCE_USAGE -> element.isParameter() ? "parameter" : "usage";
      case SATISFY_REQUIREMENT_USAGE -> "`satisfy`";
      case ASSERT_CONSTRAINT_USAGE -> "`assert`";
      case PERFORM_ACTION_USAGE -> "`perform`";
      case EXHIBIT_STATE_USAGE -> "`exhibit`";
      case INCLUDE_USE_CASE_USAGE -> "`include`";
      default -> element.kind().noun().replace(" usage", "");
    };
  }

  /** Where the author wrote a keyword for the role, and none for the kind. */
  private static @Nullable String roleNoun(Element element) {
    return switch (element.role()) {
      case SUBJECT, ACTOR, STAKEHOLDER, OBJECTIVE, TRIGGER, EFFECT ->
          element.role().name().toLowerCase(Locale.ROOT);
      case ENTRY -> "entry action";
      case DO -> "do action";
      case EXIT -> "exit action";
      case RESULT_EXPRESSION -> "result expression";
      default ->
          element.has(Flag.MESSAGE)
              ? "message"
              : element.is(Kind.PAYLOAD_FEATURE) ? "payload" : null;
    };
  }

  /** A name that only an implied redefinition of a library feature gives does not count. */
  private boolean isNameless(Element element) {
    model.spend(element.references().size());
    if (element instanceof FeatureChain || element.isNamed()) {
      return false;
    }
    boolean isWritten =
        element.reference(Link.REDEFINITION) != null
            || (element.reference(Link.REFERENCE_SUBSETTING) != null
                && !element.has(Flag.IMPLICIT));
    return model.name(element) == null
        || (!isWritten && !element.isStandard() && model.namer(element).isStandard());
  }
}
