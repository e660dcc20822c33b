package org.kparcheck.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Skip;

/**
 * Where one rule puts what it finds. A finding counts as soon as it is started; the builder that
 * comes back takes its place and its help. Use it from the rule's own thread only.
 */
public final class Findings {
  private final RuleId rule;
  private final List<Finding.Builder> started = new ArrayList<>();
  private final Set<Skip> skips = new LinkedHashSet<>();

  public Findings(RuleId rule) {
    this.rule = rule;
  }

  public Finding.Builder error(String message) {
    return add(Severity.ERROR, message);
  }

  public Finding.Builder warning(String message) {
    return add(Severity.WARNING, message);
  }

  public Finding.Builder note(String message) {
    return add(Severity.NOTE, message);
  }

  public Finding.Builder add(Severity severity, String message) {
    Finding.Builder builder = new Finding.Builder(rule, severity, message);
    started.add(builder);
    return builder;
  }

  /** Records that the rule, or a part of it, could not run. */
  public void skip(String reason) {
    skips.add(new Skip(rule.id(), reason));
  }

  /** Records that the rule runs only with an option that was not given. */
  public void skipWithout(String option) {
    skips.add(new Skip(rule.id(), "needs " + option, Skip.Cause.OPTION_NOT_GIVEN));
  }

  /** The findings so far, in the order they were started. */
  public List<Finding> all() {
    return started.stream().map(Finding.Builder::build).toList();
  }

  public List<Skip> skips() {
    return List.copyOf(skips);
  }
}
