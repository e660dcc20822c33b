package org.kparcheck.language.semantic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.resolve.Gap;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/** Decides whose fault it is that a name was not found, so that one fault gives one finding. */
public final class Blame {
  /** What is at fault. */
  public enum On {
    ITSELF,
    /** Another name, which is reported. */
    ANOTHER_NAME,
    /** Something that is not installed, or is not this model's to fix. */
    OUTSIDE
  }

  private static final int MAX_CAUSES = 100;

  /** What blame needs of a {@link Diagnosis}, which is too large to keep. */
  private record Summary(@Nullable Gap gap, Diagnosis.@Nullable NearMiss nearMiss) {}

  private final SemanticModel model;
  private final Set<Root> own;
  private final Predicate<String> mayBeOutside;
  private final Map<Reference, Summary> summaries = new HashMap<>();

  /** Takes a test of whether a top-level name could be in a file that is missing or unreadable. */
  public Blame(SemanticModel model, List<Root> own, Predicate<String> mayBeOutside) {
    this.model = model;
    this.own = new HashSet<>(own);
    this.mayBeOutside = mayBeOutside;
  }

  public On of(Element holder, Reference reference) {
    return blame(holder, reference, reference, 0);
  }

  public Diagnosis.@Nullable NearMiss nearMiss(
      Element holder, Reference reference, NotFound failure) {
    return summary(holder, reference, failure).nearMiss();
  }

  private Summary summary(Element holder, Reference reference, NotFound failure) {
    return summaries.computeIfAbsent(
        reference,
        absent -> {
          Diagnosis diagnosis = new Diagnosis(model, holder, reference, failure);
          return new Summary(diagnosis.gap(), diagnosis.nearMiss());
        });
  }

  private On blame(Element holder, Reference reference, Reference origin, int depth) {
    Resolution resolution = model.trouble(reference);
    Root root = holder.root();
    if (resolution == null || root == null || root.isDamaged() || !own.contains(root)) {
      return On.OUTSIDE;
    }
    if (!(resolution instanceof NotFound failure)) {
      return On.ITSELF;
    }
    boolean outward = Diagnosis.isOutward(failure);
    // A constraint reports the usage that is typed by itself, which is why it lacks the member.
    Element owner = failure.scope().namespace();
    if (!outward
        && owner != null
        && owner.is(Kind.USAGE)
        && own.contains(owner.root())
        && model.target(owner, Link.TYPING) == owner) {
      return On.ANOTHER_NAME;
    }
    Summary summary = summary(holder, reference, failure);
    if (outward
        && !(summary.nearMiss() instanceof Diagnosis.NearMiss.OtherKind)
        && mayBeOutside.test(failure.segment().text())) {
      return On.OUTSIDE;
    }
    Gap gap = summary.gap();
    if (gap == null) {
      return On.ITSELF;
    }
    // A type or an import is seldom inherited, so an unknown supertype hardly explains its absence.
    boolean standsAlone = outward && !reference.link().target().is(Kind.FEATURE);
    Element culprit = gap.holder();
    Reference cause =
        culprit == null || gap.cause() != null
            ? gap.cause()
            : firstFailure(culprit, culprit.value());
    if (culprit == null || cause == null) {
      return standsAlone && gap.weight() != Gap.Weight.FILE ? On.ITSELF : On.OUTSIDE;
    }
    // Names that only excuse one another are all at fault.
    if (cause == origin || depth == MAX_CAUSES) {
      return On.ITSELF;
    }
    if (blame(culprit, cause, origin, depth + 1) == On.OUTSIDE) {
      return On.OUTSIDE;
    }
    // Nor is a name in a feature's bounds likely to be a member of that same feature.
    boolean isExcused =
        !(outward && culprit == holder)
            && !holder.is(Kind.IMPORT)
            && !(standsAlone && gap.weight() == Gap.Weight.ELEMENT);
    return isExcused ? On.ANOTHER_NAME : On.ITSELF;
  }

  private @Nullable Reference firstFailure(Element holder, @Nullable Expression expression) {
    if (expression == null) {
      return null;
    }
    model.spend(1);
    for (Expression operand : expression.operands()) {
      Reference failure = firstFailure(holder, operand);
      if (failure != null) {
        return failure;
      }
    }
    boolean fails =
        expression.form() != Expression.Form.NAMED_ARGUMENT
            && model.target(holder, expression) == null;
    return fails ? expression.reference() : null;
  }
}
