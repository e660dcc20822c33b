package org.kparcheck.rules.model;

import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CheckedModel;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;

/** A model that passes one of the limits. */
public final class Limit implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    ModelFindings.skipUnread(subject, findings);
    for (ParsedFile file : ParsedSources.of(subject).files()) {
      ModelFindings.report(subject, file.problems(), Problem.Category.LIMIT, findings);
    }
    ModelFindings.report(
        subject, CheckedModel.of(subject).problems(), Problem.Category.LIMIT, findings);
  }
}
