package org.kparcheck.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.SavedText;
import org.kparcheck.text.TextEncoding;

/** The fix that saves text files as plain UTF-8. */
public final class EncodingFix {
  /** Runs of bytes outside ASCII are words of another script, in another code page. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("\\P{ASCII}{3}");

  private static final char REPLACEMENT = '\uFFFD';

  private EncodingFix() {}

  /** None if a byte of one of the files stands for no character, and so would be lost. */
  public static List<Fix> of(Subject subject, List<String> files) {
    List<Edit> edits = new ArrayList<>();
    boolean safe = true;
    boolean legacy = false;
    for (String file : files) {
      byte[] saved = Objects.requireNonNull(subject.archive().file(file)).content();
      TextEncoding encoding = TextEncoding.of(saved);
      if (new SavedText(saved).isUtf8()) {
        edits.add(new Edit(file, 0, TextEncoding.BOM_BYTES, ""));
        continue;
      }
      String text = new String(encoding.toUtf8(saved), UTF_8);
      if (text.indexOf(REPLACEMENT) >= 0) {
        return List.of();
      }
      edits.add(new Edit(file, 0, saved.length, text));
      if (TextEncoding.wide(saved) == null) {
        legacy = true;
        safe &= isCodePageCertain(saved, text);
      }
    }
    String description =
        "save "
            + (files.size() == 1 ? "it" : "them")
            + " as UTF-8 without a BOM"
            + (legacy ? ", converting from Windows-1252" : "");
    return List.of(new Fix(description, safe, edits));
  }

  /**
   * A file does not name its code page, but the Western and Central European ones agree on much.
   */
  private static boolean isCodePageCertain(byte[] saved, String asWestern) {
    return new String(saved, Charset.forName("windows-1250")).equals(asWestern)
        && !OTHER_SCRIPT.matcher(asWestern).find();
  }
}
