package org.kparcheck.rules.metadata;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** The license is absent, or not a strict SPDX expression. */
public final class License implements Rule {
  private static final String EXPECTED = "an SPDX license expression";

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectInfo info = subject.forIndex() ? Metadata.info(subject, findings) : null;
    if (info == null) {
      return;
    }
    FieldChecks checks = new FieldChecks(subject, findings, ProjectInfo.FILE);
    Supplier<String> choose =
        () ->
            "run "
                + checks.commands().set("license", "ID")
                + " with an id from https://spdx.org/licenses/ such as"
                + " MIT, or with LicenseRef-<name> for terms of your own";
    JsonValue value = checks.required(info.root(), "license", JsonValue.Kind.STRING, choose);
    if (value == null) {
      return;
    }
    String text = value.text();
    String problem = Objects.requireNonNull(info.licenseExpression()).problem();
    if (problem != null) {
      String meant = LicenseSpelling.meant(text);

      checks
          .malformed(value, Quoted.of(text) + " is not " + EXPECTED + ": " + problem, EXPECTED)
          .fixes(
              meant == null
                  ? List.of()
                  : checks.fixes().replace(value, meant, LicenseSpelling.isCertain(text, meant)))
          .help(
              meant == null
                  ? choose.get()
                  : "did you mean "
                      + Quoted.of(meant)
                      + "? Run "
                      + checks.commands().set("license", meant));
    }
  }
}
