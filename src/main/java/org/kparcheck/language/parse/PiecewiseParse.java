package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.Outline.Piece;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;
import org.kparcheck.parallel.Parallel;

/**
 * Parses a large file on several threads. The members of a package do not depend on one another's
 * syntax, so each {@link Piece} is parsed alone, and so is the frame: the text around the pieces.
 * The result is the tree that one parser would give.
 */
final class PiecewiseParse {
  private final Source source;
  private final List<Piece> pieces;

  /** The frame, then the pieces. */
  private final ParsedFile[] parts;

  private volatile boolean failed;

  private PiecewiseParse(Source source, List<Piece> pieces) {
    this.source = source;
    this.pieces = pieces;
    this.parts = new ParsedFile[pieces.size() + 1];
  }

  /** Null where the file cannot be split or has an error, whose recovery needs the whole text. */
  static @Nullable ParsedFile tryParse(Source source, int pieceBytes, int threads) {
    List<Piece> pieces = Outline.pieces(source, pieceBytes);
    if (pieces.isEmpty()) {
      return null;
    }
    PiecewiseParse parse = new PiecewiseParse(source, pieces);
    Parallel.forEach(parse.parts.length, threads, parse::parsePart);
    return parse.failed ? null : parse.join();
  }

  private void parsePart(int index) {
    if (failed) {
      return;
    }
    int length = source.utf8().length;
    Piece piece = index == 0 ? new Piece(-1, 0, 0, length) : pieces.get(index - 1);
    List<TextSpan> gaps =
        index == 0
            ? pieces.stream().map(gap -> new TextSpan(gap.start(), gap.end())).toList()
            : List.of(new TextSpan(piece.end(), length));
    Root root = new Root(source, new TextSpan(piece.start(), piece.end()));
    SyntaxErrors errors = new SyntaxErrors(root, SyntaxErrors.Mode.ALL);
    Cursor in = new Cursor(root, new Words(), errors);
    in.restrict(piece.start(), gaps);
    try {
      new Parser(in).bodies.piece(root, piece.depth());
    } catch (SyntaxErrors.Abandoned limitPassed) {
      failed = true;
    }
    if (!errors.errors().isEmpty() || !in.skippedAllGaps()) {
      failed = true;
    }
    parts[index] = new ParsedFile(root, List.of(), errors.warnings(), null, in.directives());
  }

  private @Nullable ParsedFile join() {
    Root root = parts[0].root();
    Map<Integer, Element> packages = new HashMap<>(Map.of(-1, root));
    addPackages(root, packages);
    Map<Element, List<Root>> byOwner = new LinkedHashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Element owner = packages.get(pieces.get(i).bodyStart());
      if (owner == null || !liesBetweenMembers(pieces.get(i), owner)) {
        return null;
      }
      byOwner.computeIfAbsent(owner, absent -> new ArrayList<>()).add(parts[i + 1].root());
    }
    root.graft(byOwner);
    root.seal();
    List<Problem> warnings = new ArrayList<>();
    List<Directive> directives = new ArrayList<>();
    for (ParsedFile part : parts) {
      warnings.addAll(part.warnings());
      directives.addAll(part.directives());
    }
    warnings.sort(Comparator.comparingInt(Problem::start));
    directives.sort(Comparator.comparingInt(Directive::start));
    warnings = warnings.subList(0, Math.min(warnings.size(), ModelLimits.SYNTAX_ERRORS));
    return new ParsedFile(root, List.of(), warnings, null, directives);
  }

  private static void addPackages(Element namespace, Map<Integer, Element> byBodyStart) {
    for (Element member : namespace.members()) {
      TextSpan body = member.is(Kind.PACKAGE) ? Spans.of(member).body() : null;
      if (body != null) {
        byBodyStart.put(body.start(), member);
        addPackages(member, byBodyStart);
      }
    }
  }

  /** The frame could parse by chance with a piece cut out of the middle of a member. */
  private static boolean liesBetweenMembers(Piece piece, Element owner) {
    for (Element member : owner.members()) {
      TextSpan span = member.span();
      if (span.start() < piece.start() && piece.start() < span.end()) {
        return false;
      }
    }
    return true;
  }
}
