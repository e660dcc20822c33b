package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.GitArtifacts;

/** Names the faults of a whole file that show as syntax errors, though no author wrote them. */
public final class BrokenFiles {
  private BrokenFiles() {}

  /**
   * The one error that stands for all of a file with merge-conflict markers, or of a Git LFS
   * pointer. Null for any other file.
   *
   * @param errors not empty
   */
  static @Nullable SyntaxError leftByGit(Source source, List<SyntaxError> errors) {
    if (GitArtifacts.isLfsPointer(source.utf8())) {
      return error(
          errors.get(0),
          0,
          source.lines().lineEnd(1),
          "this is a Git LFS pointer, not the model that it stands for",
          "fetch the real file with `git lfs pull`");
    }
    OptionalInt marker = GitArtifacts.conflictMarker(source.utf8());
    if (marker.isEmpty()) {
      marker =
          errors.stream()
              .mapToInt(SyntaxError::reached)
              .filter(at -> isSeparatorLine(source, at))
              .findFirst();
    }
    return marker.isEmpty()
        ? null
        : error(
            errors.get(0),
            marker.getAsInt(),
            marker.getAsInt() + GitArtifacts.MARKER_LENGTH,
            "the file has merge-conflict markers",
            "resolve the conflict: keep the text that is wanted, and remove the marker lines");
  }

  private static boolean isSeparatorLine(Source source, int at) {
    int end = source.lines().lineEnd(source.line(at));
    return at == source.lineStart(at)
        && end - at == GitArtifacts.MARKER_LENGTH
        && source.text(at, end).equals("=======");
  }

  /** Where a file ends inside several bodies, puts one error that says so for those at its end. */
  static List<SyntaxError> notingCut(Source source, List<SyntaxError> errors) {
    Tokens tokens = Tokens.of(source);
    int last = tokens.size() - 1;
    if (!mayBeCut(tokens)) {
      return errors;
    }
    int start = tokens.start(last);
    List<SyntaxError> noted = new ArrayList<>(errors);
    if (noted.removeIf(error -> isAtEnd(source, error) || error.problem().start() >= start)) {
      noted.add(
          error(
              errors.get(errors.size() - 1),
              start,
              Math.min(tokens.end(last), source.lines().lineEnd(source.line(start))),
              "the file ends inside " + openBraces(tokens) + " open bodies, and may be cut short",
              "restore the lost end of the file or, if nothing is lost, add each missing `}`"));
    }
    return noted;
  }

  /**
   * Whether no edit of the file can be trusted: Git has left it unfinished, it breaks off inside a
   * declaration, or a comment ends early and leaves its text to be read as a model.
   */
  public static boolean needsItsAuthor(ParsedFile file, Tokens tokens) {
    Token last = tokens.kind(tokens.size() - 1);
    boolean isCut = !last.endsDeclaration() && last != Token.COMMENT_TEXT && mayBeCut(tokens);
    return file.root().isDamaged()
        && (isCut
            || leftByGit(tokens.source(), file.errors()) != null
            || IntStream.range(1, tokens.size()).anyMatch(at -> endsComment(tokens, at)));
  }

  private static boolean endsComment(Tokens tokens, int at) {
    return tokens.kind(at) == Token.SLASH
        && tokens.start(at) == tokens.end(at - 1)
        && tokens.text(at - 1).endsWith("*");
  }

  /** An unclosed comment that holds a closing brace has only swallowed the end of the file. */
  private static boolean mayBeCut(Tokens tokens) {
    int last = tokens.size() - 1;
    return openBraces(tokens) > 1
        && !(tokens.kind(last) == Token.INVALID && tokens.text(last).contains("}"));
  }

  /** How many more opening braces than closing ones there are. */
  public static int openBraces(Tokens tokens) {
    int open = 0;
    for (int at = 0; at < tokens.size(); at++) {
      open += tokens.kind(at) == Token.OPEN_BRACE ? 1 : 0;
      open -= tokens.kind(at) == Token.CLOSE_BRACE ? 1 : 0;
    }
    return open;
  }

  private static boolean isAtEnd(Source source, SyntaxError error) {
    return error.reached() >= source.utf8().length;
  }

  private static SyntaxError error(
      SyntaxError replaced, int start, int end, String message, String help) {
    Source source = replaced.problem().source();
    Problem problem = Problem.error(Problem.Category.SYNTAX, source, start, end, message, help);
    return new SyntaxError(problem, replaced.reached(), false, replaced.member());
  }
}
