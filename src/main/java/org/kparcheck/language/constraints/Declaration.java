package org.kparcheck.language.constraints;

import java.util.List;
import java.util.Map;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Source;

/** The tokens that declare an element, up to its body, and the changes that fixes make to them. */
final class Declaration {
  /** The words that may stand before a declaration's keyword, in the order of the grammars. */
  private static final List<String> PREFIXES =
      List.of(
          "then",
          "public",
          "private",
          "protected",
          "variant",
          "return",
          "member",
          "end",
          "in",
          "out",
          "inout",
          "derived",
          "abstract",
          "variation",
          "composite",
          "portion",
          "constant",
          "var",
          "const",
          "ref",
          "individual");

  private final Element element;
  private final Tokens tokens;
  private final Source source;
  private final int first;

  /** The name, or the first token where there is none. */
  private final int anchor;

  /** The semicolon or brace after the declaration. */
  private final int end;

  Declaration(Element element, Tokens tokens) {
    this.element = element;
    this.tokens = tokens;
    this.source = tokens.source();
    this.anchor = tokens.indexAt(element.start());
    this.first = tokens.memberStart(anchor);
    this.end = tokens.declarationEnd(anchor);
  }

  boolean has(String word) {
    return find(word) >= 0;
  }

  /** Replaces a keyword or a sign; {@code use case} counts as one word. */
  Change replace(String word, String replacement) {
    int at = find(word.equals("use case") ? "use" : word);
    return at < 0
        ? Change.NONE
        : Change.of(
            source,
            tokens.start(at),
            tokens.end(word.equals("use case") ? at + 1 : at),
            replacement);
  }

  /** Removes a word with the blanks after it, or before it at the end of the declaration. */
  Change remove(String word) {
    int at = find(word);
    if (at < 0) {
      return Change.NONE;
    }
    int start = at + 1 == end && isBlankAfter(at - 1) ? tokens.end(at - 1) : tokens.start(at);
    int stop = at + 1 < end && isBlankAfter(at) ? tokens.start(at + 1) : tokens.end(at);
    return Change.of(source, start, stop, "");
  }

  /** Puts one of the words that stand before the keyword in its place among the others. */
  Change addPrefix(String word) {
    Role role = element.role();
    if (element.has(Flag.IMPLICIT)
        || !(role == Role.FEATURE || role == Role.MEMBER || role == Role.VARIANT)) {
      return Change.NONE;
    }
    List<String> earlier = PREFIXES.subList(0, PREFIXES.indexOf(word));
    int at = first;
    while (earlier.contains(tokens.text(at))) {
      at++;
    }
    return Change.of(source, tokens.start(at), tokens.start(at), word + " ");
  }

  /**
   * Replaces the sign or keyword that introduces a reference or a value, where it is one of these.
   */
  Change replaceBefore(int offset, Map<String, String> replacements) {
    int at = tokens.indexAt(offset) - 1;
    while (tokens.kind(at) == Token.OPEN_PAREN) {
      at--;
    }
    String replacement = replacements.get(tokens.text(at));
    if (replacement == null) {
      return Change.NONE;
    }
    boolean isWord = Character.isLetter(replacement.charAt(0));
    String before = isWord && tokens.end(at - 1) == tokens.start(at) ? " " : "";
    String after = isWord && tokens.end(at) == tokens.start(at + 1) ? " " : "";
    return Change.of(source, tokens.start(at), tokens.end(at), before + replacement + after);
  }

  /** Adds to the end of the declaration, before its body. */
  Change append(String text) {
    return Change.of(source, tokens.end(end - 1), tokens.end(end - 1), " " + text);
  }

  /** Replaces the {@code ::} before a segment of a name by a dot. */
  Change dotBefore(Name segment) {
    return replaceBefore(segment.start(), Map.of("::", "."));
  }

  /** Puts another member before this one, on a line of its own if this one starts a line. */
  Change insertBefore(String member) {
    String separator = tokens.startsLine(first) ? lineEnd() + tokens.indentation(first) : " ";
    return Change.of(source, tokens.start(first), tokens.start(first), member + separator);
  }

  /** Moves this member before another, with the note at the end of its line. */
  Change moveBefore(Declaration other) {
    int last = tokens.memberEnd(anchor);
    if (tokens.startsLine(first) && tokens.startsLine(last + 1) && tokens.startsLine(other.first)) {
      int from = source.lineStart(tokens.start(first));
      int to = nextLine(tokens.end(last));
      int place = source.lineStart(tokens.start(other.first));
      if (to <= tokens.start(last + 1)
          && source.text(from, tokens.start(first)).isBlank()
          && source.text(place, tokens.start(other.first)).isBlank()
          && !source.text(tokens.end(last), to).contains("//*")) {
        return Change.of(source, from, to, "")
            .and(Change.of(source, place, place, source.text(from, to)));
      }
    }
    int from = isBlankAfter(first - 1) ? tokens.end(first - 1) : tokens.start(first);
    return Change.of(source, from, tokens.end(last), "")
        .and(other.insertBefore(source.text(tokens.start(first), tokens.end(last))));
  }

  /** The nearest occurrence before the name, since a transition also declares its effect. */
  private int find(String word) {
    for (int at = anchor; at >= first; at--) {
      if (tokens.text(at).equals(word)) {
        return at;
      }
    }
    for (int at = anchor + 1; at < end; at++) {
      if (tokens.text(at).equals(word)) {
        return at;
      }
    }
    return -1;
  }

  /** Whether nothing but blanks, and so no note or line end, lies between a token and the next. */
  private boolean isBlankAfter(int index) {
    return source
        .text(tokens.end(index), tokens.start(index + 1))
        .chars()
        .allMatch(c -> c == ' ' || c == '\t');
  }

  private String lineEnd() {
    int start = source.lineStart(tokens.start(first));
    return start >= 2 && source.utf8()[start - 2] == '\r' ? "\r\n" : "\n";
  }

  private int nextLine(int offset) {
    byte[] bytes = source.utf8();
    int at = offset;
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
    return Math.min(at + 1, bytes.length);
  }
}
