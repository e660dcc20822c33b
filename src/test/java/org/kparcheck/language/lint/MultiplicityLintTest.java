package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class MultiplicityLintTest {
  @Test
  void theNumberOfValuesLiesInTheBounds() {
    Linted.members(
            """
        attribute a : Real[2] = (1.0, 2.0, 3.0); //! multiplicity
        attribute b : Real[3] = (1.0, 2.0); //! multiplicity
        attribute c : Real[1] = null; //! multiplicity
        attribute d : Real[2..*] = 1.0; //! multiplicity
        attribute e : Integer[3] = 1..4; //! multiplicity
        attribute pair : Real[2];
        attribute f : Real[3] = (pair, pair); //! multiplicity
        attribute n : Natural = 2;
        attribute i : Real[n] = (1, 2, 3); //! multiplicity
        attribute some : Real[*];
        attribute j : Real[3] = (some, 1.0);
        calc def Mean { in xs : Real[2]; xs#(1) }
        attribute k = Mean((1, 2, 3)); //! multiplicity
        part def Rover {
          attribute one : Real = (1, 2); //! multiplicity
          attribute place : CartesianPosition3dVector = (1, 2, 3) [m];
          attribute three : Real[3];
          attribute two : Real[2];
          bind three = two; //! multiplicity
          action reset { assign two := (1, 2, 3); } //! multiplicity
        }
        """)
        .assertSays("`a` takes 2 values, but it is given 3 values", "`d` takes at least 2 values");
  }

  @Test
  void boundsAreInOrder() {
    Linted.members(
            """
        attribute least : Natural = 5;
        part a[6..4]; //! multiplicity
        part b[least..2]; //! multiplicity
        part c[2..least];
        part d[0..0];
        """)
        .assertSays("`[4..6]`");
  }

  @Test
  void anIndexIsInRange() {
    Linted.members(
        """
        attribute gains : Real[3];
        attribute listed = (1, 2);
        attribute some : Real[*];
        attribute a = gains#(4); //! multiplicity
        attribute b = gains#(0); //! multiplicity
        attribute c = listed#(1 + 2); //! multiplicity
        attribute d = gains#(3) + some#(99);
        attribute e = if size(gains) > 3 ? gains#(4) else 0;
        attribute place : CartesianPosition3dVector[1];
        attribute f = place#(2);
        """);
  }

  @Test
  void numbersBeforeOneUnitAreCounted() {
    Linted.members(
        """
        attribute a : MassValue[2] = (1, 2, 3) [kg]; //! multiplicity
        attribute b : MassValue[3] = (1, 2, 3) [kg];
        """);
  }
}
