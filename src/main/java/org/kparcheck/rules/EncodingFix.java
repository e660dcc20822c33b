package org.kparcheck.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;
import org.kparcheck.text.SavedText;
import org.kparcheck.text.TextEncoding;

/** The fix that saves text files as plain UTF-8. */
public final class EncodingFix {
  private static final char REPLACEMENT = '\uFFFD';

  private EncodingFix() {}

  /**
   * A file does not name its code page, so converting from one is never safe. There is no fix if a
   * byte would be lost, or if the text makes no sense in Windows-1252.
   */
  public static List<Fix> of(Subject subject, List<String> files) {
    List<Edit> edits = new ArrayList<>();
    String guess = "";
    for (String file : files) {
      byte[] saved = Objects.requireNonNull(subject.archive().file(file)).content();
      if (new SavedText(saved).isUtf8()) {
        edits.add(new Edit(file, 0, TextEncoding.BOM_BYTES, ""));
        continue;
      }
      String text = new String(TextEncoding.of(saved).toUtf8(saved), UTF_8);
      boolean isLegacy = TextEncoding.wide(saved) == null;
      if (text.indexOf(REPLACEMENT) >= 0 || (isLegacy && !WesternText.isPlausible(text))) {
        return List.of();
      }
      edits.add(new Edit(file, 0, saved.length, text));
      if (isLegacy && guess.isEmpty()) {
        guess =
            ", converting from Windows-1252, which gives " + Quoted.code(WesternText.sample(text));
      }
    }
    String description = "save " + (files.size() == 1 ? "it" : "them") + " as UTF-8 without a BOM";
    return List.of(new Fix(description + guess, guess.isEmpty(), edits));
  }
}
