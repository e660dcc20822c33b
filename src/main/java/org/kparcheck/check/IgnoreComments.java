package org.kparcheck.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.language.parse.Directive;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Source;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.rules.Catalogue;
import org.kparcheck.rules.Findings;
import org.kparcheck.subject.Derived;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;

/** A subject's {@code // kpar-check: ignore NAME, NAME} comments, and which of them were needed. */
public final class IgnoreComments {
  private static final Derived<IgnoreComments> VALUE = IgnoreComments::new;
  private static final List<String> GROUPS = List.of("model", "lint");
  private static final String FORM =
      "write `// kpar-check: ignore NAME, NAME`, with `model/` or `lint/` rules, or constraints";

  /** Starts the author's own remark, which ends the names. */
  private static final Pattern REMARK = Pattern.compile("(^|\\s)--");

  private record Line(String file, int number) {}

  /** The names are empty where the comment is not in the right form. */
  private record Comment(
      String file, Place place, boolean standsAlone, List<String> names, Set<String> used) {}

  private final Subject subject;
  private final List<Comment> comments = new ArrayList<>();

  /** For each line, the comment that has each name. */
  private final Map<Line, Map<String, Comment>> byLine = new HashMap<>();

  private final Set<RuleId> incomplete = new HashSet<>();
  private boolean read;

  private IgnoreComments(Subject subject) {
    this.subject = subject;
  }

  static IgnoreComments of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Only on demand, so that models are not parsed where all their rules are ignored. */
  private void read() {
    if (!read && subject.options().readsSettings()) {
      read = true;
      ParsedSources.of(subject).files().forEach(this::read);
    }
  }

  private void read(ParsedFile file) {
    Source source = file.root().source();
    List<Comment> waiting = new ArrayList<>();
    for (Directive directive : file.directives()) {
      Place place = source.lines().place(directive.start(), directive.end());
      Comment comment =
          new Comment(
              source.path(),
              place,
              directive.standsAlone(),
              names(directive.text()),
              new HashSet<>());
      comments.add(comment);
      // Comments that stand alone on adjacent lines all speak of the line after the last.
      if (!waiting.isEmpty() && (!comment.standsAlone() || nextLine(waiting) != place.line())) {
        attach(waiting, nextLine(waiting));
        waiting.clear();
      }
      if (comment.standsAlone()) {
        waiting.add(comment);
      } else {
        attach(List.of(comment), place.line());
      }
    }
    if (!waiting.isEmpty()) {
      attach(waiting, nextLine(waiting));
    }
  }

  private static int nextLine(List<Comment> adjacent) {
    return adjacent.get(adjacent.size() - 1).place().line() + 1;
  }

  private void attach(List<Comment> some, int line) {
    for (Comment comment : some) {
      Map<String, Comment> byName =
          byLine.computeIfAbsent(new Line(comment.file(), line), key -> new HashMap<>());
      comment.names().forEach(name -> byName.putIfAbsent(name, comment));
    }
  }

  private static List<String> names(String text) {
    List<String> words = List.of(REMARK.split(text, 2)[0].split("[\\s,]+"));
    return words.isEmpty() || !words.get(0).equals("ignore")
        ? List.of()
        : words.stream().skip(1).distinct().toList();
  }

  /** The name by which a comment would silence the finding, or null where none can. */
  public static @Nullable String nameToIgnore(Finding finding) {
    Location at = finding.location();
    RuleId rule = finding.rule();
    boolean isSyntaxError = rule == RuleId.MODEL_SYNTAX && finding.severity() == Severity.ERROR;
    boolean inModel = at != null && at.line() > 0 && MetamodelLanguage.ofFile(at.file()) != null;
    return inModel && GROUPS.contains(rule.group()) && !isSyntaxError
        ? Objects.requireNonNullElse(finding.constraint(), rule.id())
        : null;
  }

  /** Whether a comment silences the finding. That comment then counts as needed. */
  boolean silence(Finding finding) {
    Location at = finding.location();
    RuleId rule = finding.rule();
    if (at == null || nameToIgnore(finding) == null) {
      return false;
    }
    read();
    Map<String, Comment> byName = byLine.get(new Line(at.file(), at.line()));
    if (byName == null) {
      return false;
    }
    // Or `ignore model` would silence the warning that it is not needed.
    String group = rule == RuleId.MODEL_UNUSED_IGNORE ? null : rule.group();
    return use(byName, finding.constraint(), rule.id(), group);
  }

  private static boolean use(Map<String, Comment> byName, @Nullable String... names) {
    boolean any = false;
    for (String name : names) {
      Comment comment = name == null ? null : byName.get(name);
      if (name != null && comment != null) {
        comment.used().add(name);
        any = true;
      }
    }
    return any;
  }

  /**
   * Records that a rule did not run in full, so that a comment may be needed for what it missed.
   */
  void didNotFinish(RuleId rule) {
    incomplete.add(rule);
  }

  /** The rule {@code model/unused-ignore}, which runs after all others. */
  void reportUnused(Findings findings) {
    read();
    for (Comment comment : comments) {
      if (comment.names().isEmpty()) {
        warn(
                findings,
                comment,
                "this comment silences nothing, since it is not in the form that kpar-check reads")
            .help(FORM);
      }
      for (String name : comment.names()) {
        if (!comment.used().contains(name) && !name.equals(RuleId.MODEL_UNUSED_IGNORE.id())) {
          reportUnused(findings, comment, name);
        }
      }
    }
  }

  private void reportUnused(Findings findings, Comment comment, String name) {
    List<RuleId> named = Catalogue.rules(name);
    List<RuleId> rules = named.isEmpty() ? List.of(RuleId.MODEL_CONSTRAINT) : named;
    if (!Catalogue.knows(name)) {
      warn(findings, comment, "there is no rule or constraint " + Quoted.code(name) + " to ignore")
          .ifShown(
              shown ->
                  shown.help(
                      Catalogue.suggest(name) + " (a remark of your own goes after ` -- `)"));
    } else if (!GROUPS.contains(rules.get(0).group())) {
      warn(
              findings,
              comment,
              "a comment cannot silence "
                  + Quoted.code(name)
                  + ", which is no `model/` or `lint/` rule")
          .help("add it to `ignore` in kpar-check.toml");
    } else if (rules.equals(List.of(RuleId.MODEL_SYNTAX))) {
      warn(findings, comment, "a comment cannot silence a syntax error")
          .help("remove `model/syntax` from the comment");
    } else if (rules.stream().anyMatch(incomplete::contains)
        || subject.options().ignored().contains(name)) {
      findings.skip("a comment names a rule that did not run in full");
    } else {
      String where = comment.standsAlone() ? "the next line" : "this line";
      warn(findings, comment, where + " has no finding of " + Quoted.code(name) + " to ignore")
          .help(
              comment.names().size() == 1
                  ? "remove the comment"
                  : "remove " + Quoted.code(name) + " from the comment");
    }
  }

  private static Finding.Builder warn(Findings findings, Comment comment, String message) {
    Place place = comment.place();
    return findings
        .warning(message)
        .at(comment.file(), place.line(), place.column(), place.length());
  }
}
