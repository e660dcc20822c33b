package org.kparcheck.rules.metadata;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** The version is absent, not Semantic Versioning 2.0, or has build metadata. */
public final class SemanticVersion implements Rule {
  private static final String EXPECTED = "MAJOR.MINOR.PATCH with an optional -PRERELEASE";
  private static final int LONGEST_CORRECTED = 100;

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectInfo info = Metadata.info(subject, findings);
    if (info == null) {
      return;
    }
    FieldChecks checks = new FieldChecks(subject, findings, ProjectInfo.FILE);
    JsonValue value =
        checks.required(
            info.root(), "version", JsonValue.Kind.STRING, "add \"version\": \"0.1.0\"");
    if (value == null || !subject.forIndex()) {
      return;
    }
    Version version = Version.parse(value.text());
    if (version != null && version.build().isEmpty()) {
      return;
    }
    String fault =
        version == null
            ? " is not a semantic version"
            : " has build metadata after \"+\", which cannot be published";
    String corrected = correct(value.text());
    checks
        .malformed(value, Quoted.of(value.text()) + fault, EXPECTED)
        .fixes(
            corrected == null
                ? List.of()
                : checks.fixes().replace(value, corrected, isCertain(value.text(), corrected)))
        .help(
            corrected == null
                ? "run "
                    + checks.commands().set("version", "1.0.0")
                    + ", or give another "
                    + EXPECTED
                : "did you mean "
                    + Quoted.of(corrected)
                    + "? Run "
                    + checks.commands().set("version", corrected));
  }

  private static @Nullable String correct(String text) {
    String number = "0*(\\d+)";
    Matcher parts =
        Pattern.compile("[vV]?" + number + "(?:\\." + number + ")?(?:\\." + number + ")?([^+]*).*")
            .matcher(text.strip());
    if (text.length() > LONGEST_CORRECTED || !parts.matches()) {
      return null;
    }
    String pre =
        parts
            .group(4)
            .replaceAll("[^0-9A-Za-z-]+", ".")
            .replaceAll("^[.-]+|\\.$", "")
            .replaceAll("(^|\\.)0+(\\d+)(?=\\.|$)", "$1$2");
    String corrected =
        String.join(".", parts.group(1), orZero(parts.group(2)), orZero(parts.group(3)))
            + (pre.isEmpty() ? "" : "-" + pre);
    return Version.parse(corrected) == null ? null : corrected;
  }

  /** Whether only a `v`, spaces and zeros differ. Anything after the numbers must stay as it is. */
  private static boolean isCertain(String text, String corrected) {
    String numbers = "^[vV]?\\d+(\\.\\d+){0,2}";
    return text.strip().replaceFirst(numbers, "").equals(corrected.replaceFirst(numbers, ""));
  }

  private static String orZero(@Nullable String number) {
    return number == null ? "0" : number;
  }
}
