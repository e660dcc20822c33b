package org.kparcheck.rules.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Basis;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.TextEncoding;

/** {@code LICENSES/} lacks the text of a license or exception that the project names. */
public final class LicenseFileMissing implements Rule {
  private static final Pattern HTML =
      Pattern.compile(
          "(?i)\\s*+(<\\?xml[^>]*+>\\s*+)?<(!doctype\\s+html|html|head|body|meta|title|div|pre|p|h[1-6])[\\s>]");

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
          .files(Phrases.ifSeveral(missing))
          .expected(missing.get(0))
          .help(help + ClientCommands.thenBuild(subject))
          .ifShown(
              shown ->
                  shown.fixes(
                      near == null
                          ? LicenseTextFixes.fromSpdx(subject, missing)
                          : LicenseTextFixes.copy(subject, near, missing.get(0))));
    }
    texts.present().stream()
        .filter(Entry::isText)
        .forEach(entry -> checkContent(subject, entry, findings));
  }

  private static void checkContent(Subject subject, Entry entry, Findings findings) {
    String text = new String(TextEncoding.of(entry.content()).toUtf8(entry.content()), UTF_8);
    String fault;
    if (text.isBlank()) {
      fault = " is empty";
    } else if (text.stripLeading().startsWith("{\\rtf")) {
      fault = " is RTF, not plain text";
    } else if (HTML.matcher(text).lookingAt()) {
      fault = " is HTML, not plain text";
    } else {
      return;
    }
    Finding.Builder finding =
        findings
            .warning(Quoted.code(entry.name()) + fault)
            .in(entry.name())
            .basis(Basis.KPAR_CHECK)
            .help(
                "save the license's full text in it, as plain text"
                    + ClientCommands.thenBuild(subject));
    if (text.isBlank()) {
      finding.ifShown(
          shown -> shown.fixes(LicenseTextFixes.fromSpdx(subject, List.of(entry.name()))));
    }
  }
}
