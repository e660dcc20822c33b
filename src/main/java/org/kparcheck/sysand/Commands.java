package org.kparcheck.sysand;

import org.kparcheck.metadata.value.Purl;
import org.kparcheck.text.Quoted;

/** Command lines of the Sysand client for help texts, in backticks and safe to paste. */
public final class Commands {
  private Commands() {}

  public static String set(String field, String value) {
    return "`sysand info " + field + " --set " + argument(value) + "`";
  }

  public static String add(String iri) {
    Purl purl = Purl.parse(iri);
    return "`sysand add " + argument(purl == null ? iri : purl.path()) + "`";
  }

  public static String remove(String iri) {
    return "`sysand remove " + argument(iri) + "`";
  }

  public static String include(String path) {
    return "`sysand include " + pathArgument(path) + "`";
  }

  public static String exclude(String path) {
    return "`sysand exclude " + pathArgument(path) + "`";
  }

  private static String pathArgument(String path) {
    return (path.startsWith("-") ? "-- " : "") + argument(path);
  }

  /** Double quotes where they do, since Windows knows no others. */
  private static String argument(String value) {
    String text = Quoted.clip(value);
    boolean plain = !text.isEmpty();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("\"$`\\!".indexOf(c) >= 0) {
        return "'" + text.replace("'", "'\\''") + "'";
      }
      plain &= Character.isLetterOrDigit(c) || "-_./:+".indexOf(c) >= 0;
    }
    return plain ? text : "\"" + text + "\"";
  }
}
