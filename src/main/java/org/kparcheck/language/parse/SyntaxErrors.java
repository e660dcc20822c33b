package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Collects the syntax errors of one file, and notes whether its tree can still be trusted. */
final class SyntaxErrors {
  /** Unwinds the parser to the member in which it can go on. */
  static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mismatch() {
      super(null, null, false, false);
    }
  }

  /** Ends the reading of a file that passed a limit, or of a fragment at its first error. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  /** Which errors are wanted. */
  enum Mode {
    ALL,
    FIRST,
    NONE
  }

  /** The parser's position, which is asked for only at an error. */
  interface Position {
    int offset();

    MemberContext member();
  }

  private final Root root;
  private final Mode mode;
  private final List<SyntaxError> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private @Nullable Problem limit;
  private @Nullable Position position;
  private boolean memberFailed;
  private @Nullable ReferenceGap warnedOf;

  SyntaxErrors(Root root, Mode mode) {
    this.root = root;
    this.mode = mode;
  }

  /** For reading a file's tokens a second time. */
  static SyntaxErrors ignored(Source source) {
    return new SyntaxErrors(new Root(source), Mode.NONE);
  }

  void follow(Position parser) {
    position = parser;
  }

  /** The errors, once the text is read. A fault of the whole file replaces those that it caused. */
  List<SyntaxError> errors() {
    if (mode != Mode.ALL || errors.isEmpty() || !root.isDamaged()) {
      return errors;
    }
    SyntaxError leftByGit = BrokenFiles.leftByGit(root.source(), errors);
    if (leftByGit == null) {
      return limit == null ? BrokenFiles.notingCut(root.source(), errors) : errors;
    }
    warnings.clear();
    limit = null;
    return List.of(leftByGit);
  }

  List<Problem> warnings() {
    return warnings;
  }

  @Nullable Problem passedLimit() {
    return limit;
  }

  /** An error whose correction is certain, so that the tree is what the author meant. */
  void recovered(int start, int end, String message, String help) {
    addFromParser(start, end, message, help, true);
  }

  /** An error after which the tree may lack something. A member gets only its first. */
  void fatal(int start, int end, String message, String help) {
    if (!memberFailed) {
      addFromParser(start, end, message, help, false);
    }
    consequence();
  }

  /** An error that follows from one that was reported, like all others in its member. */
  void consequence() {
    root.setDamaged();
    memberFailed = true;
  }

  /** Text that the lexer reads as the token that was evidently meant. */
  void misspelt(int start, int end, String message, String help) {
    add(start, end, message, help, start, true);
  }

  /** A quote or comment without its end. The lexer runs ahead, so it belongs to no member. */
  void unclosed(int start, int end, String message, String help) {
    root.setDamaged();
    add(start, end, message, help, start, false);
  }

  void warn(int start, int end, ReferenceGap gap) {
    if (mode == Mode.ALL
        && !memberFailed
        && gap != warnedOf
        && warnings.size() < ModelLimits.SYNTAX_ERRORS) {
      warnedOf = gap;
      warnings.add(
          new Problem(
              Problem.Category.SYNTAX,
              false,
              root.source(),
              start,
              end,
              gap.message,
              () -> Advice.of(gap.help),
              null,
              null));
    }
  }

  /** Starts a member, which may be the rest of one that was reported and cut short. */
  void startMember(boolean mayBeRest) {
    memberFailed = mayBeRest;
    warnedOf = null;
  }

  Abandoned limit(int start, int end, String message, String help) {
    root.setDamaged();
    warnings.clear();
    limit = Problem.error(Problem.Category.LIMIT, root.source(), start, end, message, help);
    return new Abandoned();
  }

  private void addFromParser(int start, int end, String message, String help, boolean recovered) {
    add(start, end, message, help, Objects.requireNonNull(position).offset(), recovered);
    if (mode == Mode.FIRST) {
      throw new Abandoned();
    }
  }

  private void add(
      int start, int end, String message, String help, int reached, boolean recovered) {
    if (mode == Mode.NONE
        || (!errors.isEmpty() && errors.get(errors.size() - 1).problem().start() == start)) {
      return;
    }
    if (errors.size() == ModelLimits.SYNTAX_ERRORS) {
      throw limit(
          start,
          end,
          "the file has more than "
              + ModelLimits.format(ModelLimits.SYNTAX_ERRORS)
              + " syntax errors; the rest of it was not read",
          "fix the errors above, and check that the file is a model in the notation of its extension");
    }
    Problem problem =
        Problem.error(Problem.Category.SYNTAX, root.source(), start, end, message, help);
    errors.add(
        new SyntaxError(problem, reached, recovered, Objects.requireNonNull(position).member()));
  }
}
