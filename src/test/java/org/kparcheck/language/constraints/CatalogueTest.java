package org.kparcheck.language.constraints;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.constraints.Constraint.Status;
import org.kparcheck.testing.Generated;

class CatalogueTest {
  private static final List<Constraint> ALL = ConstraintCheck.catalogue();

  private static final String PAGE =
      """
      # Constraints

      <!-- Generated from the code by CatalogueTest. -->

      A model that parses and resolves can still break a constraint of KerML 1.0 or SysML 2.0. The finding
      is `model/constraint`, and its `constraint` is a name on this page. `--explain` and `--ignore` take
      that name:

      ```sh
      kpar-check --explain validateSubsettingFeaturingTypes
      kpar-check --ignore validateNamespaceDistinguishibility model.kpar
      ```

      | Status | Meaning | Of the specifications' %d |
      |---|---|---|
      | error | The archive fails. | %d |
      | warning | The reference implementation lets it through, so the archive passes. | %d |
      | impossible | No text that parses and resolves breaks it; the last column says why. | %d |

      - Nothing is reported on an element whose names do not resolve. A usage of the wrong kind gets one
        error, and none for what follows from it.
      - A property that the notation implies holds without being written: a variation is abstract, and an
        attribute is referential.
      - An error that ends in "the reference implementation will not load this model" is for text that the
        specification can be read to allow. Its help gives a form that works everywhere.
        [deviations.md](deviations.md) lists these, and the cases in which an error is only a warning.
      - Values that name one another are followed through 10,000 operators and names in all, and are taken
        as sound below that.

      ## Fixes

      An error with an evident cure carries [fixes](fixes.md), which change only the file of the error.
      `--fix` applies the safe ones; the others need `--unsafe-fixes`.

      | Written | Fixed | Safe |
      |---|---|---|
      | `connect pump::outlet to ...` | `pump.outlet` | yes |
      | `Pump::outlet`, with one usage of `Pump` nearby | `pump.outlet` | no |
      | `part Lid;` in a package, used as a type | `part def Lid;` | yes |
      | `part spare : lids;` | `part spare :> lids;` | no |
      | `attribute lid : Lid;`, or any other keyword that does not fit | `part lid : Lid;`, or another keyword for `Lid` | no |
      | `item tea;` in a port | `ref item tea;` | no |
      | `Order()` for an item or another definition that is no behavior | `new Order()` | yes |
      | `flow : Water from ...` | `flow of Water from ...` | yes |
      | `actor` before `subject` | `subject` first | yes |
      | A redefinition without the direction | `in` or `out` added | yes |
      | `accept when hot`, for a constraint | `hot()` | yes |
      | `accept after 5` | `5 [s]` | no |
      | A fixed value that a redefinition or an argument overrides | `default` | no |
      | `enum def Heat { off = 0; }` | `enum def Heat :> Integer` | no |
      | A missing `end`, `variant`, `variation`, `abstract` or `first start;`; a wrong `constant`, `nonunique` or `parallel` | Added or removed | no |

      ## The specifications' constraints

      %s
      ## Further checks

      A `check…` name is a semantic constraint of the specification that a tool cannot always meet by
      implying a relationship. A name that ends in `_` is not in the specification: the rule follows from
      the clause given, mostly from the type of a property there.

      %s\
      """;

  @Test
  void holdsEachOfTheSpecificationsConstraintsOnce() {
    assertEquals(180, specified().count());
    assertEquals(ALL.size(), ALL.stream().map(Constraint::name).distinct().count());
  }

  @Test
  void eachCheckedConstraintHasTwinsInTheTestOfItsClause() throws ReflectiveOperationException {
    List<String> untested = new ArrayList<>();
    for (Clause clause : ConstraintCheck.allClauses()) {
      ClauseTest test =
          Class.forName(clause.getClass().getName() + "Test")
              .asSubclass(ClauseTest.class)
              .getDeclaredConstructor()
              .newInstance();
      Set<String> tested =
          test.twins().stream()
              .flatMap(twins -> Stream.of(twins.labels().replace("?", "").split(" ", -1)))
              .collect(toSet());
      for (Constraint constraint : clause.constraints()) {
        if (constraint.status() != Status.IMPOSSIBLE && !tested.contains(constraint.name())) {
          untested.add(constraint.name());
        }
      }
    }
    assertEquals(List.of(), untested);
  }

  @Test
  void thePageIsCurrent() throws IOException {
    Generated.assertCurrent(
        "docs/constraints.md",
        PAGE.formatted(
            specified().count(),
            count(Status.ERROR),
            count(Status.WARNING),
            count(Status.IMPOSSIBLE),
            table(specified()),
            table(ALL.stream().filter(constraint -> !isSpecified(constraint)))));
  }

  private static Stream<Constraint> specified() {
    return ALL.stream().filter(CatalogueTest::isSpecified);
  }

  private static boolean isSpecified(Constraint constraint) {
    return constraint.name().startsWith("validate") && !constraint.name().endsWith("_");
  }

  private static long count(Status status) {
    return specified().filter(constraint -> constraint.status() == status).count();
  }

  private static String table(Stream<Constraint> constraints) {
    StringBuilder table =
        new StringBuilder("| Constraint | Clause | Status | Rule |\n|---|---|---|---|\n");
    constraints
        .sorted(
            Comparator.comparing((Constraint constraint) -> constraint.clause().startsWith("SysML"))
                .thenComparing(CatalogueTest::clauseNumbers, Arrays::compare)
                .thenComparing(Constraint::name))
        .forEachOrdered(
            constraint ->
                table.append(
                    "| `%s` | %s | %s | %s |\n"
                        .formatted(
                            constraint.name(),
                            constraint.clause(),
                            constraint.status().name().toLowerCase(Locale.ROOT),
                            constraint.text())));
    return table.toString();
  }

  private static int[] clauseNumbers(Constraint constraint) {
    return Stream.of(constraint.clause().split("[ .]", -1))
        .skip(1)
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
