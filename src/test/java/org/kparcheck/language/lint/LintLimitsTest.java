package org.kparcheck.language.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Outcome;

/** Values without an end are left unknown, and the run says so. */
class LintLimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static void assertStoppedAtSteps(Outcome outcome) {
    assertTrue(
        outcome.result().skipped().stream()
            .anyMatch(skip -> skip.rule().equals("lint/value") && skip.reason().contains("steps")),
        () -> outcome.result().skipped().toString());
  }

  @Test
  void recursionEnds() {
    assertStoppedAtSteps(
        Linted.members(
            """
            calc def Fib { in n : Integer; return : Integer = if n < 2 ? n else Fib(n - 1) + Fib(n - 2); }
            calc def Endless { in n : Integer; return : Integer = Endless(n + 1); }
            attribute a = Fib(90);
            attribute b = Endless(0);
            attribute c = (1..9000)->forAll { in i; (1..9000)->forAll { in j; i + j > 0 } };
            part p { assert constraint { 1 > 2 } } //! false-constraint
            """));
  }

  @Test
  void aLongChainIsFollowedFromEitherEnd() {
    Linted.members(
        "attribute a0 = 0 [kg];\n"
            + lines(20_000, i -> "attribute a%d : MassValue = a%d + 1 [kg];".formatted(i + 1, i))
            + "part p { assert constraint { a20000 < 20 [kg] } } //! false-constraint");
    assertStoppedAtSteps(
        Linted.members(
            lines(20_000, i -> "attribute a%d : Real = a%d + 1;".formatted(i, i + 1))
                + "attribute a20000 = 0;"));
  }

  @Test
  void valuesThatDoubleAreComputedOnce() {
    Linted.members(
        "attribute n0 = 1; attribute s0 = \"ab\"; attribute l0 = (1, 2); attribute u0 = 2 [m];\n"
            + lines(
                200,
                i ->
                    """
                    attribute n%1$d = n%2$d + n%2$d; attribute s%1$d = s%2$d + s%2$d;
                    attribute l%1$d = (l%2$d, l%2$d); attribute u%1$d = u%2$d * u%2$d;
                    """
                        .formatted(i + 1, i)));
  }

  @Test
  void hugePowersAreUnknown() {
    Linted.members(
        """
        part p {
          attribute a = 9 ** 9 ** 9 ** 9; attribute b = 2 [km] ** 1e300; attribute c = 1e999;
          attribute d : LengthValue = (2 [m] ** 1e308) ** 1e308;
          attribute e : LengthValue = 2 [m] ** 1000000; //! dimension
          attribute tiny = 1e-200 * 1e-200;
          attribute f = 1 / tiny;
          attribute i = (1..999999999999);
          assert constraint { a < 0 or b < 0 or c < 0 }
        }
        """);
  }

  @Test
  void aLargeCycleIsOneFinding() {
    Outcome values =
        Linted.run(
            Linted.inPackage(
                lines(2_000, i -> "attribute a%d : Real = a%d;".formatted(i, (i + 1) % 2_000))));
    assertEquals(1, count(values, "lint/value"));
    Outcome types =
        Linted.run(
            Linted.inPackage(lines(300, i -> "part def A%d :> A%d;".formatted(i, (i + 1) % 300))));
    assertEquals(1, count(types, "lint/cycle"));
  }

  @Test
  void partsOfPartsEnd() {
    Linted.members(
        "part def Node { attribute x : Real;\n"
            + lines(
                30, i -> "ref part p%d : Node { attribute :>> x = %d * Node::x; }".formatted(i, i))
            + "}\npart def Leaf :> Node { attribute y; }\n"
            + "part leaf : Leaf { attribute :>> y = 1; }");
  }

  private static long count(Outcome outcome, String rule) {
    return outcome.result().findings().stream().filter(one -> one.rule().id().equals(rule)).count();
  }
}
