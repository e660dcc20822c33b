package org.kparcheck.language.edit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;
import org.kparcheck.language.tree.TokenMap;

/**
 * Changes to the keywords and signs of one declaration. Each is {@link Change#NONE} where the
 * declaration lacks what it would change.
 */
public final class DeclarationEdits {
  /** The words that may stand before a declaration's keyword, in the order of the grammars. */
  private static final List<String> PREFIXES =
      List.of(
          ("then public private protected variant return member end in out inout derived abstract"
                  + " variation composite portion constant var const ref individual")
              .split(" "));

  private final Element element;
  private final Spans spans;
  private final Source source;
  private final TokenMap tokens;

  private DeclarationEdits(Element element) {
    this.element = element;
    spans = Spans.of(element);
    source = spans.source();
    tokens = spans.tokens();
  }

  /** Takes an element that a file declares. */
  public static DeclarationEdits of(Element element) {
    return new DeclarationEdits(element);
  }

  public boolean has(String word) {
    return find(word) != null;
  }

  /** Replaces a keyword or a sign; {@code use case} counts as one word. */
  public Change replace(String word, String replacement) {
    return replace(find(word), replacement);
  }

  /** Replaces a token, with a blank on each side where two words would otherwise meet. */
  public Change replace(@Nullable TextSpan token, String text) {
    if (token == null) {
      return Change.NONE;
    }
    boolean isWord = Character.isLetter(text.charAt(0));
    String before = isWord && isInWord(token.start() - 1) ? " " : "";
    String after = isWord && isInWord(token.end()) ? " " : "";
    return Change.replace(source, token, before + text + after);
  }

  public Change remove(String word) {
    return remove(find(word));
  }

  /** Removes tokens with the blanks after them, or those before them where no word follows. */
  public Change remove(@Nullable TextSpan span) {
    if (span == null) {
      return Change.NONE;
    }
    int next = Layout.pastBlanks(source, span.end());
    boolean isLast =
        span.end() >= spans.declaration().end() && !Layout.startsLine(source, span.start());
    if (isLast) {
      return Change.replace(source, Layout.beforeBlanks(source, span.start()), span.end(), "");
    }
    boolean joinsWords = isInWord(span.start() - 1) && isInWord(next);
    return Change.replace(source, span.start(), next, joinsWords ? " " : "");
  }

  /** Puts one of the words that stand before the keyword in its place among the others. */
  public Change addPrefix(String word) {
    Role role = element.role();
    if (element.has(Flag.IMPLICIT)
        || !(role == Role.FEATURE || role == Role.MEMBER || role == Role.VARIANT)) {
      return Change.NONE;
    }
    List<String> earlier = PREFIXES.subList(0, PREFIXES.indexOf(word));
    TextSpan at = tokens.after(spans.whole().start());
    while (at != null && earlier.contains(source.text(at))) {
      at = tokens.after(at.end());
    }
    return at == null ? Change.NONE : Change.insert(source, at.start(), word + " ");
  }

  /** Turns a usage into a definition: adds {@code def}, and writes {@code :>} for {@code :}. */
  public Change addDef(String keyword) {
    Change change = replace(keyword, keyword + " def");
    return has(":") ? change.and(replace(":", ":>")) : change;
  }

  /** Replaces the sign or keyword before a reference or a value, where it is one of these. */
  public Change replaceBefore(int offset, Map<String, String> replacements) {
    TextSpan token = tokens.before(offset);
    while (token != null && tokens.is(token, "(")) {
      token = tokens.before(token.start());
    }
    String replacement = token == null ? null : replacements.get(source.text(token));
    return replacement == null ? Change.NONE : replace(token, replacement);
  }

  /** Replaces the {@code ::} before a segment of a name by a dot. */
  public Change dotBefore(Name segment) {
    return replaceBefore(segment.start(), Map.of("::", "."));
  }

  /** Adds to the end of the declaration, before its body. */
  public Change append(String text) {
    return Change.insert(source, spans.declaration().end(), " " + text);
  }

  private @Nullable TextSpan find(String word) {
    if (!word.equals("use case")) {
      return spans.find(word);
    }
    TextSpan first = spans.find("use");
    TextSpan second = spans.find("case");
    return first == null || second == null ? null : first.through(second);
  }

  private boolean isInWord(int offset) {
    byte[] bytes = source.utf8();
    return offset >= 0
        && offset < bytes.length
        && (Character.isLetterOrDigit(bytes[offset]) || bytes[offset] == '_');
  }
}
