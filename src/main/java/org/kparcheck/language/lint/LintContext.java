package org.kparcheck.language.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.language.semantic.FixedValues;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.semantic.Typer;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Source;

/** What the lints share while they check one batch of files. */
final class LintContext {
  final SemanticModel model;
  final Typer typer;
  final FixedValues values;
  final TypeWording wording;
  final WholeModel whole;
  final Compatibility compatibility;
  final Redefinitions redefinitions;
  private final Map<Source, Set<Long>> claimed = new HashMap<>();
  private int findings;

  LintContext(SemanticModel model, WholeModel whole, List<Problem> brokenConstraints) {
    this.model = model;
    typer = model.typer();
    values = typer.values();
    wording = new TypeWording(model, typer.dimensions());
    this.whole = whole;
    compatibility = new Compatibility(model, whole);
    redefinitions = new Redefinitions(model, values);
    for (Problem problem : brokenConstraints) {
      if (problem.isError()) {
        add(new LintPlace(problem.source(), problem.start(), problem.end()));
      }
    }
  }

  /** False if the place has a finding already, of a lint or of a constraint. */
  boolean claim(LintPlace place) {
    if (++findings > ModelLimits.ERRORS) {
      throw new LimitPassed("too many findings", "");
    }
    return add(place);
  }

  boolean isClaimed(LintPlace place) {
    return claimed.getOrDefault(place.source(), Set.of()).contains(key(place));
  }

  private boolean add(LintPlace place) {
    return claimed.computeIfAbsent(place.source(), source -> new HashSet<>()).add(key(place));
  }

  /** The factor keeps the two offsets from cancelling in the hash code. */
  private static long key(LintPlace place) {
    return ((long) place.start() << Integer.SIZE) + 31L * place.end();
  }
}
