package org.kparcheck.rules.layout;

import java.util.List;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** {@code LICENSES/} holds a text for a license that the project does not name. */
public final class LicenseFileExtra implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    LicenseTexts texts = LicenseTexts.of(subject, findings);
    if (texts == null || subject.archive().isFolder()) {
      return;
    }
    for (List<String> extra : Phrases.batches(texts.extra())) {
      findings
          .error(Phrases.filesAre(extra) + " for no license that `license` names")
          .in(extra.get(0))
          .files(Phrases.ifSeveral(extra))
          .help(
              "name it in `license`, or run "
                  + ClientCommands.of(subject).build()
                  + ", which packs only the texts needed");
    }
  }
}
