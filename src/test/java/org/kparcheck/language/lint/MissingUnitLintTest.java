package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class MissingUnitLintTest {
  @Test
  void aBareNumberIsNoQuantity() {
    Linted.members(
            """
        attribute dry : MassValue = 1200; //! missing-unit
        attribute loads : MassValue[2] = (1 [kg], -2.5); //! missing-unit
        attribute heavy = dry > 900; //! missing-unit
        attribute more = 3 + dry; //! missing-unit
        attribute raw : Real;
        attribute other : MassValue = raw; //! missing-unit
        calc def Twice { in x : LengthValue; 2 * x }
        attribute call = Twice(4); //! missing-unit
        """)
        .assertSays("`1200 [kg]`");
  }

  @Test
  void zeroAnglesAndCountsNeedNone() {
    Linted.members(
        """
        attribute dry : MassValue = 0;
        attribute some = dry > 0.0 and dry != -0;
        attribute turn : AngularMeasureValue = 1.5;
        attribute count : MeasurementReferences::CountValue = 3;
        attribute any : Quantities::ScalarQuantityValue = 3;
        attribute flag : Boolean;
        attribute either : MassValue = if flag ? dry else 0;
        attribute given : MassValue { :>> num = 3; :>> mRef = kg; }
        """);
  }
}
