package org.kparcheck.language;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;

/** The names that a file adds to the global namespace, as the index of a project lists them. */
public final class TopLevelNames {
  private TopLevelNames() {}

  /** The names, short names and aliases of the file's top-level members, in the order written. */
  public static Map<String, Element> of(Root root) {
    Map<String, Element> names = new LinkedHashMap<>();
    for (Element member : root.members()) {
      for (String name : Arrays.asList(member.shortName(), member.name())) {
        if (name != null) {
          names.putIfAbsent(name, member);
        }
      }
    }
    return names;
  }
}
