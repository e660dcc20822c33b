package org.kparcheck.language.parse;

import java.util.ArrayList;
import java.util.List;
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

  /** Ends the reading of a file that passed a limit. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private final Root root;
  private final List<Problem> problems = new ArrayList<>();

  private boolean keeps = true;
  private boolean memberFailed;

  SyntaxErrors(Root root) {
    this.root = root;
  }

  /** For reading a file's tokens a second time. */
  static SyntaxErrors ignored(Source source) {
    SyntaxErrors errors = new SyntaxErrors(new Root(source));
    errors.keeps = false;
    return errors;
  }

  List<Problem> problems() {
    return problems;
  }

  /** An error whose cure is certain, so that the tree is what the author meant. */
  void repaired(int start, int end, String message, String help) {
    if (!keeps || (!problems.isEmpty() && problems.get(problems.size() - 1).start() == start)) {
      return;
    }
    if (problems.size() == ModelLimits.SYNTAX_ERRORS) {
      throw limit(
          start,
          end,
          "the file has more than "
              + ModelLimits.format(ModelLimits.SYNTAX_ERRORS)
              + " syntax errors; the rest of it was not read",
          "mend the errors above, and check that the file is a model in the notation of its extension");
    }
    problems.add(Problem.error(Problem.Category.SYNTAX, root.source(), start, end, message, help));
  }

  /** An error after which the tree may lack something. A member gets only its first. */
  void fatal(int start, int end, String message, String help) {
    if (!memberFailed) {
      repaired(start, end, message, help);
    }
    consequence();
  }

  /** An error that follows from one that was reported, like all others in its member. */
  void consequence() {
    root.setDamaged();
    memberFailed = true;
  }

  /** A quote or comment without its end. The lexer runs ahead, so it belongs to no member. */
  void unclosed(int start, int end, String message, String help) {
    root.setDamaged();
    repaired(start, end, message, help);
  }

  /** Starts a member, which may be the rest of one that was reported and cut short. */
  void startMember(boolean mayBeRest) {
    memberFailed = mayBeRest;
  }

  Abandoned limit(int start, int end, String message, String help) {
    root.setDamaged();
    problems.add(Problem.error(Problem.Category.LIMIT, root.source(), start, end, message, help));
    return new Abandoned();
  }
}
