package org.kparcheck.language.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.parallel.Parallel;

/** Holds the comparison against the model checker, on generated libraries and users. */
class ComparisonPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);
  private static final int CHANGES_PER_SEED = 12;
  private static final List<String> NAMESPACES =
      List.of("Lib", "Lib::P0", "Lib::P1", "Facade", "Facade::P0");

  @Test
  void withoutABreakEveryUserStaysLegal() {
    int[] counts = new int[2];
    Parallel.forEach(
        1, 1, task -> IntStream.range(0, SEEDS).forEach(seed -> checkChanges(seed, counts)));
    assertTrue(counts[0] > SEEDS, "compatible changes with users: " + counts[0]);
    assertTrue(counts[1] > SEEDS / 2, "breaks that some user met: " + counts[1]);
  }

  private static void checkChanges(int seed, int[] counts) {
    RandomLibrary library = legalLibrary(new Random(seed));
    Map<String, String> old = text(library);
    List<String> users = users(old);
    for (int i = 0; i < CHANGES_PER_SEED && !users.isEmpty(); i++) {
      Map<String, String> now = text(library.changed(1 + i % 3));
      if (now.equals(old) || !isLegal(now)) {
        continue;
      }
      List<String> broken = new ArrayList<>(users);
      broken.removeAll(new HashSet<>(legalAmong(users, now)));
      List<Difference> differences = Libraries.compare(old, now).differences();
      // A further parameter takes a position that a user may have filled, which is only a warning.
      if (differences.stream()
          .anyMatch(
              one ->
                  one.type().needs() == Step.MAJOR || one.type() == ChangeType.PARAMETER_ADDED)) {
        counts[1] += broken.isEmpty() ? 0 : 1;
      } else {
        assertEquals(List.of(), broken, () -> "seed " + seed + "\n" + old + "\n" + now);
        counts[0]++;
      }
    }
  }

  @Test
  void orderLayoutAndFilesAreNoChange() {
    Parallel.forEach(
        10 * SEEDS,
        1,
        seed -> {
          Random random = new Random(seed);
          RandomLibrary library = legalLibrary(random);
          Map<String, String> one = library.files(random, true);
          Map<String, String> other = library.files(random, true);
          assertEquals(List.of(), Libraries.changes(one, other), () -> one + "\n" + other);
        });
  }

  private static RandomLibrary legalLibrary(Random random) {
    return Stream.generate(() -> new RandomLibrary(random))
        .filter(library -> isLegal(text(library)))
        .findFirst()
        .orElseThrow();
  }

  private static Map<String, String> text(RandomLibrary library) {
    return new TreeMap<>(library.files(new Random(0), false));
  }

  /**
   * What users could write, found by trial: each name, each feature of it, each feature of that.
   */
  private static List<String> users(Map<String, String> library) {
    List<String> names = new ArrayList<>();
    for (String namespace : NAMESPACES) {
      for (int d = 0; d < RandomLibrary.DEFINITIONS; d++) {
        for (String initial : List.of("D", "S", "A")) {
          names.add("ref x : " + namespace + "::" + initial + d);
        }
      }
    }
    List<String> usages = legalAmong(names.stream().map(name -> name + ";").toList(), library);
    List<String> users = new ArrayList<>(usages);
    List<String> redefinitions = new ArrayList<>();
    Set<String> definitions = new HashSet<>();
    for (String usage : usages) {
      String type = usage.substring("ref x : ".length(), usage.length() - 1);
      users.add("port x : ~" + type + ";");
      if (definitions.add(type.substring(type.length() - 1))) {
        addUsesOfType(type, users);
        for (int f = 0; f < RandomLibrary.FEATURES; f++) {
          for (String direction : List.of("", "in ", "out ")) {
            redefinitions.add("ref x : " + type + " { " + direction + "ref :>> f" + f + "; }");
          }
          users.add(usage + " ref y = x.f" + f + ";");
        }
      }
    }
    for (String redefinition : legalAmong(redefinitions, library)) {
      addUsesOfFeature(redefinition, users);
    }
    return legalAmong(users, library);
  }

  private static void addUsesOfType(String type, List<String> users) {
    for (String kind : Set.copyOf(RandomLibrary.KINDS).stream().sorted().toList()) {
      users.add(kind + " x : " + type + ";");
      users.add(kind + " def X :> " + type + ";");
    }
    users.add("ref x = " + type + "(null);");
    users.add("action x : " + type + " { in a; }");
    users.add("action x : " + type + " { out a; in b; }");
    users.add(
        "private import "
            + type
            + "[@Lib::Tag]; ref x : "
            + type.substring(type.lastIndexOf(':') + 1)
            + ";");
  }

  private static void addUsesOfFeature(String redefinition, List<String> users) {
    String start = redefinition.substring(0, redefinition.length() - "; }".length());
    String feature = start.substring(start.lastIndexOf(' ') + 1);
    users.addAll(
        List.of(
            redefinition,
            start + " = null; }",
            start + "[*] nonunique; }",
            start + "; ref many[" + feature + "]; }"));
    for (String keyword : List.of("attribute", "ref item", "ref action", "ref port")) {
      users.add(redefinition.replace("ref :>>", keyword + " :>>"));
    }
    for (int f = 0; f < RandomLibrary.FEATURES; f++) {
      // The chain proves that the inner name is a member, and not found further out.
      String chain = "ref y = " + feature + ".f" + f + "; }";
      users.add(start + "; " + chain);
      users.add(start + "; ref z :> " + feature + " { in ref :>> f" + f + "; } " + chain);
    }
  }

  private static boolean isLegal(Map<String, String> library) {
    return errors(library, "").isEmpty();
  }

  /** Each user is a package on a line of its own. */
  private static List<String> legalAmong(List<String> users, Map<String, String> library) {
    String text =
        IntStream.range(0, users.size())
            .mapToObj(i -> "package U" + i + " { " + users.get(i) + " }\n")
            .collect(Collectors.joining());
    Set<Integer> lines =
        errors(library, text).stream()
            .map(error -> error.source().line(error.start()))
            .collect(Collectors.toSet());
    return IntStream.range(0, users.size())
        .filter(i -> !lines.contains(i + 1))
        .mapToObj(users::get)
        .toList();
  }

  private static List<Problem> errors(Map<String, String> library, String user) {
    List<Root> libraryFiles = Libraries.parse(library);
    List<Root> checked =
        user.isEmpty() ? libraryFiles : Libraries.parse(Map.of("User.sysml", user));
    checked.forEach(file -> assertFalse(file.isDamaged(), () -> library + user));
    ModelCheck check =
        ModelCheck.run(checked, user.isEmpty() ? List.of() : libraryFiles, Outside.NOTHING);
    assertTrue(check.isFinished());
    return check.problems().stream().filter(Problem::isError).toList();
  }
}
