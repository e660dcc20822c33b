package org.kparcheck.rules.model;

import java.util.List;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.rules.Findings;
import org.kparcheck.subject.CheckedModel;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** Reports a stage of the model check that comes after parsing. */
final class ModelStage {
  private ModelStage() {}

  /** Reports the faults of one stage, and records all that kept it from judging everything. */
  static void report(Subject subject, Problem.Category category, Findings findings) {
    ModelCheck check = CheckedModel.of(subject);
    ModelFindings.report(subject, check.problems(), category, findings);
    skipUnjudged(
        subject, category == Problem.Category.UNRESOLVED ? "" : "the elements that use ", findings);
  }

  /** Records what faults, limits and missing dependencies kept a rule on elements from judging. */
  static void skipUnjudged(Subject subject, Findings findings) {
    skipUnjudged(subject, "the elements that use ", findings);
  }

  private static void skipUnjudged(Subject subject, String users, Findings findings) {
    ModelCheck check = CheckedModel.of(subject);
    ModelFindings.skipUnread(subject, findings);
    skipDamaged(subject, findings);
    if (!check.isFinished()) {
      findings.skip("a limit was passed before all of the models were checked");
    }
    if (check.unjudgedNames() > 0) {
      String names = check.unjudgedNames() == 1 ? "1 name" : check.unjudgedNames() + " names";
      findings.skip(
          users
              + names
              + " that could come from "
              + (subject.external().isEmpty() ? "" : "an `external` package, ")
              + "a dependency or a file that is missing or faulty");
    }
  }

  /** Records that a rule has not judged the files that syntax errors or a limit left incomplete. */
  static void skipDamaged(Subject subject, Findings findings) {
    List<String> damaged =
        ParsedSources.of(subject).files().stream()
            .map(ParsedFile::root)
            .filter(Root::isDamaged)
            .map(root -> root.source().path())
            .toList();
    if (!damaged.isEmpty()) {
      findings.skip("could not be parsed whole: " + Quoted.firstFew(damaged));
    }
  }
}
