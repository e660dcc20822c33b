package org.kparcheck.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Skip;
import org.kparcheck.rules.safety.Secrets;

/** Keeps secrets out of a result's texts, since a token may be a name or a JSON value. */
final class SecretMask {
  private SecretMask() {}

  /** A fix that would write a secret is dropped, since the reports show its text. */
  static Finding of(Finding finding) {
    List<Fix> fixes =
        finding.fixes().stream()
            .filter(fix -> fix.edits().stream().allMatch(edit -> isClean(edit.text())))
            .map(
                fix ->
                    isClean(fix.description())
                        ? fix
                        : new Fix(Secrets.masked(fix.description()), fix.safe(), fix.edits()))
            .toList();
    return new Finding.Builder(finding)
        .message(Secrets.masked(finding.message()))
        .fixes(fixes)
        .help(masked(finding.help()))
        .expected(masked(finding.expected()))
        .actual(masked(finding.actual()))
        .pointer(masked(finding.pointer()))
        .build();
  }

  static Skip of(Skip skip) {
    return new Skip(skip.rule(), Secrets.masked(skip.reason()), skip.cause());
  }

  static Result.Project of(Result.Project project) {
    return new Result.Project(
        masked(project.purl()), masked(project.version()), masked(project.license()));
  }

  static Result.Dependency of(Result.Dependency dependency) {
    return new Result.Dependency(
        Secrets.masked(dependency.id()),
        masked(dependency.version()),
        Secrets.masked(dependency.source()));
  }

  static Result.Change of(Result.Change change) {
    return new Result.Change(
        change.file(),
        change.fixes().stream().map(Secrets::masked).toList(),
        masked(change.refusal()));
  }

  private static boolean isClean(String text) {
    return Secrets.masked(text).equals(text);
  }

  private static @Nullable String masked(@Nullable String text) {
    return text == null ? null : Secrets.masked(text);
  }
}
