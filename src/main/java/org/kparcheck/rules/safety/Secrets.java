package org.kparcheck.rules.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds private keys and access tokens in text, and masks them. */
public final class Secrets {
  /**
   * One secret, in byte offsets.
   *
   * @param what such as "a GitHub token"
   * @param hiddenFrom where the part starts that no report may show
   */
  record Found(String what, int start, int hiddenFrom, int end) {}

  /**
   * A kind of token: its prefix, and then at least so many letters, digits and further characters.
   */
  private record TokenFormat(String what, String prefix, int shortest, String punctuation) {}

  private static final String PRIVATE_KEY = "a private key";
  private static final String SYSAND = "a Sysand Index token";
  private static final String GITHUB = "a GitHub token";
  private static final String SLACK = "a Slack token";

  private static final List<TokenFormat> FORMATS =
      List.of(
          new TokenFormat(SYSAND, "sysand_u_", 24, "_-"),
          new TokenFormat(SYSAND, "sysand_p_", 24, "_-"),
          new TokenFormat(GITHUB, "ghp_", 36, ""),
          new TokenFormat(GITHUB, "gho_", 36, ""),
          new TokenFormat(GITHUB, "ghu_", 36, ""),
          new TokenFormat(GITHUB, "ghs_", 36, ""),
          new TokenFormat(GITHUB, "ghr_", 36, ""),
          new TokenFormat(GITHUB, "github_pat_", 60, "_"),
          new TokenFormat("a GitLab token", "glpat-", 20, "_-"),
          new TokenFormat("an AWS access key", "AKIA", 16, ""),
          new TokenFormat("a Google API key", "AIza", 35, "_-"),
          new TokenFormat(SLACK, "xoxb-", 24, "-"),
          new TokenFormat(SLACK, "xoxp-", 24, "-"),
          new TokenFormat("an npm token", "npm_", 36, ""),
          new TokenFormat("a PyPI token", "pypi-AgE", 50, "_-"),
          new TokenFormat("a Stripe key", "sk_live_", 24, ""),
          new TokenFormat("an Anthropic API key", "sk-ant-", 40, "_-"),
          new TokenFormat("an OpenAI API key", "sk-proj-", 40, "_-"));

  private static final String DASHES = "-----";
  private static final String KEY_START = DASHES + "BEGIN ";
  private static final int LONGEST_KEY_LABEL = 40;
  private static final int LONGEST_KEY = 16 << 10;
  private static final int SHORTEST_KEY_LINE = 32;
  private static final int SHOWN_CHARACTERS = 4;

  /** For the first two bytes of a word, whether a secret can start with them. */
  private static final boolean[] STARTS = new boolean[1 << 14];

  static {
    for (TokenFormat format : FORMATS) {
      STARTS[format.prefix().charAt(0) << 7 | format.prefix().charAt(1)] = true;
    }
    STARTS['-' << 7 | 'B'] = true;
  }

  private Secrets() {}

  /** The text with a {@code *} for each byte of a secret but its first few; else the same array. */
  public static byte[] masked(byte[] text) {
    List<Found> secrets = scan(text, true);
    byte[] masked = secrets.isEmpty() ? text : Arrays.copyOf(text, text.length);
    for (Found secret : secrets) {
      for (int i = secret.hiddenFrom(); i < secret.end(); i++) {
        masked[i] = text[i] > ' ' ? (byte) '*' : text[i];
      }
    }
    return masked;
  }

  public static String masked(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    byte[] masked = masked(bytes);
    return Arrays.equals(bytes, masked) ? text : new String(masked, UTF_8);
  }

  static List<Found> in(byte[] text) {
    return scan(text, false);
  }

