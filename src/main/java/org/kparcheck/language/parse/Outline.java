package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Source;

/**
 * Finds runs of whole members in the packages of a large file, from its braces and semicolons
 * alone. This is only a guess, which parsing the pieces confirms or refutes.
 */
final class Outline {
  /**
   * Members of one package, from the end of the token before them to the end of their last.
   *
   * @param bodyStart the package's opening brace; -1 at the top level of the file
   * @param depth how many bodies are open
   */
  record Piece(int bodyStart, int depth, int start, int end) {}

  private static final boolean[] MATTERS = new boolean[256];

  static {
    for (char sign : "{};/\"'".toCharArray()) {
      MATTERS[sign] = true;
    }
  }

  private final Lexer lexer;
  private final byte[] bytes;
  private final int pieceBytes;
  private final List<Piece> pieces = new ArrayList<>();

  // For each open body, from the file itself at 0.
  private final int[] bodyStarts = new int[ModelLimits.NESTING + 1];
  private final int[] declarationStarts = new int[ModelLimits.NESTING + 1];
  private final int[] runStarts = new int[ModelLimits.NESTING + 1];
  private int depth;

  /** The bodies up to this depth are known to be those of packages. */
  private int packageDepth;

  /** The open body at this depth is known to be no package; 0 if none is. */
  private int otherDepth;

  private Outline(Source source, int pieceBytes) {
    this.lexer = new Lexer(source, new Words(), SyntaxErrors.ignored(source));
    this.bytes = source.utf8();
    this.pieceBytes = pieceBytes;
    bodyStarts[0] = -1;
  }

  /** Pieces of at least the given size, in the order of the text. They need not cover it. */
  static List<Piece> pieces(Source source, int pieceBytes) {
    Outline outline = new Outline(source, pieceBytes);
    return outline.scan() ? outline.pieces : List.of();
  }

  /** False where the braces do not match. */
  private boolean scan() {
    int declarationStart = 0;
    for (int at = nextSign(0); at < bytes.length; at = nextSign(at)) {
      byte sign = bytes[at++];
      if (sign == '/') {
        at = pastComment(at);
      } else if (sign == '"' || sign == '\'') {
        at = pastQuote(at, sign);
      } else if (sign == '{') {
        if (depth == ModelLimits.NESTING) {
          return false;
        }
        depth++;
        bodyStarts[depth] = at - 1;
        declarationStarts[depth] = declarationStart;
        runStarts[depth] = at;
        declarationStart = at;
      } else {
        if (sign == '}' && --depth < 0) {
          return false;
        }
        endMember(at);
        declarationStart = at;
      }
    }
    return depth == 0;
  }

  private void endMember(int end) {
    packageDepth = Math.min(packageDepth, depth);
    otherDepth = otherDepth > depth ? 0 : otherDepth;
    if (end - runStarts[depth] < pieceBytes) {
      return;
    }
    boolean holdsPiece =
        !pieces.isEmpty() && pieces.get(pieces.size() - 1).end() > runStarts[depth];
    if (!holdsPiece && isInPackage()) {
      pieces.add(new Piece(bodyStarts[depth], depth, runStarts[depth], end));
    }
    runStarts[depth] = end;
  }

  private boolean isInPackage() {
    while (otherDepth == 0 && packageDepth < depth) {
      if (declaresPackage(packageDepth + 1)) {
        packageDepth++;
      } else {
        otherDepth = packageDepth + 1;
      }
    }
    return otherDepth == 0;
  }

  private boolean declaresPackage(int level) {
    lexer.moveTo(declarationStarts[level]);
    Token token = lexer.next();
    while (token != Token.PACKAGE && !token.endsDeclaration()) {
      token = lexer.next();
    }
    return token == Token.PACKAGE;
  }

  private int nextSign(int from) {
    byte[] text = bytes;
    boolean[] matters = MATTERS;
    int at = from;
    while (at < text.length && !matters[text[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Past the comment or note that a slash starts, given the offset after the slash. */
  private int pastComment(int from) {
    boolean isNote = has(from, '/');
    int star = isNote ? from + 1 : from;
    int at = from;
    if (has(star, '*')) {
      at = star + 1;
      while (at < bytes.length && !(bytes[at] == '*' && has(at + 1, '/'))) {
        at++;
      }
      return at + 2;
    }
    while (isNote && at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  private int pastQuote(int from, byte quote) {
    int at = from;
    while (at < bytes.length && bytes[at] != quote) {
      at += bytes[at] == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  private boolean has(int at, char sign) {
    return at < bytes.length && bytes[at] == sign;
  }
}
