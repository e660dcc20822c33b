package org.kparcheck.language.tree;

import java.util.ArrayList;
import java.util.List;

/** Builds lists of which nearly all stay at one element, for which an immutable one is smallest. */
public final class Lists {
  private Lists() {}

  /** Takes an empty list, or one that this method returned, and may change it. */
  public static <T> List<T> append(List<T> list, T item) {
    if (list.isEmpty()) {
      return List.of(item);
    }
    List<T> longer = list.size() == 1 ? new ArrayList<>(list) : list;
    longer.add(item);
    return longer;
  }
}
