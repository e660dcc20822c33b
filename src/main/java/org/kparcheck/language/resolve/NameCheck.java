package org.kparcheck.language.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Failure.Place;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Resolves every reference of the files that it walks, and reports those that name nothing. */
public final class NameCheck extends Walk {
  /** What is known of the models that are not at hand. */
  public interface Outside {
    /** Whether a top-level name could be declared in a file that is missing or unreadable. */
    boolean mayDeclare(String name);

    /** The help for a name that a library declares which is not among the usages, if one does. */
    @Nullable String adviceFor(String name);
  }

  /** For a model that is whole by itself. */
  public static final Outside NOTHING_OUTSIDE =
      new Outside() {
        @Override
        public boolean mayDeclare(String name) {
          return false;
        }

        @Override
        public @Nullable String adviceFor(String name) {
          return null;
        }
      };

  private static final int MAX_CAUSES = 100;

  private final Model model;
  private final Set<Root> own;
  private final Outside outside;
  private final Advice advice;
  private final Problems problems;
  private int unjudged;

  public NameCheck(Model model, List<Root> own, Outside outside, Problems problems) {
    this.own = new HashSet<>(own);
    this.model = model;
    this.outside = outside;
    this.advice = new Advice(model, outside);
    this.problems = problems;
  }

  /** How many names were neither found nor reported, since another fault could explain them. */
  public int unjudged() {
    return unjudged;
  }

  @Override
  protected void element(Element element) {
    Items<Reference> references = element.references();
    for (int i = 0; i < references.size(); i++) {
      model.references.target(element, references.get(i));
      judge(element, references.get(i));
    }
  }

  @Override
  protected void expression(Element holder, Expression expression) {
    Reference reference = expression.reference();
    if (reference == null || expression.form() == Expression.Form.NAMED_ARGUMENT) {
      return;
    }
    model.references.target(holder, expression);
    judge(holder, reference);
    for (int i = 0; i < expression.operands().size(); i++) {
      Expression argument = expression.operand(i);
      if (argument.form() == Expression.Form.NAMED_ARGUMENT) {
        model.references.parameter(holder, expression, argument);
        judge(holder, Objects.requireNonNull(argument.reference()));
      }
    }
  }

  private void judge(Element holder, Reference reference) {
    if (!(reference.memo() instanceof Resolution resolution)) {
      return;
    }
    Source source = Objects.requireNonNull(holder.root()).source();
    Failure failure = resolution.failure;
    if (resolution.target != null) {
      problems.add(advice.ambiguity(source, resolution));
    } else if (failure != null) {
      switch (blame(reference, reference, 0)) {
        case ITSELF -> problems.add(advice.explain(source, reference, failure));
        case OUTSIDE -> unjudged++;
        case ANOTHER_NAME -> {}
      }
    }
  }

  /** Whose fault it is that a reference names nothing. */
  private enum Blame {
    ITSELF,
    /** Another name, which is reported. */
    ANOTHER_NAME,
    /** Something that is not at hand, or not this model's to mend. */
    OUTSIDE
  }

  private Blame blame(Reference reference, Reference origin, int depth) {
    if (!(reference.memo() instanceof Resolution resolution)
        || resolution.failure == null
        || !isChecked(resolution.holder())) {
      return Blame.OUTSIDE;
    }
    Failure failure = resolution.failure;
    Query query = failure.query();
    if (failure.place() == Place.OUTWARD
        && query.wrongKind == null
        && outside.mayDeclare(failure.name().text())) {
      return Blame.OUTSIDE;
    }
    Doubt doubt = query.doubt;
    if (doubt == null) {
      return Blame.ITSELF;
    }
    // A type or an import is seldom inherited, so an unknown supertype hardly explains its absence.
    boolean standsAlone =
        failure.place() == Place.OUTWARD && !reference.link().target().is(Kind.FEATURE);
    Reference cause = doubt.cause();
    if (cause == null) {
      return standsAlone && doubt.weight() != Doubt.Weight.FILE ? Blame.ITSELF : Blame.OUTSIDE;
    }
    // Names that only excuse one another are all at fault.
    if (cause == origin || depth == MAX_CAUSES) {
      return Blame.ITSELF;
    }
    if (blame(cause, origin, depth + 1) == Blame.OUTSIDE) {
      return Blame.OUTSIDE;
    }
    model.spend(resolution.holder().references().size());
    // Nor is a name in a feature's value or bounds likely to be a member of that same feature.
    if (failure.place() == Place.OUTWARD && resolution.holder().references().contains(cause)) {
      return Blame.ITSELF;
    }
    boolean isImport = resolution.holder().is(Kind.IMPORT);
    return isImport || (standsAlone && doubt.weight() == Doubt.Weight.ELEMENT)
        ? Blame.ITSELF
        : Blame.ANOTHER_NAME;
  }

  private boolean isChecked(Element holder) {
    Root root = holder.root();
    return root != null && !root.isDamaged() && own.contains(root);
  }
}
