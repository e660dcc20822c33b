package org.kparcheck.rules.model;

import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;

/** Text that is not in its language's grammar. */
public final class Syntax implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelSources.of(subject).skipUnread(findings);
    for (ParsedFile file : ParsedSources.of(subject).files()) {
      ModelFindings.report(file.problems(), Problem.Category.SYNTAX, findings);
      ModelFindings.report(file.warnings(), Problem.Category.SYNTAX, findings);
      if (file.passedLimit()) {
        findings.skip("a limit was passed before the end of a file");
      }
    }
  }
}
