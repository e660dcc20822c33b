package org.kparcheck.language.advice.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/**
 * The syntax errors of a project's files, with advice that finds their fixes when it is asked for.
 * Nothing is read or searched before then.
 */
public final class SyntaxRepairs {
  /** Checks some trees, each in place of the file of the same path. */
  @FunctionalInterface
  public interface Checker {
    ModelCheck check(List<Root> repaired, boolean lint);
  }

  private final Collection<ParsedFile> files;
  private final Checker checker;
  private final Map<Source, FileRepairs> repairs = new HashMap<>();
  private @Nullable ProjectText project;

  public SyntaxRepairs(Collection<ParsedFile> files, Checker checker) {
    this.files = files;
    this.checker = checker;
  }

  /** The errors of one of the files. Where no fix is found, an error keeps the parser's help. */
  public List<Problem> errors(ParsedFile file) {
    List<Problem> errors = new ArrayList<>();
    for (SyntaxError error : file.errors()) {
      int index = errors.size();
      Problem problem = error.problem();
      errors.add(problem.withAdvice(() -> FixJudge.advise(proposals(file, index), problem.help())));
    }
    return errors;
  }

  private synchronized List<Proposal> proposals(ParsedFile file, int index) {
    ProjectText text = project == null ? new ProjectText(files, checker) : project;
    project = text;
    return repairs
        .computeIfAbsent(file.root().source(), source -> new FileRepairs(text, file))
        .proposals(index);
  }
}
