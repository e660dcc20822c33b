package org.kparcheck.rules.model;

import java.util.Collection;
import org.kparcheck.language.advice.syntax.SyntaxRepairs;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CheckedModel;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;

/** Text that is not in its language's grammar. */
public final class Syntax implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelFindings.skipUnread(subject, findings);
    Collection<ParsedFile> files = ParsedSources.of(subject).files();
    SyntaxRepairs repairs =
        new SyntaxRepairs(
            files, (repaired, lint) -> CheckedModel.checkRepaired(subject, repaired, lint));
    for (ParsedFile file : files) {
      ModelFindings.report(subject, repairs.errors(file), Problem.Category.SYNTAX, findings);
      ModelFindings.report(subject, file.warnings(), Problem.Category.SYNTAX, findings);
      if (file.passedLimit()) {
        findings.skip("a limit was passed before the end of a file");
      }
    }
  }
}
