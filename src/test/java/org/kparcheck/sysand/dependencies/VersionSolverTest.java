package org.kparcheck.sysand.dependencies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionSolverTest {
  private final Map<String, List<Candidate>> catalog = new TreeMap<>();

  private VersionSolver.Solution solve(List<Requirement> requirements) throws IOException {
    return new VersionSolver(requirement -> catalog.get(requirement.id())).solve(requirements);
  }

  private void offer(int project, int major, List<Requirement> requirements) {
    Candidate.Contents contents = new Candidate.Locked(List.of());
    catalog
        .computeIfAbsent("p:" + project, id -> new ArrayList<>())
        .add(0, new Candidate("p:" + project, major + ".0.0", requirements, contents, false));
  }

  private static List<Requirement> someRequirements(Random random, int count) {
    List<String> constraints = Arrays.asList(null, "1", "2", "3", "<3", ">1");
    return Stream.generate(
            () -> Requirement.of("p:" + random.nextInt(5), constraints.get(random.nextInt(6))))
        .limit(count)
        .toList();
  }

  private static boolean meets(Map<String, Candidate> chosen, List<Requirement> direct) {
    return Stream.concat(
            direct.stream(), chosen.values().stream().flatMap(c -> c.requirements().stream()))
        .allMatch(
            r -> chosen.containsKey(r.id()) && r.admits(chosen.get(r.id()).semanticVersion()));
  }

  /** Tries each of the five projects at each of its three versions, and left out. */
  private boolean hasSolution(List<Requirement> direct) {
    for (int digits = 0; digits < 1 << 10; digits++) {
      Map<String, Candidate> chosen = new HashMap<>();
      for (int project = 0; project < 5; project++) {
        int choice = (digits >> (2 * project)) & 3;
        if (choice < 3) {
          chosen.put("p:" + project, catalog.get("p:" + project).get(choice));
        }
      }
      if (meets(chosen, direct)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void findsASetExactlyWhereAnExhaustiveSearchDoes() throws IOException {
    int solved = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      catalog.clear();
      for (int i = 0; i < 15; i++) {
        offer(i / 3, 1 + i % 3, someRequirements(random, random.nextInt(3)));
      }
      List<Requirement> direct = someRequirements(random, 3);
      VersionSolver.Solution solution = solve(direct);
      assertEquals(hasSolution(direct), solution.conflict() == null, "seed " + seed);
      assertTrue(
          meets(solution.chosen(), direct) || solution.conflict() instanceof Conflict.Clash,
          "seed " + seed);
      solved += solution.conflict() == null ? 1 : 0;
    }
    assertTrue(solved > 200 && solved < 800, solved + " solved");
  }

  @Test
  void givesUpOnMorePigeonsThanHoles() throws IOException {
    int holes = 14;
    List<Requirement> pigeons = new ArrayList<>();
    for (int pigeon = 1; pigeon <= holes + 1; pigeon++) {
      pigeons.add(Requirement.of("p:" + pigeon, null));
      for (int hole = 1; hole <= holes; hole++) {
        offer(pigeon, hole, List.of(Requirement.of("p:" + (100 + hole), "=" + pigeon)));
        offer(100 + hole, pigeon, List.of());
      }
    }
    assertTrue(solve(pigeons).conflict() instanceof Conflict.OverLimit);
  }
}
