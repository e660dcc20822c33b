package org.kparcheck.metadata.value;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.Quoted;

/**
 * An SPDX license expression, as strictly as the client reads it: ids in their exact case and not
 * deprecated, operators all upper or all lower case. Precedence changes neither the verdict nor the
 * files needed, so one pass with a bracket count is enough, at any depth.
 */
public final class LicenseExpression {
  private enum After {
    OPERATOR,
    LISTED_LICENSE,
    OTHER_LICENSE,
    WITH,
    COMPLETE_TERM
  }

  private final String text;
  private final Set<String> licenses = new LinkedHashSet<>();
  private final Set<String> exceptions = new LinkedHashSet<>();
  private final @Nullable String problem;
  private After state = After.OPERATOR;
  private int depth;

  private LicenseExpression(String text) {
    this.text = text;
    this.problem = read();
  }

  public static LicenseExpression parse(String text) {
    return new LicenseExpression(text);
  }

  /** The first thing that is wrong; null for a valid expression. */
  public @Nullable String problem() {
    return problem;
  }

  /** Each license, then each exception, that needs its text in {@code LICENSES/<stem>.txt}. */
  public List<String> stems() {
    Set<String> stems = new LinkedHashSet<>(licenses);
    stems.addAll(exceptions);
    return List.copyOf(stems);
  }

  private @Nullable String read() {
    String previous = "";
    int at = 0;
    while (at < text.length()) {
      if (isSpace(text.charAt(at))) {
        at++;
        continue;
      }
      int end = at;
      while (end < text.length() && (isIdChar(text.charAt(end)) || text.charAt(end) == ':')) {
        end++;
      }
      String word = text.substring(at, Math.max(end, text.offsetByCodePoints(at, 1)));
      String reason = word.equals("+") ? takePlus(previous, at) : take(word);
      if (reason != null) {
        return reason;
      }
      previous = word;
      at += word.length();
    }
    if (state == After.OPERATOR || state == After.WITH) {
      return previous.isEmpty() ? "it is empty" : "it ends after " + Quoted.of(previous);
    }
    return depth > 0 ? "a bracket is not closed" : null;
  }

  private @Nullable String take(String word) {
    if (state == After.OPERATOR) {
      return takeOperand(word);
    } else if (state == After.WITH) {
      if (!exceptions.contains(word)
          && !isReference(word, "AdditionRef-")
          && !SpdxList.has(SpdxList.Kind.EXCEPTION, word)) {
        return Quoted.of(word) + " is not an exception in SPDX License List " + SpdxList.version();
      }
      exceptions.add(word);
      state = After.COMPLETE_TERM;
    } else if (word.equals("AND") || word.equals("and") || word.equals("OR") || word.equals("or")) {
      state = After.OPERATOR;
    } else if (word.equals("WITH") || word.equals("with")) {
      if (state == After.COMPLETE_TERM) {
        return "WITH must follow a single license";
      }
      state = After.WITH;
    } else if (word.equals(")") && depth > 0) {
      depth--;
      state = After.COMPLETE_TERM;
    } else {
      return "expected AND, OR or WITH before " + Quoted.of(word);
    }
    return null;
  }

  private @Nullable String takeOperand(String word) {
    if (word.equals("(")) {
      depth++;
      return null;
    } else if (isReference(word, "LicenseRef-")) {
      state = After.OTHER_LICENSE;
    } else if (licenses.contains(word) || isListed(word)) {
      state = After.LISTED_LICENSE;
    } else if (SpdxList.has(SpdxList.Kind.DEPRECATED_LICENSE, word)) {
      return describe(word) + " is a deprecated id";
    } else {
      return describe(word) + " is not an id in SPDX License List " + SpdxList.version();
    }
    licenses.add(word);
    return null;
  }

  private String describe(String word) {
    return word.equals(text) ? "it" : Quoted.of(word);
  }

  private @Nullable String takePlus(String license, int at) {
    if (state != After.LISTED_LICENSE || isSpace(text.charAt(at - 1))) {
      return "\"+\" must directly follow a listed license";
    } else if (isGnu(license)) {
      return "a GNU license takes \"-or-later\" rather than \"+\"";
    }
    state = After.OTHER_LICENSE;
    return null;
  }

  /** The client also takes NOASSERTION, and the GFDL variants without "-only". */
  private static boolean isListed(String id) {
    return SpdxList.has(SpdxList.Kind.LICENSE, id)
        || id.equals("NOASSERTION")
        || (id.endsWith("-invariants") && SpdxList.has(SpdxList.Kind.LICENSE, id + "-only"));
  }

  private static boolean isGnu(String id) {
    return Stream.of("GPL-", "LGPL-", "AGPL-", "GFDL-").anyMatch(id::startsWith);
  }

  private static boolean isReference(String word, String prefix) {
    int local = word.startsWith("DocumentRef-") ? word.indexOf(':') + 1 : 0;
    return word.startsWith(prefix, local) && word.indexOf(':', local) < 0;
  }

  private static boolean isIdChar(char c) {
    return Ascii.isAlphanumeric(c) || c == '-' || c == '.';
  }

  /** Unicode's White_Space property. */
  private static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0x85 || Character.isSpaceChar(c);
  }
}
