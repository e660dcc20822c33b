package org.kparcheck.rules;

import java.util.List;
import org.kparcheck.text.Quoted;

/** How the rules speak of several files with one fault. */
public final class Phrases {

  private Phrases() {}

  /** The start of a sentence: "`a` is", or "54 files (`a`, `b`, `c` and 51 more) are". */
  public static String filesAre(List<String> names) {
    return names.size() == 1
        ? Quoted.code(names.get(0)) + " is"
        : names.size() + " files (" + Quoted.firstFew(names) + ") are";
  }

  /** Faults of one kind, a finding to a batch: singly while they are few, else all together. */
  public static <T> List<List<T>> batches(List<T> faults) {
    return faults.size() > Quoted.FEW ? List.of(faults) : faults.stream().map(List::of).toList();
  }

  /** The files that a finding stands for: none where its place names the only one. */
  public static List<String> ifSeveral(List<String> names) {
    return names.size() > 1 ? names : List.of();
  }
}
