package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class ValueLintTest {
  @Test
  void divisionByZero() {
    Linted.members(
            """
        attribute none : Integer = 0;
        attribute a = 1 / 0; //! value
        attribute b = 5 % none; //! value
        attribute c = 3 [m] / (2 [s] - 2 [s]); //! value
        attribute follows = a + 1;
        attribute open : Real;
        attribute d = open / none; //! value
        calc def Share { in total : Real; in n : Real; total / n }
        attribute e = Share(10, 0); //! value
        attribute f = 2 * e;
        part def Rover { attribute wheels : Natural; attribute share = 100 / wheels; }
        part sled : Rover { attribute :>> wheels = 0; } //! value
        """)
        .assertSays("`5 % none` divides by zero: `none` is 0");
  }

  @Test
  void aGuardedDivisionIsNoFault() {
    Linted.members(
        """
        attribute none : Integer = 0; attribute later : Integer default 0; attribute open : Boolean;
        attribute a = if none == 0 ? 0 else 1 / none;
        attribute b = none != 0 and 1 / none > 1;
        attribute c = if open ? 1 / none else 0;
        attribute d = 1 / later;
        action act { attribute x : Real; if none > 0 { assign x := 1 / none; } }
        """);
  }

  @Test
  void aCycleIsReportedOnce() {
    Linted.members(
            """
        attribute self1 : Real = self1 + 1; //! value
        attribute a : Real = b + 1; //! value
        attribute b : Real = c * 2;
        attribute c : Real = a;
        attribute follows = a;
        part rig {
          part left { attribute x : Real = right.y; } //! value
          part right { attribute y : Real = left.x; }
        }
        part def Rover { attribute net : Real; attribute gross : Real = net + 1; }
        part rover : Rover { attribute :>> net = gross - 1; } //! value
        """)
        .assertSays("the value of `a` depends on itself, through `b`, `c`");
  }

  @Test
  void recursionIsNoCycle() {
    Linted.members(
        """
        part def Link { ref part next : Link[1]; attribute depth : Natural = next.depth + 1; }
        calc def Factorial { in n : Natural; return : Natural = if n == 0 ? 1 else n * Factorial(n - 1); }
        attribute a = Factorial(5);
        part def Pair { attribute x : Real default y; attribute y : Real default x; }
        part def Node { attribute size1 : Real; part kid : Node[0..1] { attribute :>> size1 = Node::size1; } }
        """);
  }
}
