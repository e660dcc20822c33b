package org.kparcheck.finding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * What a rule is for, read on demand from the Markdown file beside the rule's class.
 *
 * @param summary the first paragraph, on one line
 * @param text the whole explanation, in Markdown
 */
public record Explanation(String summary, String text) {
  /** Reads the explanation of a rule. */
  public static Explanation of(RuleId rule) {
    String name = rule.id().substring(rule.group().length());
    String resource = "/org/kparcheck/" + folder(rule) + name + ".md";
    try (InputStream in = Explanation.class.getResourceAsStream(resource)) {
      String text =
          new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8)
              .replace("\r\n", "\n")
              .strip();
      int end = text.indexOf("\n\n");
      return new Explanation((end < 0 ? text : text.substring(0, end)).replace('\n', ' '), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String folder(RuleId rule) {
    if (!rule.group().equals("lint")) {
      return "rules/" + rule.group();
    }
    return rule.scope() == RuleId.Scope.MODELS ? "language/lint" : "rules/release";
  }
}
