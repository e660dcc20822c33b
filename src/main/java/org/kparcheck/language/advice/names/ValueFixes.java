package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.text.Quoted;

/**
 * What reads as a name is meant as a literal: of an enumeration, a string, a Boolean or a bound.
 */
final class ValueFixes {
  private static final Map<String, String> LITERALS =
      ForeignNames.table(
          """
          true: true
          false: false
          null: null none nil undefined nothing
          *: inf infinity
          """);

  private static final Map<String, String> BOOLEANS =
      ForeignNames.table(
          """
          true: yes on
          false: no off
          """);

  private static final Set<String> UNBOUNDED =
      Set.of("n", "m", "many", "any", "inf", "infinity", "infinite", "unbounded", "unlimited");

  private final SuggestionContext context;
  private final SemanticModel model;

  ValueFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  List<Suggestion> suggest(Use use) {
    if (!use.followers().isEmpty()) {
      return List.of();
    }
    return switch (use.purpose()) {
      case BOUND -> use.isSimple() ? bound(use).stream().toList() : List.of();
      case FEATURE -> variants(use);
      case VALUE -> {
        List<Suggestion> variants = variants(use);
        yield variants.isEmpty() && use.isSimple() ? literal(use).stream().toList() : variants;
      }
      default -> List.of();
    };
  }

  private List<Suggestion> variants(Use use) {
    List<Suggestion> suggestions = new ArrayList<>();
    for (Element type : ExpectedType.of(model, use)) {
      if (type.is(Kind.ENUMERATION_DEFINITION) || type.has(Flag.VARIATION)) {
        // Other languages put the type into the literal: `LEAF_GREEN`.
        String prefix = type.name() + "_";
        if (use.text().regionMatches(true, 0, prefix, 0, prefix.length())) {
          String written = use.text().substring(prefix.length());
          Stream.of(written, written.toLowerCase(Locale.ROOT))
              .forEach(
                  name ->
                      suggestions.addAll(variant(use, type, new NearNames.Near(name, Cost.TYPO))));
        }
        List<NearNames.Near> names =
            model.ownedMembers(type, use.text()).isEmpty()
                ? context.nearNames().among(type, model.memberIndex(type)::names, use.text())
                : List.of(new NearNames.Near(use.text(), Cost.SAME_NAME));
        names.stream().limit(2).forEach(near -> suggestions.addAll(variant(use, type, near)));
      }
    }
    return suggestions;
  }

  private List<Suggestion> variant(Use use, Element type, NearNames.Near near) {
    boolean isCertain = near.cost() <= Cost.OTHER_CASE && !use.isQualified();
    return model.ownedMembers(type, near.name()).stream()
        .filter(Fit::isVariant)
        .flatMap(variant -> context.naming().qualified(use, variant, near.name()).stream())
        .map(
            text ->
                Suggestion.guess(
                        "write `" + text + "`", near.cost() - Cost.SAME_NAME, use.replace(text))
                    .certainIf(isCertain))
        .toList();
  }

  private Optional<Suggestion> literal(Use use) {
    String key = use.text().toLowerCase(Locale.ROOT);
    boolean isString = ExpectedType.is(model, use, "ScalarValues::String");
    boolean isQuoted = use.source().utf8()[use.start()] == '\'';
    String literal =
        ExpectedType.is(model, use, "ScalarValues::Boolean") && BOOLEANS.containsKey(key)
            ? BOOLEANS.get(key)
            : LITERALS.get(key);
    if (literal != null && !(isQuoted && isString)) {
      boolean isEvident = literal.equals(key) && !isQuoted && !isString;
      return Optional.of(
          Suggestion.guess(
                  "write `" + literal + "`",
                  isEvident ? Cost.WELL_KNOWN : Cost.FOREIGN,
                  use.replace(literal))
              .certainIf(isEvident));
    }
    boolean isUntyped =
        use.expressions().size() == 1
            && ExpectedType.of(model, use).stream()
                .noneMatch(type -> type.reference(Link.TYPING) != null);
    if (use.wrong() != null || !(isString || (isQuoted && isUntyped))) {
      return Optional.empty();
    }
    String written = use.source().text(use.start(), use.end());
    String inner = isQuoted ? written.substring(1, written.length() - 1) : written;
    String string =
        Pattern.compile("\\\\.|\"")
            .matcher(inner)
            .replaceAll(found -> found.group().equals("\"") ? "\\\\\"" : "$0");
    return Optional.of(
        Suggestion.guess(
                "a string has double quotes: write `\"" + Quoted.clip(string) + "\"`",
                isQuoted && isString ? Cost.OTHER_CASE + 1 : Cost.REDECLARED,
                use.replace("\"" + string + "\""))
            .certainIf(isQuoted && isString));
  }

  private Optional<Suggestion> bound(Use use) {
    Multiplicity bounds = Objects.requireNonNull(use.holder().multiplicity());

    return bounds.upper() == use.expression(0) && UNBOUNDED.contains(Similarity.key(use.text()))
        ? Optional.of(Suggestion.guess("write `*` for any number", Cost.FOREIGN, use.replace("*")))
        : Optional.empty();
  }
}
