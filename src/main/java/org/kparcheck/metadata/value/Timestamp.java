package org.kparcheck.metadata.value;

import java.time.Month;
import java.time.chrono.IsoChronology;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** RFC 3339 date and time, with the client's liberties: a space for T, and U+2212 for minus. */
public final class Timestamp {
  private static final String HOUR_AND_MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4})-(0[1-9]|1[0-2])-(\\d\\d)[Tt ]"
              + HOUR_AND_MINUTE
              + ":(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[-+\u2212]"
              + HOUR_AND_MINUTE
              + ")");

  private Timestamp() {}

  public static boolean isValid(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      return false;
    }
    int day = Integer.parseInt(parts.group(3));
    boolean leap = IsoChronology.INSTANCE.isLeapYear(Integer.parseInt(parts.group(1)));
    return day >= 1 && day <= Month.of(Integer.parseInt(parts.group(2))).length(leap);
  }
}
