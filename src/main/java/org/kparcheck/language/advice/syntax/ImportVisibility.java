package org.kparcheck.language.advice.syntax;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.parse.MemberContext;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.SyntaxError;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/**
 * Gives a visibility to an import that has none. It becomes private where nothing outside its
 * namespace needs it. Otherwise it becomes public, as such an import was in drafts of the language.
 */
final class ImportVisibility {
  private final ProjectText project;
  private @Nullable Boolean allMayBePrivate;

  ImportVisibility(ProjectText project) {
    this.project = project;
  }

  static boolean isMissing(SyntaxError error, Tokens tokens) {
    int at = tokens.indexAt(error.reached());
    return error.recovered()
        && error.reached() == error.member().start()
        && tokens.kind(at) == Token.IMPORT
        && !tokens.kind(at + 1).isVisibility();
  }

  /** None while a damaged file, which is not checked, may need the import. */
  List<Proposal> propose(SyntaxError error, Tokens tokens) {
    boolean isReachable = isReachable(error.member().owner(), tokens);
    if (isReachable && project.damagedBytes > 0) {
      return List.of();
    }
    String visibility = isReachable && !allMayBePrivate() ? "public " : "private ";
    Change change = Change.insert(tokens.source(), error.reached(), visibility);
    return List.of(Proposal.of(Evidence.ONLY_READING, "write `" + visibility + "import`", change));
  }

  /** Whether the namespace that starts here is named elsewhere, or may be reached unnamed. */
  private boolean isReachable(@Nullable MemberContext owner, Tokens tokens) {
    if (owner == null) {
      return false;
    }
    int first = tokens.indexAt(owner.start());
    if (tokens.kind(first) != Token.PACKAGE
        || tokens.kind(first + 2) != Token.OPEN_BRACE
        || (owner.start() > tokens.start(0) && project.vocabulary.count("**") > 0)) {
      return true;
    }
    return !project.isReadWhole || project.vocabulary.count(tokens.text(first + 1)) > 1;
  }

  /** The parser reads such imports as public, so one more check of the project tells. */
  private boolean allMayBePrivate() {
    if (allMayBePrivate == null) {
      long faults = faults(this::withPrivate);
      allMayBePrivate =
          faults == 0 || (faults < Long.MAX_VALUE && faults <= faults(ParsedFile::root));
    }
    return allMayBePrivate;
  }

  private long faults(Function<ParsedFile, Root> tree) {
    ModelCheck check = project.checker.check(project.files.stream().map(tree).toList(), false);
    long errors = check.problems().stream().filter(Problem::isError).count();
    return check.isFinished() ? errors + check.unjudgedNames() : Long.MAX_VALUE;
  }

  private Root withPrivate(ParsedFile file) {
    Source source = file.root().source();
    List<Edit> edits =
        file.errors().stream()
            .filter(error -> isMissing(error, project.tokens(source)))
            .map(error -> Edits.insert(source, error.reached(), "private "))
            .toList();
    return edits.isEmpty()
        ? file.root()
        : ParsedFile.parse(Edits.apply(source, edits), project.words).root();
  }
}
