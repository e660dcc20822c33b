package org.kparcheck.rules.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kparcheck.archive.Entry;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.Place;
import org.kparcheck.text.Quoted;

/** A license text still has a blank for the year or the copyright holder. */
final class LicensePlaceholder implements Rule {
  private static final Pattern BLANK =
      Pattern.compile(
          "(?i)[<\\[{]{1,2} ?(?:years?|yyyy|fullname|owner|(?:name of )?(?:the )?(?:copyright )?(?:holder|owner|author)(?:s|\\(s\\))?(?: name)?|organi[sz]ation|your name) ?[>\\]}]{1,2}(?!\\()");

  /** From here on, a license tells others how to apply it, and its blanks are meant to stay. */
  private static final Pattern APPENDIX =
      Pattern.compile(
          "(?im)END OF TERMS|^\\W{0,20}(?:appendix|addendum|exhibit [A-Z]|how to (?:apply|use))\\b|To apply th|attach the following");

  @Override
  public void check(Subject subject, Findings findings) {
    for (Entry entry : subject.archive().files()) {
      byte[] text =
          entry.name().startsWith("LICENSES/")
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
    if (!blank.find()) {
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
}
