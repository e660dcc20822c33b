package org.kparcheck.rules.layout;

import java.util.List;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** {@code LICENSES/} lacks the text of a license or exception that the project names. */
public final class LicenseFileMissing implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    LicenseTexts texts = LicenseTexts.of(subject, findings);
    ProjectInfo info = ProjectFiles.of(subject).info();
    JsonValue license = info == null ? null : info.root().get("license");
    if (texts == null || license == null) {
      return;
    }
    for (List<String> missing : Phrases.batches(texts.missing())) {
      String near = missing.size() == 1 ? texts.nearMiss(missing.get(0)) : null;
      String help =
          near != null
              ? "rename " + Quoted.code(near) + " to " + Quoted.code(missing.get(0))
              : "save the full text of each license and exception as LICENSES/<id>.txt";
      ProjectFiles.at(
              findings.error(Phrases.filesAre(missing) + " missing"), ProjectInfo.FILE, license)
          .expected(missing.get(0))
          .help(help + Phrases.thenBuild(subject));
    }
  }
}
