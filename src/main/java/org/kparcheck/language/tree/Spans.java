package org.kparcheck.language.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of one declaration stand in its file. The element keeps three offsets, and the
 * rest is read from the file's {@link TokenMap}. In a {@linkplain Root#isDamaged damaged} file,
 * parts may be missing.
 */
public final class Spans {
  private final Element element;
  private final Source source;
  private final TokenMap tokens;

  private Spans(Element element, Root root) {
    this.element = element;
    this.source = root.source();
    this.tokens = root.tokens();
  }

  /** Takes an element that a file declares, not one of the built-in libraries. */
  public static Spans of(Element element) {
    return new Spans(element, Objects.requireNonNull(element.root()));
  }

  public Source source() {
    return source;
  }

  /** All tokens of the file. */
  public TokenMap tokens() {
    return tokens;
  }

  /** See {@link Element#span}. */
  public TextSpan whole() {
    return element.span();
  }

  /** From the first token to the last one before the semicolon or the body. */
  public TextSpan declaration() {
    TextSpan whole = whole();
    if (element.bodyStart() < 0) {
      return whole;
    }
    TextSpan last = tokens.before(element.bodyStart());
    return new TextSpan(whole.start(), Math.max(whole.start(), last == null ? 0 : last.end()));
  }

  /** The body with both its braces. */
  public @Nullable TextSpan body() {
    return endsWith('{') ? new TextSpan(element.bodyStart(), whole().end()) : null;
  }

  /** The semicolon that stands in place of a body. */
  public @Nullable TextSpan semicolon() {
    return endsWith(';') ? new TextSpan(element.bodyStart(), element.bodyStart() + 1) : null;
  }

  /** The first keyword or sign of the declaration's {@linkplain #ownTokens own} with this text. */
  public @Nullable TextSpan find(String text) {
    return ownTokens().stream().filter(token -> tokens.is(token, text)).findFirst().orElse(null);
  }

  /**
   * The declaration's tokens, without those of its value, its multiplicity and the elements that it
   * owns: {@code #} keywords, ends, a payload, a trigger, an effect.
   */
  public List<TextSpan> ownTokens() {
    TextSpan declaration = declaration();
    List<TextSpan> foreign = new ArrayList<>();
    for (Element member : element.members()) {
      if (member.span().start() >= declaration.end()) {
        break;
      }
      foreign.add(member.span());
    }
    addIfPresent(foreign, multiplicity());
    addIfPresent(foreign, value());
    foreign.sort((a, b) -> Integer.compare(a.start(), b.start()));
    List<TextSpan> own = new ArrayList<>();
    int from = declaration.start();
    for (TextSpan skipped : foreign) {
      own.addAll(tokens.in(new TextSpan(from, skipped.start())));
      from = Math.max(from, skipped.end());
    }
    own.addAll(tokens.in(new TextSpan(from, declaration.end())));
    return own;
  }

  /** The multiplicity with both its brackets. */
  public @Nullable TextSpan multiplicity() {
    Multiplicity bounds = element.multiplicity();
    if (bounds == null) {
      return null;
    }
    TextSpan open =
        tokens.before(Objects.requireNonNullElse(bounds.lower(), bounds.upper()).start());
    TextSpan close = tokens.after(bounds.upper().end());
    return open == null || close == null ? null : open.through(close);
  }

  /** The value with any parentheses around it, which {@link Expression}'s own offsets leave out. */
  public @Nullable TextSpan value() {
    Expression value = element.value();
    if (value == null) {
      return null;
    }
    int start = value.start();
    for (TextSpan open = tokens.before(start);
        open != null && tokens.is(open, "(");
        open = tokens.before(start)) {
      start = open.start();
    }
    int depth = 0;
    int end = start;
    for (TextSpan token = tokens.after(start);
        token != null && (depth > 0 || token.start() < value.end());
        token = tokens.after(end)) {
      depth += tokens.is(token, "(") ? 1 : 0;
      depth -= tokens.is(token, ")") ? 1 : 0;
      end = token.end();
    }
    return new TextSpan(start, end);
  }

  /** What introduces the value: {@code =}, {@code :=}, {@code default} or {@code default =}. */
  public @Nullable TextSpan valueOperator() {
    TextSpan value = value();
    TextSpan last = value == null ? null : tokens.before(value.start());
    if (last == null || last.start() < whole().start()) {
      return null;
    }
    if (!tokens.is(last, "=") && !tokens.is(last, ":=")) {
      return tokens.is(last, "default") ? last : null;
    }
    TextSpan first = tokens.before(last.start());
    return first != null && tokens.is(first, "default") ? first.through(last) : last;
  }

  /**
   * What stands before one of the element's references: {@code :>>}, {@code subsets}, {@code
   * defined by}, a comma in a list, or a keyword such as {@code perform}. The {@code ~} of a
   * conjugated port counts as part of the reference.
   */
  public @Nullable TextSpan operatorBefore(Reference reference) {
    Name name = reference.first();
    TextSpan last = name == null ? null : tokens.before(name.start());
    if (last != null && reference.isConjugated()) {
      last = tokens.before(last.start());
    }
    if (last == null) {
      return null;
    }
    TextSpan first = tokens.before(last.start());
    boolean isTwoWords =
        tokens.is(first, "defined")
            || tokens.is(first, "typed")
            || tokens.is(first, "featured")
            || tokens.is(first, "disjoint")
            || tokens.is(first, "inverse");
    return first != null && isTwoWords && tokens.isKeyword(first) ? first.through(last) : last;
  }

  private boolean endsWith(char sign) {
    return element.bodyStart() >= 0 && source.utf8()[element.bodyStart()] == sign;
  }

  private static void addIfPresent(List<TextSpan> spans, @Nullable TextSpan span) {
    if (span != null) {
      spans.add(span);
    }
  }
}
