package org.kparcheck.language.lookup;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Writes small KerML packages in which a few names recur everywhere, so that they hide one another
 * in every way. Each declaration has a line of its own, and ends in a note that tells it from all
 * others.
 */
final class RandomModel {
  private static final String PACKAGES = "PQR";
  private static final String TYPES = "ABC";
  private static final String FEATURES = "xyz";

  private final Random random;
  private final String tag;
  private final StringBuilder text = new StringBuilder();
  private int declarations;

  RandomModel(long seed, String tag) {
    this.random = new Random(seed);
    this.tag = tag;
  }

  /** The top-level packages {@code P}, {@code Q} and {@code R}, each as a text of its own. */
  List<String> packages() {
    return PACKAGES.chars().mapToObj(name -> topLevel("package " + (char) name)).toList();
  }

  String topLevel(String header) {
    text.setLength(0);
    namespace(header, 0, false);
    return text.toString();
  }

  private void namespace(String header, int depth, boolean isType) {
    line(header + " {");
    String kinds = isType ? "fffrrsaci" : "ppccccfiia";
    Set<String> used = new HashSet<>();
    for (int left = depth > 2 ? 0 : random.nextInt(2, 7 - 2 * depth); left > 0; left--) {
      char kind = kinds.charAt(random.nextInt(kinds.length()));
      String pool =
          kind == 'p' ? PACKAGES : kind == 'c' || (kind == 'a' && !isType) ? TYPES : FEATURES;
      String name = pick(pool);
      if (kind == 'i') {
        line(anImport());
      } else if (used.add(name) || oneIn(6)) {
        member(kind, pool, name, depth);
      }
    }
    text.append("}\n");
  }

  private void member(char kind, String pool, String name, int depth) {
    String start = oneIn(8) ? oneOf("private ", "protected ") : "";
    String names = (oneIn(6) ? "<" + pick(pool) + "> " : "") + name;
    switch (kind) {
      case 'p' -> namespace(start + "package " + names, depth + 1, false);
      case 'a' -> line(start + "alias " + names + " for " + qualified(pool) + ";");
      case 'c' -> {
        String supertypes =
            oneOf("", " :> " + qualified(TYPES), " :> " + pick(TYPES) + ", " + qualified(TYPES));
        namespace(
            start + (oneIn(3) ? "#Mark " : "") + "classifier " + names + supertypes,
            depth + 1,
            true);
      }
      case 'f' ->
          line(start + "feature " + names + (oneIn(3) ? "" : " : " + qualified(TYPES)) + ";");
      case 'r' ->
          line(
              start
                  + "feature "
                  + oneOf("", "", names)
                  + " :>> "
                  + oneOf(pick(FEATURES), pick(FEATURES), chain())
                  + ";");
      default -> line(start + "feature " + names + " :> " + chain() + ";");
    }
  }

  private String anImport() {
    String what =
        oneOf(
            qualified(PACKAGES) + "::*",
            pick(PACKAGES) + "::*",
            qualified(TYPES) + "::*",
            qualified(PACKAGES) + "::**",
            qualified(TYPES),
            qualified(FEATURES));
    return oneOf("private", "public", "public")
        + " import "
        + (oneIn(8) ? "all " : "")
        + what
        + (oneIn(8) ? "[@Mark];" : ";");
  }

  private String chain() {
    return qualified(FEATURES) + (oneIn(3) ? "." + pick(FEATURES) : "");
  }

  private String qualified(String pool) {
    String path = oneOf("", "", pick(PACKAGES) + "::");
    return path + (pool.equals(FEATURES) && !path.isEmpty() ? pick(TYPES) + "::" : "") + pick(pool);
  }

  private void line(String line) {
    text.append(line).append(" // ").append(tag).append(declarations++).append('\n');
  }

  private String pick(String pool) {
    return String.valueOf(pool.charAt(random.nextInt(pool.length())));
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
