package org.kparcheck.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.CannotCheckException;
import org.kparcheck.subject.Subject;

/** One run of the rules over one subject. A rule that breaks down does not stop the others. */
public final class Chain {
  public static final String OUT_OF_MEMORY =
      "out of memory; give Java more, as with JAVA_TOOL_OPTIONS=-Xmx2g";

  private final Subject subject;
  private final Options options;
  private final Tally tally;
  private final List<Skip> skipped = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final List<Throwable> faults = new ArrayList<>();

  private Chain(Subject subject) {
    this.subject = subject;
    options = subject.options();
    tally = new Tally(options.maxFindings());
  }

  public static Map<RuleId, Rule> allRules() {
    Map<RuleId, Rule> rules = new EnumMap<>(RuleId.class);
    for (RuleId id : RuleId.values()) {
      rules.put(id, Rules.create(id));
    }
    return rules;
  }

  public static Result run(String path, Subject subject, Map<RuleId, Rule> rules) {
    Chain chain = new Chain(subject);
    for (RuleId id : RuleId.values()) {
      String reason = chain.reasonToSkip(id);
      if (reason != null) {
        chain.skipped.add(new Skip(id.id(), reason));
      } else {
        long start = System.nanoTime();
        chain.apply(id, Objects.requireNonNull(rules.get(id)));
        Log.stage(path, id.id(), start);
      }
    }
    return chain.result(path);
  }

  private @Nullable String reasonToSkip(RuleId id) {
    if (isIgnored(id)) {
      return "ignored";
    }
    return subject.archive().isOpen() || explainsClosedArchive(id)
        ? null
        : "the archive could not be opened";
  }

  private boolean isIgnored(RuleId id) {
    List<String> ignored = options.ignored();
    return !ignored.isEmpty() && (ignored.contains(id.id()) || ignored.contains(id.group()));
  }

  private static boolean explainsClosedArchive(RuleId id) {
    return id == RuleId.LAYOUT_NOT_ZIP || id == RuleId.LAYOUT_SIZE || id == RuleId.SAFETY_BOMB;
  }

  private void apply(RuleId id, Rule rule) {
    Findings findings = new Findings(id);
    try {
      rule.check(subject, findings);
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      findings.skip(recordFault(id.id(), e));
    }
    List<Finding> wanted = new ArrayList<>();
    for (Finding finding : findings.all()) {
      String constraint = finding.constraint();
      if (constraint == null || !options.ignored().contains(constraint)) {
        wanted.add(finding);
      }
    }
    tally.add(wanted);
    for (String reason : findings.skipReasons()) {
      skipped.add(new Skip(id.id(), reason));
    }
  }

  /** Notes a fault once, however many rules share the value that it came from. */
  private String recordFault(String where, Throwable fault) {
    boolean foreseen = fault instanceof CannotCheckException;
    String cause = foreseen ? String.valueOf(fault.getMessage()) : describe(where, fault);
    if (!faults.contains(fault) && !problems.contains(cause)) {
      faults.add(fault);
      problems.add(cause);
      Log.fault(where, fault);
    }
    return foreseen ? cause : "an internal fault stopped it";
  }

  public static String describe(String where, Throwable fault) {
    return "internal fault in " + where + " (" + fault + "); --verbose shows where it arose";
  }

  private Result result(String path) {
    for (String name : options.ignored()) {
      if (!Catalogue.isRuleOrGroup(name)) {
        skipped.add(new Skip(name, "ignored"));
      }
    }
    Result.Project project = Result.Project.UNKNOWN;
    Result.Digests digests = Result.Digests.NONE;
    try {
      project = Identity.project(subject);
      digests = Identity.digests(subject);
    } catch (RuntimeException e) {
      recordFault("the digests", e);
    }
    Excerpts excerpts = new Excerpts(subject.archive());
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : tally.shown()) {
      shown.add(excerpts.addTo(new Finding.Builder(finding).show().build()));
    }
    Result.Counts counts = tally.counts();
    if (!subject.archive().isOpen() && counts.errors() == 0 && problems.isEmpty()) {
      problems.add("the archive could not be opened, and the rule that says why is ignored");
    }
    return new Result(
        path,
        subject.archive().isFolder(),
        options.profile(),
        verdict(counts),
        project,
        digests,
        shown,
        counts,
        skipped,
        problems);
  }

  private Verdict verdict(Result.Counts counts) {
    if (!problems.isEmpty()) {
      return Verdict.UNREADABLE;
    }
    boolean fails = counts.errors() > 0 || (options.strict() && counts.warnings() > 0);
    return fails ? Verdict.FAIL : Verdict.PASS;
  }
}
