package org.kparcheck.language.constraints;

import java.util.List;
import java.util.regex.Pattern;
import org.kparcheck.testing.Models;
import org.kparcheck.testing.Outcome;

/**
 * A faulty model and a sound one in one text, which differ where it says {@code «faulty|sound»}.
 * The findings are on the line of that choice, or on the one that ends in {@code // here}.
 *
 * @param labels the findings of the faulty model, as {@link Models} writes them
 */
record Twins(boolean isKerml, String labels, String text, List<String> phrases) {
  private static final Pattern CHOICE = Pattern.compile("«([^|]*)\\|([^»]*)»");
  private static final String HERE = "// here";

  static Twins kerml(String labels, String text) {
    return new Twins(true, labels, text, List.of());
  }

  static Twins sysml(String labels, String text) {
    return new Twins(false, labels, text, List.of());
  }

  Twins saying(String... phrases) {
    return new Twins(isKerml, labels, text, List.of(phrases));
  }

  void check() {
    String marked =
        text.contains(HERE)
            ? text.replace(HERE, "//! " + labels)
            : text.replaceFirst("«.*", "$0 //! " + labels);
    check(CHOICE.matcher(marked).replaceAll("$1")).assertSays(phrases.toArray(String[]::new));
    check(CHOICE.matcher(text).replaceAll("$2"));
  }

  private Outcome check(String model) {
    return isKerml ? Models.kerml(model) : Models.sysml(model);
  }
}
