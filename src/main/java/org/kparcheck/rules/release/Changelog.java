package org.kparcheck.rules.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** The changelog does not name the version that is being released. */
final class Changelog implements Rule {
  private static final String FILE = "CHANGELOG.md";

  @Override
  public void check(Subject subject, Findings findings) {
    byte[] text = ContentLints.text(subject, FILE, findings);
    ProjectInfo info = text == null ? null : Metadata.info(subject, findings);
    if (text == null || info == null) {
      return;
    }
    String version = info.version();
    if (version == null || info.semanticVersion() == null) {
      findings.skip("needs a valid `version`");
      return;
    }
    // 1.2.0 is not named by 11.2.0, 1.2.01 or 1.2.0-rc.1, but it is by `v1.2.0` and
    // `1.2.0-2026-05-04`.
    Pattern named =
        Pattern.compile(
            "(?<!\\d|\\d\\.)" + Pattern.quote(version) + "(?![0-9A-Za-z]|\\.\\d|-[A-Za-z])");
    if (!named.matcher(new String(text, UTF_8).replace("\\.", ".")).find()) {
      findings
          .warning("the changelog does not name this version")
          .in(FILE)
          .help("add a section for " + Quoted.clip(version) + " that says what changed");
    }
  }
}
