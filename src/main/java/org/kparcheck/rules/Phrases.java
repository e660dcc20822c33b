package org.kparcheck.rules;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** Turns of phrase that the rules' messages share. */
public final class Phrases {
  private static final int NAMES_SHOWN = 3;

  private Phrases() {}

  /** The text in backticks, cut short where it is very long. */
  public static String quote(String text) {
    return "`" + Quoted.clip(text) + "`";
  }

  /** The first few names, quoted: "`a`, `b`, `c` and 51 more". */
  public static String firstFew(List<String> names) {
    int shown = Math.min(names.size(), NAMES_SHOWN);
    int more = names.size() - shown;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < shown; i++) {
      if (i > 0) {
        text.append(i == shown - 1 && more == 0 ? " and " : ", ");
      }
      text.append(quote(names.get(i)));
    }
    return more == 0 ? text.toString() : text + " and " + more + " more";
  }

  /** The start of a sentence: "`a` is", or "54 files (`a`, `b`, `c` and 51 more) are". */
  public static String filesAre(List<String> names) {
    return names.size() == 1
        ? quote(names.get(0)) + " is"
        : names.size() + " files (" + firstFew(names) + ") are";
  }

  /** Faults of one kind, a finding to a batch: singly while they are few, else all together. */
  public static <T> List<List<T>> batches(List<T> faults) {
    if (faults.size() > NAMES_SHOWN) {
      return List.of(faults);
    }
    List<List<T>> batches = new ArrayList<>();
    for (T fault : faults) {
      batches.add(List.of(fault));
    }
    return batches;
  }

  /** The end of a cure that changes the sources, of which an archive must then be made anew. */
  public static String thenBuild(Subject subject) {
    return subject.archive().isFolder() ? "" : ", then run `sysand build`";
  }
}
