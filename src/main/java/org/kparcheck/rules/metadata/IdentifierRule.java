package org.kparcheck.rules.metadata;

import java.util.List;
import java.util.function.Supplier;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Identifier;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** The publisher or the name is absent, or outside the index's pattern. */
public final class IdentifierRule implements Rule {
  private final Identifier identifier;

  public IdentifierRule(Identifier identifier) {
    this.identifier = identifier;
  }

  @Override
  public void check(Subject subject, Findings findings) {
    boolean publisher = identifier == Identifier.PUBLISHER;
    if (publisher && !subject.forIndex()) {
      return;
    }
    ProjectInfo info = Metadata.info(subject, findings);
    if (info == null) {
      return;
    }
    String field = publisher ? "publisher" : "name";
    FieldChecks checks = new FieldChecks(subject, findings, ProjectInfo.FILE);
    // The client cannot open a project without a name, so no command of its own adds one.
    Supplier<String> helpIfAbsent =
        () ->
            publisher
                ? "run "
                    + checks.commands().set(field, "NAME")
                    + " with your user or organization on the index"
                : "add \"name\": \"...\" with the project's name";
    JsonValue value = checks.required(info.root(), field, JsonValue.Kind.STRING, helpIfAbsent);
    String problem = value == null ? null : identifier.problem(value.text());
    if (value == null || problem == null || !subject.forIndex()) {
      return;
    }
    String pattern =
        "3 to 50 ASCII letters and digits, with single "
            + (publisher ? "spaces or hyphens" : "spaces, hyphens or dots")
            + " between them";
    String spelling = identifier.respell(value.text());
    String message = Quoted.of(value.text()) + " is not a valid " + field + ": it " + problem;
    checks
        .malformed(value, message, pattern)
        .fixes(spelling == null ? List.of() : checks.fixes().replace(value, spelling, false))
        .help(
            spelling == null
                ? "run " + checks.commands().set(field, "NAME") + " with " + pattern
                : "did you mean "
                    + Quoted.of(spelling)
                    + "? Run "
                    + checks.commands().set(field, spelling));
  }
}
