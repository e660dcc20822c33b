package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class UnitLintTest {
  @Test
  void aFeatureHidesAUnit() {
    Linted.members(
            """
        part def Drum {
          attribute m : MassValue = 3 [kg];
          attribute s : Real;
          attribute reach : LengthValue = 2 [m]; //! unit
          attribute pace : FrequencyValue = 2 [1/s]; //! unit
          attribute right : LengthValue = 2 [SI::m];
        }
        calc def Fall { in g; return r = 2 [g]; } //! unit
        """)
        .assertSays("which hides the unit `metre`", "write `SI::m`");
  }

  @Test
  void bracketsHoldSomethingElse() {
    Linted.members(
            """
        attribute gains : Real[3];
        attribute i : Integer;
        attribute a = gains[1]; //! unit
        attribute b = gains[i]; //! unit
        attribute c = 4 [ISQ::length]; //! unit
        attribute d = 4 ["kg"]; //! unit
        attribute e = 4 [kilo]; //! unit
        """)
        .assertSays("write `gains#(1)`");
  }

  @Test
  void whatMayBeAUnitIsLeftAlone() {
    Linted.members(
        """
        attribute widget;
        attribute datum : MeasurementReferences::CoordinateFrame;
        attribute a = 3 [widget];
        attribute b = (1, 2, 3) [datum];
        attribute c : MassValue;
        attribute d = 3 [c.mRef];
        attribute e = 20 ['°C_abs'];
        """);
  }

  @Test
  void aHiddenFactorIsOneFinding() {
    Linted.members(
        """
        part def Cart {
          attribute h : LengthValue;
          attribute N : Integer;
          attribute pace : SpeedValue = 3 [km/h]; //! unit
          attribute twist : TorqueValue = 3 [N*m]; //! unit
        }
        """);
  }
}
