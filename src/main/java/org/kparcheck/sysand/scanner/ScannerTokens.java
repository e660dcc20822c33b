package org.kparcheck.sysand.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The tokens of a source as the client's symbol scanner sees them, one at a time. */
final class ScannerTokens {
  enum Kind {
    WORD,
    QUOTED_NAME,
    STRING,
    SYMBOL,
    SPACE,
    COMMENT,
    /** A quote or comment that is still open at the end of the file. */
    UNTERMINATED,
    END
  }

  private static final String PUNCTUATION = "()[]{};,.";
  private static final boolean[] MATTERS_IN_BODY = new boolean[256];

  static {
    for (char c : "{}/\"'".toCharArray()) {
      MATTERS_IN_BODY[c] = true;
    }
  }

  private final byte[] text;
  private Kind kind = Kind.SPACE;
  private int start;
  private int end;
  private int firstRunOn = -1;

  ScannerTokens(byte[] text) {
    this.text = text;
  }

  Kind kind() {
    return kind;
  }

  int start() {
    return start;
  }

  String text() {
    return new String(text, start, end - start, UTF_8);
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && end - start == symbol.length() && has(start, symbol);
  }

  /** The first backslash after which the client reads on where the language stops, or -1. */
  int firstRunOn() {
    return firstRunOn;
  }

  void next() {
    start = end;
    if (start == text.length) {
      kind = Kind.END;
      return;
    }
    int c = codePoint(start);
    if (c == '"' || c == '\'' || startsComment(start)) {
      end = endOfEnclosed(start);
      kind = c == '"' ? Kind.STRING : c == '\'' ? Kind.QUOTED_NAME : Kind.COMMENT;
      if (end < 0) {
        kind = Kind.UNTERMINATED;
        end = text.length;
      }
      return;
    }
    kind = kindStartedBy(c);
    end = after(start);
    if (has(start, "::")) {
      end++;
    } else if (PUNCTUATION.indexOf(c) < 0 && "<>=".indexOf(c) < 0) {
      while (end < text.length && continues(c, end)) {
        end = after(end);
      }
    }
  }

  /** From an opening brace to its partner; false if there is none. Most of a file passes here. */
  boolean skipBody() {
    byte[] bytes = text;
    int depth = 1;
    int at = end;
    while (at >= 0 && at < bytes.length) {
      byte b = bytes[at];
      if (!MATTERS_IN_BODY[b & 0xFF] || (b == '/' && !startsComment(at))) {
        at++;
      } else if (b == '{' || b == '}') {
        depth += b == '{' ? 1 : -1;
        at++;
        if (depth == 0) {
          end = at;
          return true;
        }
      } else {
        at = endOfEnclosed(at);
      }
    }
    return false;
  }

  private int endOfEnclosed(int from) {
    if (text[from] != '/') {
      return endOfQuote(from);
    } else if (has(from, "/*") || has(from, "//*")) {
      return endOfBlockComment(from + (text[from + 1] == '*' ? 2 : 3));
    }
    int at = from;
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    return at;
  }

  // Any backslash before the closing mark hides it from the client, even one that is escaped.
  private int endOfQuote(int from) {
    for (int at = from + 1; at < text.length; at++) {
      if (text[at] == text[from]) {
        int backslashes = 0;
        while (text[at - 1 - backslashes] == '\\') {
          backslashes++;
        }
        if (backslashes == 0) {
          return at + 1;
        } else if (backslashes % 2 == 0 && firstRunOn < 0) {
          firstRunOn = at - 1;
        }
      }
    }
    return -1;
  }

  private int endOfBlockComment(int from) {
    byte[] bytes = text;
    for (int at = from + 1; at < bytes.length; at++) {
      if (bytes[at] == '/' && bytes[at - 1] == '*') {
        if (bytes[at - 2] != '\\') {
          return at + 1;
        } else if (firstRunOn < 0) {
          firstRunOn = at - 2;
        }
      }
    }
    return -1;
  }

  private static Kind kindStartedBy(int c) {
    if (isDigit(c) || c == '_' || Character.isAlphabetic(c)) {
      return Kind.WORD;
    }
    boolean space = (c >= '\t' && c <= '\r') || c == 0x85 || Character.isSpaceChar(c);
    return space ? Kind.SPACE : Kind.SYMBOL;
  }

  private boolean continues(int first, int at) {
    int c = codePoint(at);
    if (kind == Kind.WORD) {
      return isDigit(first)
          ? isDigit(c)
          : Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }
    return kindStartedBy(c) == kind
        && PUNCTUATION.indexOf(c) < 0
        && c != '"'
        && c != '\''
        && !startsComment(at);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private boolean startsComment(int at) {
    return text[at] == '/' && at + 1 < text.length && (text[at + 1] == '/' || text[at + 1] == '*');
  }

  private boolean has(int at, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (at + i >= text.length || text[at + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int codePoint(int at) {
    return text[at] >= 0 ? text[at] : new String(text, at, after(at) - at, UTF_8).codePointAt(0);
  }

  private int after(int at) {
    int next = at + 1;
    while (next < text.length && (text[next] & 0xC0) == 0x80) {
      next++;
    }
    return next;
  }
}
