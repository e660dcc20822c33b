package org.kparcheck.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kparcheck.discover.Settings;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.finding.Skip;
import org.kparcheck.rules.Catalogue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.rules.release.ReleaseRules;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.Subject;

/** One run of the rules over one subject. A rule that breaks down does not stop the others. */
final class Chain {
  private static final String IN_SETTINGS = "ignored in " + Settings.FILE;

  private final Subject subject;
  private final Settings settings;
  private final ResultBuilder result;
  private final Triage triage;
  private final List<Throwable> faults = new ArrayList<>();

  private Chain(Subject subject, Settings settings, ResultBuilder result) {
    this.subject = subject;
    this.settings = settings;
    this.result = result;
    triage = new Triage(subject, settings, result);
  }

  static void run(
      Subject subject,
      Settings settings,
      Function<RuleId, Rule> rules,
      boolean withDigests,
      ResultBuilder result) {
    Chain chain = new Chain(subject, settings, result);
    for (RuleId id : RuleId.values()) {
      if (id.scope() != RuleId.Scope.INDEX && id != RuleId.MODEL_UNUSED_IGNORE) {
        chain.runOrSkip(id, rules);
      }
    }
    // Last, since a comment may silence a lint.
    chain.runOrSkip(RuleId.MODEL_UNUSED_IGNORE, rules);
    chain.finish(withDigests);
  }

  /** The rules on an index's listing. Its archives are subjects of their own. */
  static void runOnIndex(
      Subject subject, Settings settings, Function<RuleId, Rule> rules, ResultBuilder result) {
    Chain chain = new Chain(subject, settings, result);
    for (RuleId id : RuleId.values()) {
      if (id.scope() == RuleId.Scope.INDEX) {
        chain.runOrSkip(id, rules);
      }
    }
    chain.triage.finish();
  }

  private void runOrSkip(RuleId id, Function<RuleId, Rule> rules) {
    subject.editing().stopIfCancelled();
    Skip skip = reasonToSkip(id);
    if (skip == null) {
      long start = System.nanoTime();
      apply(id, rules.apply(id));
      Log.stage(subject.path(), id.id(), start);
    } else {
      result.skipped.add(skip);
      if (skip.cause() != Skip.Cause.NO_PROJECT) {
        IgnoreComments.of(subject).didNotFinish(id);
      }
    }
  }

  private @Nullable Skip reasonToSkip(RuleId id) {
    List<String> ignored = subject.options().ignored();
    if (id.group().equals("lint") && !subject.options().lint()) {
      return new Skip(id.id(), "needs --lint", Skip.Cause.OPTION_NOT_GIVEN);
    } else if (id.group().equals("release") && subject.options().against() == null) {
      return new Skip(id.id(), "needs --against", Skip.Cause.OPTION_NOT_GIVEN);
    } else if (subject.isLooseModels() && id.group().equals("release")) {
      return new Skip(id.id(), "the models are in no project, so they have no earlier release");
    } else if (subject.isLooseModels() && id.scope() != RuleId.Scope.MODELS) {
      return new Skip(
          id.id(), "a packaging rule, and the models are in no project", Skip.Cause.NO_PROJECT);
    } else if (ignored.contains(id.id()) || ignored.contains(id.group())) {
      return new Skip(id.id(), "ignored", Skip.Cause.IGNORED);
    }
    return subject.archive().isOpen() || explainsClosedArchive(id)
        ? null
        : new Skip(id.id(), "the archive could not be opened");
  }

  private static boolean explainsClosedArchive(RuleId id) {
    return id == RuleId.LAYOUT_NOT_ZIP || id == RuleId.LAYOUT_SIZE || id == RuleId.SAFETY_BOMB;
  }

  /** A rule that the settings ignore still runs, so that the report can count what they silence. */
  private void apply(RuleId id, Rule rule) {
    boolean ignored = settings.ignores(id);
    Findings findings = new Findings(id);
    try {
      rule.check(subject, findings);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      findings.skip(ignored ? IN_SETTINGS : recordFault(id.id(), e));
    }
    triage.add(findings.all());
    if (!findings.skips().isEmpty()) {
      IgnoreComments.of(subject).didNotFinish(id);
    }
    result.skipped.addAll(
        ignored ? List.of(new Skip(id.id(), IN_SETTINGS, Skip.Cause.SETTING)) : findings.skips());
  }

  /** Notes a fault once, however many rules share the value that it came from. */
  private String recordFault(String where, Throwable fault) {
    boolean foreseen = fault instanceof CannotCheckException;
    String cause = foreseen ? String.valueOf(fault.getMessage()) : describe(where, fault);
    if (!faults.contains(fault) && result.problems.add(cause)) {
      faults.add(fault);
      Log.fault(where, fault);
    }
    return foreseen ? cause : "an internal fault stopped it";
  }

  static String describe(String where, Throwable fault) {
    return "internal fault in " + where + " (" + fault + "); --verbose shows where it arose";
  }

  private void finish(boolean withDigests) {
    skipConstraints(subject.options().ignored(), "ignored", Skip.Cause.IGNORED);
    skipConstraints(settings.ignored(), IN_SETTINGS, Skip.Cause.SETTING);
    identify(withDigests);
    triage.finish();
    if (!subject.archive().isOpen()
        && result.tally.count(Severity.ERROR) == 0
        && result.problems.isEmpty()
        && !triage.usedBaseline()) {
      result.problems.add("the archive could not be opened, and the rule that says why is ignored");
    }
  }

  private void skipConstraints(List<String> ignored, String reason, Skip.Cause cause) {
    ignored.stream()
        .filter(name -> Catalogue.rules(name).isEmpty())
        .forEach(name -> result.skipped.add(new Skip(name, reason, cause)));
  }

  private void identify(boolean withDigests) {
    try {
      if (!subject.isLooseModels()) {
        result.project = Identity.project(subject);
        result.digests = withDigests ? Identity.digests(subject) : Result.Digests.NONE;
        result.release =
            subject.options().against() == null ? null : ReleaseRules.comparison(subject);
      }
      // Where no rule sought the dependencies, neither a file nor the index is read for them now.
      if (subject.has(Dependencies.class)) {
        result.dependencies.addAll(Identity.dependencies(subject));
      }
    } catch (RuntimeException e) {
      recordFault("the digests", e);
    }
  }
}
