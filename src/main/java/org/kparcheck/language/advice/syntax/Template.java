package org.kparcheck.language.advice.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Name;

/** The right side of a row of {@code habits.txt}, which describes the notation. */
final class Template {
  private static final Pattern LABEL =
      Pattern.compile("( ?)\\b([A-Z]{2,}\\d?)\\b(?:\\.(text|name|conjunct|factor)\\b)?");

  private static final Pattern WEAKER_THAN_AND = Pattern.compile("\\b(or|xor|implies|if)\\b|[|?]");
  private static final Pattern OPERATOR = Pattern.compile("[^\\w.:' \\[\\]]");

  private Template() {}

  /** Null where a capture cannot take the form that is asked for. */
  static @Nullable String fill(String template, TokenPattern.Match match, Site site) {
    StringBuilder text = new StringBuilder();
    Matcher label =
        LABEL.matcher(template.replace("⏎", "\n" + site.tokens.indentation(match.from())));
    while (label.find()) {
      String captured =
          label.group(2).equals("PREDECESSOR")
              ? predecessor(site)
              : match.captures().get(label.group(2));
      String value =
          captured == null || label.group(3) == null ? captured : convert(captured, label.group(3));
      if (value == null) {
        return null;
      }
      label.appendReplacement(
          text, Matcher.quoteReplacement(value.isEmpty() ? "" : label.group(1) + value));
    }
    return label.appendTail(text).toString().strip();
  }

  private static @Nullable String predecessor(Site site) {
    return site.predecessor == null ? null : Quoting.spell(site.predecessor, site.language());
  }

  private static @Nullable String convert(String captured, String form) {
    boolean hasQuotes =
        captured.length() > 1 && (captured.startsWith("\"") || captured.startsWith("'"));
    String inner =
        hasQuotes && captured.endsWith(captured.substring(0, 1))
            ? captured.substring(1, captured.length() - 1)
            : captured;
    if (inner.isBlank()) {
      return null;
    }
    return switch (form) {
      case "text" -> inner.contains("*/") ? null : inner.replace("\\\"", "\"").strip();

      case "name" ->
          Name.isBasic(inner) && !hasQuotes
              ? inner
              : "'" + inner.replace("\\'", "'").replace("'", "\\'") + "'";
      case "conjunct" -> WEAKER_THAN_AND.matcher(captured).find() ? "(" + captured + ")" : captured;
      default -> OPERATOR.matcher(captured).find() ? "(" + captured + ")" : captured;
    };
  }
}