  /** Every run checks all text, so this makes one pass with one table look-up a byte. */
  private static List<Found> scan(byte[] text, boolean clippedToo) {
    List<Found> secrets = new ArrayList<>();
    boolean[] starts = STARTS;
    int pair = 0;
    for (int i = 0; i < text.length; i++) {
      pair = (pair << 7 | (text[i] & 0x7F)) & 0x3FFF;
      if (starts[pair]) {
        Found found =
            text[i] == 'B' ? keyAt(text, i - DASHES.length()) : tokenAt(text, i - 1, clippedToo);
        if (found != null) {
          if (found.what().equals(PRIVATE_KEY) || !isSample(text, found)) {
            secrets.add(found);
          }
          i = found.end() - 1;
          pair = 0;
        }
      }
    }
    return secrets;
  }

  private static @Nullable Found tokenAt(byte[] text, int start, boolean clippedToo) {
    if (!startsWord(text, start)) {
      return null;
    }
    for (TokenFormat format : FORMATS) {
      if (hasAt(text, start, format.prefix())) {
        int from = start + format.prefix().length();
        // A prefix of letters alone also turns up in Base64, so those tokens must fit exactly.
        boolean isExact = format.prefix().chars().allMatch(Character::isLetter);
        int limit = isExact ? Math.min(text.length, from + format.shortest() + 1) : text.length;
        int end = endOfRun(text, from, limit, format.punctuation());
        boolean goesOn =
            end - from > format.shortest() || hasAt(text, end, "+") || hasAt(text, end, "/");
        // A message cuts a long value short, and most of a token is still too much to show.
        boolean isClipped = clippedToo && end - from > SHOWN_CHARACTERS && hasAt(text, end, "...");
        return (end - from < format.shortest() && !isClipped) || (isExact && goesOn)
            ? null
            : new Found(format.what(), start, start + SHOWN_CHARACTERS, end);
      }
    }
    return null;
  }

  /** An escape ends a word too: {@code \n} in a string, or {@code %20} in an address. */
  private static boolean startsWord(byte[] text, int at) {
    return at == 0
        || !isAlphanumericOr("", text[at - 1])
        || (at >= 2 && text[at - 2] == '\\')
        || (at >= 3 && text[at - 3] == '%');
  }

  /** Whether a token is a placeholder, such as {@code ghp_xxxx...} or {@code your_token_here}. */
  private static boolean isSample(byte[] text, Found token) {
    int length = Math.min(16, token.end() - token.hiddenFrom());
    String end = new String(text, token.end() - length, length, ISO_8859_1);
    return end.matches("[xX0]+|.*EXAMPLE|[a-z]*([_-][a-z]*){2,}|[A-Z]*(_[A-Z]*){2,}");
  }

  /** A header alone is no key: documentation quotes it. */
  private static @Nullable Found keyAt(byte[] text, int start) {
    if (start < 0 || !hasAt(text, start, KEY_START)) {
      return null;
    }
    int label = start + KEY_START.length();
    int labelEnd = nextDashes(text, label, LONGEST_KEY_LABEL);
    if (!new String(text, label, labelEnd - label, ISO_8859_1).contains("PRIVATE KEY")) {
      return null;
    }
    int body = Math.min(text.length, labelEnd + DASHES.length());
    int limit = nextDashes(text, body, LONGEST_KEY);
    boolean hasBase64 = false;
    for (int at = body; at < limit && at < body + 200 && !hasBase64; at++) {
      int end = endOfRun(text, at, limit, "+/");
      hasBase64 = end - at >= SHORTEST_KEY_LINE;
      at = end;
    }
    return hasBase64 ? new Found(PRIVATE_KEY, start, body, limit) : null;
  }

  private static int nextDashes(byte[] text, int from, int longest) {
    int limit = Math.min(text.length, from + longest);
    int at = from;
    while (at < limit && !hasAt(text, at, DASHES)) {
      at++;
    }
    return at;
  }

  private static int endOfRun(byte[] text, int from, int limit, String punctuation) {
    int end = from;
    while (end < limit && isAlphanumericOr(punctuation, text[end])) {
      end++;
    }
    return end;
  }

  private static boolean isAlphanumericOr(String punctuation, byte c) {
    return c > 0 && (Character.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0);
  }

  private static boolean hasAt(byte[] text, int at, String prefix) {
    if (at + prefix.length() > text.length) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (text[at + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
