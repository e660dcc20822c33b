package org.kparcheck.language.parse;

import java.util.EnumSet;
import java.util.Set;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Role;

/**
 * Reads a keyword as the name that it plainly stands for, so that the file can still be checked.
 */
final class KeywordNames {
  private final Cursor in;
  private final Set<Token> declared = EnumSet.noneOf(Token.class);

  KeywordNames(Cursor in) {
    this.in = in;
  }

  /** Reports the current keyword if it can only be the name of a declaration, and says so. */
  boolean declares(Element element) {
    if (!in.token().isKeyword()
        || !SyntaxHints.looksLikeName(in)
        || in.startsLine()
        || mayGoOnWithoutName()
        || isCrossFeature(element)) {
      return false;
    }
    declared.add(in.token());
    in.errors()
        .recovered(
            in.start(), in.end(), SyntaxHints.keywordAsName(in), SyntaxHints.quotingHelp(in));
    return true;
  }

  /** Whether the current keyword was declared as a name above, and so has been reported. */
  boolean isDeclared() {
    return declared.contains(in.token());
  }

  /** The keyword of the end itself follows a cross feature. */
  private static boolean isCrossFeature(Element element) {
    Element owner = element.owner();
    return owner != null && owner.has(Flag.END) && element.role() == Role.MEMBER;
  }

  /** Whether the keyword has a meaning of its own in a declaration that has no name. */
  private boolean mayGoOnWithoutName() {
    Token keyword = in.token();
    if (keyword == Token.SPECIALIZES || Declarations.startsSpecialization(keyword)) {
      return true;
    }
    if (in.previous() == Token.DEF || in.previous() == Token.PACKAGE) {
      return keyword == Token.PARALLEL;
    }
    boolean beforeBrace = in.peek(1) == Token.OPEN_BRACE;
    return switch (keyword) {
      case ACCEPT, DEFAULT, FOR, LOOP, NONUNIQUE, OF, ORDERED, PARALLEL, SEND, TERMINATE -> true;
      case AFTER, ASSIGN, AT, IF, VIA, WHEN, WHILE -> beforeBrace;
      case ALLOCATE, BIND, CONNECT, FIRST, FROM, THEN -> in.peek(1) == Token.OPEN_BRACKET;
      case IN -> beforeBrace && (in.previous() == Token.FOR || in.previous() == Token.GREATER);
      default -> false;
    };
  }
}
