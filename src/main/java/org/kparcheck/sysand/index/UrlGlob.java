package org.kparcheck.sysand.index;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * The client's URL patterns: {@code ?}, {@code *}, {@code **}, {@code [a-z]}, {@code [!a]}, {@code
 * {a,b}} and a backslash that escapes. The JDK's globs match only paths of a file system.
 */
final class UrlGlob {
  private static final String ESCAPE_OR_CLASS = "\\\\.|\\[[!^]?]?[^]]*]";
  private static final Pattern CHOICE_TOKEN = Pattern.compile(ESCAPE_OR_CLASS + "|[{,}]");
  private static final Pattern TOKEN =
      Pattern.compile(ESCAPE_OR_CLASS + "|(?<=^|/)\\*\\*/|\\*\\*|.", Pattern.DOTALL);

  private UrlGlob() {}

  /** The patterns without braces that together match the same. */
  static List<String> alternatives(String glob) {
    List<String> choices = new ArrayList<>();
    int depth = 0;
    int open = 0;
    int start = 0;
    for (Matcher token = CHOICE_TOKEN.matcher(glob); token.find(); ) {
      String text = token.group();
      if (text.equals("{") && depth++ == 0) {
        open = token.start();
        start = token.end();
      } else if (depth == 1 && (text.equals(",") || text.equals("}"))) {
        choices.add(glob.substring(start, token.start()));
        start = token.end();
      }
      if (text.equals("}") && depth > 0 && --depth == 0) {
        String before = glob.substring(0, open);
        String after = glob.substring(token.end());
        return choices.stream().flatMap(c -> alternatives(before + c + after).stream()).toList();
      }
    }
    return List.of(glob);
  }

  /** Takes one of the {@link #alternatives}. A malformed pattern matches nothing. */
  static boolean matches(String glob, String text) {
    String regex =
        TOKEN.matcher(glob).results().map(t -> regexOf(t.group())).collect(Collectors.joining());
    try {
      return text.matches(regex);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  private static String regexOf(String token) {
    return switch (token) {
      case "**/" -> "(?:.*/)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default ->
          token.length() > 1 && token.startsWith("[")
              ? classOf(token.substring(1, token.length() - 1))
              : Pattern.quote(token.startsWith("\\") ? token.substring(1) : token);
    };
  }

  private static String classOf(String members) {
    boolean negated = members.startsWith("!") || members.startsWith("^");
    String listed = negated ? members.substring(1) : members;
    return (negated ? "[^" : "[") + listed.replaceAll("[\\\\\\[\\]&^]", "\\\\$0") + "]";
  }
}
