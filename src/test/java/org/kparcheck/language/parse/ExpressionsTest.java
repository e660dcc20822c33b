package org.kparcheck.language.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kparcheck.language.tree.Expression;

/** KerML 8.2.5.8, which both notations share. */
class ExpressionsTest {
  @ParameterizedTest
  @EnumSource
  void forms(Notation notation) {
    notation.eachIn(
        "x = %s;",
        """
        (true, false, null, (), "tea\\n", 1, 1.5, .5, 1e3, 1.5E-3, *,)
        a::b.c.d + $::a - a.metadata
        f() + f(1, 2) + a.f(p = 1, q = 2) + new T(1)
        a#(1, 2) + 5 [m / s] + (a).b
        a.{ in i; i } + a.?{ in i; i > 0 } + a->f { in i; i } + a->f g + a->f(1)
        a istype T or a hastype T or a @ T or @T or (as T).b or a @@ M or a meta M or all T
        not @T and 1 + if a ? b else c
        a === b != c !== d
        1 + ▸/ 2
        f(1,▸)
        f(p = 1, ▸2)
        a->f▸
        a.b ▸meta M
        if a ? b▸
        1.▸
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      textBlock =
          """
          1 + 2 * 3 is (+ 1 (* 2 3))
          1 - 2 - 3 is (- (- 1 2) 3)
          1 ** 2 ^ 3 is (** 1 (^ 2 3))
          -1 ** 2 % 3 is (% (** (- 1) 2) 3)
          1..2 + 3 < 4 is (< (.. 1 (+ 2 3)) 4)
          1 < 2 == 3 >= 4 is (== (< 1 2) (>= 3 4))
          not 1 == 2 & 3 is (& (== (not 1) 2) 3)
          1 or 2 xor 3 and 4 is (or 1 (xor 2 (and 3 4)))
          1 ?? 2 implies 3 | 4 is (?? 1 (implies 2 (| 3 4)))
          if 1 ? 2 else if 3 ? 4 else 5 is (if 1 2 (if 3 4 5))
          """)
  void operatorsGroupByTheirPrecedence(String text, String grouped) {
    ParsedFile file = Notation.KERML.check("x = " + text + ";");
    assertEquals(grouped, grouping(file.root().members().get(0).value()));
  }

  private static String grouping(Expression node) {
    return node.operands().isEmpty()
        ? node.text()
        : node.operands().stream()
            .map(ExpressionsTest::grouping)
            .collect(Collectors.joining(" ", "(" + node.text() + " ", ")"));
  }
}
