package org.kparcheck.language.edit;

import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Name;

/** Names as an edit, or a help line that shows one, must write them. */
public final class WrittenName {
  private WrittenName() {}

  /** In quotes where the name is a keyword or no plain word. */
  public static String of(String name, Language language) {
    return Words.isReserved(name, language) ? "'" + name + "'" : Name.spell(name);
  }

  /** Whether {@link #of} gives the whole name, as it must for an edit. */
  public static boolean isWritable(String name) {
    return !name.isEmpty()
        && name.chars().noneMatch(Character::isISOControl)
        && !Name.spell(name).endsWith("...'");
  }
}
