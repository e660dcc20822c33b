package org.kparcheck.rules.model;

import org.kparcheck.language.model.Problem;
import org.kparcheck.language.syntax.ParsedFile;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.Subject;

/** Text that is not in its language's grammar. */
public final class Syntax implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelSources.of(subject).skipUnread(findings);
    for (ParsedFile file : ParsedSources.of(subject).files()) {
      ModelFindings.report(file.problems(), Problem.Category.SYNTAX, findings);
      if (file.passedLimit()) {
        findings.skip("a limit was passed before the end of a file");
      }
    }
  }
}
