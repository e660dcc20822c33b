package org.kparcheck.check;

import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.RuleId;

/** The names that can be explained and ignored: rules, their groups, and constraints. */
public final class Catalogue {
  private Catalogue() {}

  static boolean isRuleOrGroup(String name) {
    for (RuleId rule : RuleId.values()) {
      if (rule.id().equals(name) || rule.group().equals(name)) {
        return true;
      }
    }
    return false;
  }

  public static boolean knows(String name) {
    return isRuleOrGroup(name) || Constraints.explain(name) != null;
  }

  public static @Nullable String explain(String name) {
    StringBuilder text = new StringBuilder();
    for (RuleId rule : RuleId.values()) {
      if (rule.id().equals(name) || rule.group().equals(name)) {
        text.append(text.isEmpty() ? "" : "\n\n");
        text.append(rule.id()).append(" (basis: ").append(rule.basis().label()).append(")\n\n");
        text.append(Explanation.of(rule).text());
      }
    }
    return text.isEmpty() ? Constraints.explain(name) : text.toString();
  }

  /** The complaint about a name that is not in the catalogue. */
  public static String unknown(String name) {
    String hint = "`kpar-check --list-rules` lists them";
    for (RuleId rule : RuleId.values()) {
      if (rule.id().endsWith("/" + name.substring(name.indexOf('/') + 1))) {
        hint = "did you mean `" + rule.id() + "`?";
      }
    }
    return "there is no rule, group or constraint `" + name + "`; " + hint;
  }
}
