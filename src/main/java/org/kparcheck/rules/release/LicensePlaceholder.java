package org.kparcheck.rules.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.value.SpdxTexts;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;

/** A license text still has a blank for the year or the copyright holder. */
final class LicensePlaceholder implements Rule {
  private static final String FOLDER = "LICENSES/";
  private static final String HOLDER =
      "(?:name of )?(?:the )?(?:copyright )?(?:holder|owner|author)(?:s|\\(s\\))?(?: name)?";
  private static final Pattern BLANK =
      Pattern.compile(
          "[<\\[{]{1,2} ?(?i:years?|yyyy|xxxx|fullname|your name|organi[sz]ation|"
              + HOLDER
              + ") ?[>\\]}]{1,2}(?!\\()|(?<=Copyright \\([Cc]\\) |Copyright )(?:YEAR|YYYY|\\(YEAR\\))");

  /** From here on, a license tells others how to apply it, and its blanks are meant to stay. */
  private static final Pattern APPENDIX =
      Pattern.compile(
          "(?im)END OF TERMS|^\\W{0,20}(?:appendix|addendum|exhibit|how to (?:apply|use))\\b");

  /**
   * A standard text has its own copyright line within so many characters. Later ones are samples.
   */
  private static final int HEAD = 450;

  @Override
  public void check(Subject subject, Findings findings) {
    for (Entry entry : subject.archive().files()) {
      byte[] text =
          entry.name().startsWith(FOLDER)
              ? ContentLints.text(subject, entry.name(), findings)
              : null;
      if (text != null) {
        check(entry.name(), text, findings);
      }
    }
  }

  private static void check(String file, byte[] bytes, Findings findings) {
    // One character for each byte keeps the offsets.
    String text = new String(bytes, ISO_8859_1);
    Matcher appendix = APPENDIX.matcher(text);
    Matcher blank =
        BLANK.matcher(text).region(0, appendix.find() ? appendix.start() : text.length());
    if (!blank.find() || (blank.start() > HEAD && isSample(file, blank.group()))) {
      return;
    }
    Place place = new LineMap(bytes).place(blank.start(), blank.end());
    Set<String> blanks = new LinkedHashSet<>();
    do {
      blanks.add(blank.group());
    } while (blank.find());
    findings
        .warning(
            "the license text still has "
                + (blanks.size() == 1 ? "the blank " : "the blanks ")
                + Quoted.firstFew(List.copyOf(blanks)))
        .at(file, place.line(), place.column(), place.length())
        .help("fill in the year and the copyright holder");
  }

  private static boolean isSample(String file, String blank) {
    String standard = SpdxTexts.text(file.substring(FOLDER.length()).replaceFirst("\\.txt$", ""));
    return standard != null && standard.indexOf(blank) > HEAD;
  }
}
