package org.kparcheck.rules.layout;

import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.FileNames;
import org.kparcheck.subject.Subject;

/** The project has no README or no changelog. */
public final class RecommendedFile implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    if (subject.forIndex() && MetadataMissing.wrapperFolder(subject.archive()) == null) {
      recommend("README.md", "says what the project is for", subject, findings);
      recommend("CHANGELOG.md", "says what each version changed", subject, findings);
    }
  }

  private static void recommend(String file, String purpose, Subject subject, Findings findings) {
    if (subject.archive().file(file) == null && !FileNames.isUnreadable(subject, file)) {
      findings
          .note("there is no `" + file + "`")
          .help("put one that " + purpose + " beside `.project.json`; `sysand build` packs it");
    }
  }
}
