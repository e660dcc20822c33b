package org.kparcheck.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.constraints.Constraint;
import org.kparcheck.language.constraints.ConstraintCheck;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.Spelling;

/** The names that can be explained and ignored: rules, their groups, and constraints. */
public final class Catalogue {
  private Catalogue() {}

  /** The rule of that id, or the rules of that group; empty for any other name. */
  public static List<RuleId> rules(String name) {
    return Stream.of(RuleId.values())
        .filter(rule -> rule.id().equals(name) || rule.group().equals(name))
        .toList();
  }

  public static boolean knows(String name) {
    return !rules(name).isEmpty() || constraint(name).isPresent();
  }

  /** In Markdown; null for a name that is not in the catalogue. */
  public static @Nullable String explain(String name) {
    List<RuleId> rules = rules(name);
    return rules.isEmpty()
        ? constraint(name).map(Constraint::explanation).orElse(null)
        : rules.stream().map(Catalogue::explain).collect(Collectors.joining("\n\n"));
  }

  private static String explain(RuleId rule) {
    return rule.id() + " (basis: " + rule.basis().label() + ")\n\n" + Explanation.of(rule).text();
  }

  /** The message about a name that is not in the catalogue. */
  public static String unknown(String name) {
    return "there is no rule, group or constraint " + Quoted.code(name) + "; " + suggest(name);
  }

  /** The known name that was probably meant, as a question, or else how to list them. */
  public static String suggest(String name) {
    String withoutGroup = "/" + name.substring(name.indexOf('/') + 1);
    List<String> names = names();
    String meant =
        names.stream()
            .filter(known -> known.endsWith(withoutGroup))
            .findFirst()
            .orElse(Spelling.nearest(name, names));
    return meant == null ? "`kpar-check --list-rules` lists them" : "did you mean `" + meant + "`?";
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    Stream.of(RuleId.values()).map(RuleId::group).distinct().forEach(names::add);
    Stream.of(RuleId.values()).map(RuleId::id).forEach(names::add);
    ConstraintCheck.catalogue().stream().map(Constraint::name).forEach(names::add);
    return names;
  }

  private static Optional<Constraint> constraint(String name) {
    return ConstraintCheck.catalogue().stream()
        .filter(constraint -> constraint.name().equals(name))
        .findFirst();
  }
}
