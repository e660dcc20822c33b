package org.kparcheck.subject;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.model.ModelFindings;

/** The subject's models with their dependencies, resolved and checked once. */
public final class CheckedModel {
  private static final Derived<ModelCheck> VALUE =
      new Derived<>() {
        @Override
        public ModelCheck compute(Subject subject) {
          List<Root> own = new ArrayList<>();
          for (ParsedFile file : ParsedSources.of(subject).files()) {
            own.add(file.root());
          }
          List<Root> others = new ArrayList<>();
          for (Dependencies.Resolved dependency : Dependencies.of(subject).installed()) {
            for (ParsedFile file : ParsedSources.parse(dependency.library().sources(), subject)) {
              others.add(file.root());
            }
          }
          return ModelCheck.run(own, others, new OtherProjects(subject, own, others));
        }
      };

  private CheckedModel() {}

  public static ModelCheck of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Reports the faults of one stage, and records all that kept it from judging everything. */
  public static void report(Subject subject, Problem.Category category, Findings findings) {
    ModelCheck check = of(subject);
    ModelFindings.report(check.problems(), category, findings);
    ModelSources.of(subject).skipUnread(findings);
    ParsedSources.of(subject).skipDamaged(findings);
    if (!check.isFinished()) {
      findings.skip("a limit was passed before all of the models were checked");
    }
    if (check.unjudgedNames() > 0) {
      String names = check.unjudgedNames() == 1 ? "1 name" : check.unjudgedNames() + " names";
      String what =
          category == Problem.Category.UNRESOLVED ? names : "the elements that use " + names;
      findings.skip(
          what + " that could come from a dependency or a file that is missing or faulty");
    }
  }
}
