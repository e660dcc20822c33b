package org.kparcheck.language.advice.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The right side of a row of {@code habits.txt}, which describes the notation. */
final class Template {
  private static final Pattern LABEL = Pattern.compile("( ?)\\b([A-Z]{2,}\\d?)\\b(?:\\.([a-z]+))?");
  private static final Pattern WEAKER_THAN_AND = Pattern.compile("\\b(or|xor|implies|if)\\b|[|?]");

  private Template() {}

  /** Null where a capture cannot take the form that is asked for. */
  static @Nullable String fill(String template, TokenPattern.Match match, Site site) {
    StringBuilder text = new StringBuilder();
    Matcher label =
        LABEL.matcher(template.replace("⏎", "\n" + site.tokens.indentation(match.from())));
    while (label.find()) {
      String value =
          label.group(2).equals("PREDECESSOR")
              ? site.predecessor
              : match.captures().get(label.group(2));
      value = value == null || label.group(3) == null ? value : convert(value, label.group(3));
      if (value == null) {
        return null;
      }
      label.appendReplacement(
          text, Matcher.quoteReplacement((value.matches("[;,]?") ? "" : label.group(1)) + value));
    }
    return label.appendTail(text).toString().strip();
  }

  private static @Nullable String convert(String captured, String form) {
    String inner =
        captured.replaceFirst("(?s)^([\"'])(.*)\\1$", "$2").replaceAll("\\\\([\"'])", "$1");
    return switch (form) {
      case "text" -> inner.isBlank() || inner.contains("*/") ? null : inner.strip();
      case "name" -> inner.isBlank() ? null : Quoting.quote(inner);
      case "members" -> captured.matches("[\\w ]+") ? captured.replaceAll(" +", "; ") + ";" : null;
      case "conjunct" -> WEAKER_THAN_AND.matcher(captured).find() ? "(" + captured + ")" : captured;
      default -> captured.matches("[\\w.:]+( ?\\[.*])?") ? captured : "(" + captured + ")";
    };
  }
}
