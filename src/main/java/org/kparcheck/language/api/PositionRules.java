package org.kparcheck.language.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/** The changes of parameters and ends, which users redefine and pass by position. */
final class PositionRules {
  private PositionRules() {}

  /** validateInvocationExpressionParameterRedefinition, and the constraints on redefinitions. */
  static @Nullable RuleOutcome parameters(ElementPair pair) {
    List<ApiElement> old = pair.before().details().parameters();
    List<ApiElement> now = pair.after().details().parameters();
    if (old.isEmpty()
        || pair.hasStandardSide()
        || old.stream().anyMatch(parameter -> hasItsOwnFinding(pair, parameter))) {
      return null;
    }
    RuleOutcome outcome = byPosition(pair, old, now, ChangeType.PARAMETERS_CHANGED, "parameter");
    boolean takesFewer =
        old.stream().skip(now.size()).anyMatch(parameter -> parameter.direction().isInput());
    return outcome == null && takesFewer
        ? new RuleOutcome(
            ChangeType.PARAMETERS_CHANGED,
            "has fewer parameters",
            "users' calls have too many arguments",
            "keep the parameters")
        : outcome;
  }

  private static boolean hasItsOwnFinding(ElementPair pair, ApiElement parameter) {
    ApiElement now =
        pair.counterparts().isPaired(parameter) ? pair.counterparts().of(parameter) : null;
    return pair.counterparts().isRemoved(parameter)
        || (now != null && parameter.direction().isInput() && now.direction() == Direction.NONE);
  }

  /**
   * validateAssociationRelatedTypes, and validateConnectorBinarySpecialization: two ends make a
   * connection binary, and a binary one can have no more.
   */
  static @Nullable RuleOutcome ends(ElementPair pair) {
    List<ApiElement> old = pair.before().details().ends();
    List<ApiElement> now = pair.after().details().ends();
    if ((old.isEmpty() && now.isEmpty())
        || pair.hasStandardSide()
        || old.stream().anyMatch(pair.counterparts()::isRemoved)) {
      return null;
    }
    boolean couldHaveEnds = pair.before().is(Kind.ASSOCIATION) || pair.before().is(Kind.CONNECTOR);
    if (couldHaveEnds && Integer.signum(old.size() - 2) != Integer.signum(now.size() - 2)) {
      return new RuleOutcome(
          ChangeType.ENDS_CHANGED,
          "has " + now.size() + (now.size() == 1 ? " end" : " ends") + " instead of " + old.size(),
          "users' connections and subtypes no longer fit it",
          "keep its ends, and add a new definition");
    }
    return byPosition(pair, old, now, ChangeType.ENDS_CHANGED, "end");
  }

  private static @Nullable RuleOutcome byPosition(
      ElementPair pair, List<ApiElement> old, List<ApiElement> now, ChangeType type, String noun) {
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      ApiElement feature = old.get(i);
      // A private feature has no pair of its own, but users still reach it by position.
      boolean isSame = isSameFeature(pair, feature, now.get(i));
      boolean isPrivate = feature.declaration().visibility() == Visibility.PRIVATE;
      RuleOutcome broken =
          isSame && !isPrivate
              ? null
              : BreakRules.ofRedefinitions(pair.inner("", feature, now.get(i)));
      if (broken != null) {
        return new RuleOutcome(
            type,
            isSame
                ? "has a private " + noun + " " + feature.quoted() + " that " + broken.detail()
                : moved(noun, i, old, now),
            "what users declare or pass at that position no longer fits",
            "keep the order, and add new " + noun + "s last");
      }
    }
    return null;
  }

  /** Parameters or ends that changed places without making a user's model illegal. */
  static @Nullable RuleOutcome reordered(ElementPair pair) {
    ApiDetails old = pair.before().details();
    ApiDetails now = pair.after().details();
    RuleOutcome outcome = reordered(pair, old.parameters(), now.parameters(), "parameter");
    return outcome != null ? outcome : reordered(pair, old.ends(), now.ends(), "end");
  }

  private static @Nullable RuleOutcome reordered(
      ElementPair pair, List<ApiElement> old, List<ApiElement> now, String noun) {
    if (old.stream().anyMatch(pair.counterparts()::isRemoved)) {
      return null;
    }
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      ApiElement feature = old.get(i);
      pair.lookup().spend(isSameFeature(pair, feature, now.get(i)) ? 1 : now.size());
      if (!isSameFeature(pair, feature, now.get(i))
          && now.stream().anyMatch(other -> isSameFeature(pair, feature, other))) {
        return new RuleOutcome(
            ChangeType.ORDER_CHANGED,
            moved(noun, i, old, now),
            "what users declare or pass at that position is now for another " + noun,
            "keep the order, and add new " + noun + "s last");
      }
    }
    return null;
  }

  /** A parameter after the old ones takes a position that a user may have filled. */
  static @Nullable RuleOutcome appended(ElementPair pair) {
    int count = pair.before().details().parameters().size();
    List<ApiElement> now = pair.after().details().parameters();
    boolean wasBehavior = pair.before().is(Kind.BEHAVIOR) || pair.before().is(Kind.STEP);
    if (!wasBehavior || now.size() <= count || now.get(count).isStandard()) {
      return null;
    }
    return new RuleOutcome(
        ChangeType.PARAMETER_ADDED,
        "has the further parameter " + now.get(count).quoted(),
        "a parameter that a user declared at that position now redefines it",
        "");
  }

  /** Features of the same name are compared as a pair of their own. */
  private static boolean isSameFeature(ElementPair pair, ApiElement old, ApiElement now) {
    boolean haveOwnPair = old.name() != null && old.name().equals(now.name());
    boolean areSubjects =
        old.declaration().role() == Role.SUBJECT && now.declaration().role() == Role.SUBJECT;
    return haveOwnPair
        || areSubjects
        || (old.name() != null && pair.counterparts().areSame(old, now));
  }

  private static String moved(String noun, int index, List<ApiElement> old, List<ApiElement> now) {
    return "has "
        + now.get(index).quoted()
        + " in place of "
        + old.get(index).quoted()
        + " as "
        + noun
        + " "
        + (index + 1);
  }
}
