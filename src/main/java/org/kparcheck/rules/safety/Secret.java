package org.kparcheck.rules.safety;

import java.util.List;
import org.kparcheck.archive.Entry;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.Place;
import org.kparcheck.text.TextEncoding;

/** A text file holds a private key or an access token. */
public final class Secret implements Rule {
  private static final int MOST_IN_A_FILE = 100;

  @Override
  public void check(Subject subject, Findings findings) {
    Contents.skipUnread(subject, findings);
    for (Entry entry : subject.archive().files()) {
      if (entry.isText()) {
        check(subject, entry, findings);
      }
    }
  }

  private record Scan(boolean isClean) {}

  private static void check(Subject subject, Entry entry, Findings findings) {
    byte[] saved = entry.content();
    Scan scan =
        subject
            .editing()
            .cache()
            .get(
                Scan.class,
                subject.path(),
                entry.name(),
                saved,
                () -> new Scan(TextEncoding.wide(saved) == null && Secrets.in(saved).isEmpty()));
    if (scan.isClean()) {
      return;
    }
    byte[] text = TextEncoding.of(saved).toUtf8(saved);
    List<Secrets.Found> secrets = Secrets.in(text);
    LineMap lines = new LineMap(text);
    for (Secrets.Found secret : secrets.subList(0, Math.min(secrets.size(), MOST_IN_A_FILE))) {
      Place place = lines.place(secret.start(), secret.end());
      findings
          .warning("this looks like " + secret.what())
          .at(entry.name(), place.line(), place.column(), place.length())
          .help(
              "remove it, and revoke it if it was ever committed or shared: a published version"
                  + " cannot be replaced");
    }
    if (secrets.size() > MOST_IN_A_FILE) {
      findings.skip("what follows the first " + MOST_IN_A_FILE + " secrets of a file");
    }
  }
}
