package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class FalseConstraintLintTest {
  @Test
  void aBindingInAPackageFixesAValue() {
    Linted.members(
        """
        attribute limit : Real = 1; attribute bound : Real; attribute free : Real;
        part def Tank { attribute fill : Real; }
        part one : Tank; part other : Tank;
        bind bound = limit;
        bind one.fill = limit;
        part rig {
          assert constraint { bound > 2 } //! false-constraint
          assert constraint { one.fill > 2 } //! false-constraint
          assert constraint { free > 2 }
          assert constraint { other.fill > 2 }
        }
        """);
  }

  @Test
  void showsTheFigures() {
    Linted.members(
            """
        part def Rover { attribute dry : MassValue; }
        requirement def Light { subject rover : Rover; require constraint { rover.dry <= 900 [g] } }
        requirement light : Light;
        part scout : Rover { attribute :>> dry = 2 [kg]; }
        part tiny : Rover { attribute :>> dry = 0.9 [kg]; }
        part mission {
          satisfy light by scout; //! false-constraint
          satisfy light by tiny;
          assert not satisfy light by scout;
          assert not satisfy light by tiny; //! false-constraint
        }
        part rover : Rover { attribute :>> dry = 3 [kg]; }
        part namesake { satisfy light by rover; } //! false-constraint
        part own : Rover { attribute :>> dry = 1 [kg]; satisfy light; } //! false-constraint
        """)
        .assertSays("`rover.dry` is 2 kg, but must be at most 900 g");
  }

  @Test
  void evaluatesOperatorsCallsAndSequences() {
    Linted.members(
            """
        enum def Mode { idle; run; }
        calc def Area { in w : LengthValue; in d : LengthValue; return : AreaValue = w * d; }
        constraint def Below { in x : Real; in y : Real; x < y }
        part def Wheel { attribute dry : MassValue = 5 [kg]; }
        part cart {
          attribute mode = Mode::idle; attribute open : Boolean; attribute label = "a";
          attribute gains : Real[3] = (1, 2, 30);
          part wheels : Wheel[4];
          constraint small { gains#(3) < 10 }
          assert constraint { mode == Mode::run } //! false-constraint
          assert constraint { label != "a" } //! false-constraint
          assert constraint { open and gains#(1) > 1 } //! false-constraint
          assert constraint { open or gains#(1) > 1 }
          assert not constraint { gains#(2) == 2 } //! false-constraint
          assert constraint { gains#(1) == 1 implies gains#(2) > 5 } //! false-constraint
          assert constraint { Area(2 [m], 50 [cm]) > 2 [m^2] } //! false-constraint
          assert constraint { Below(3, 2) } //! false-constraint
          assert constraint { sum(wheels.dry) < 20 [kg] } //! false-constraint
          assert constraint { size(wheels) == 3 } //! false-constraint
          assert constraint { gains->forAll { in x; x < 10 } } //! false-constraint
          assert small; //! false-constraint
          constraint unasserted { 1 > 2 }
        }
        """)
        .assertSays(
            "`mode` is `idle`, but must be `run`",
            "`sum(wheels.dry)` is 20 kg, but must be less than 20 kg",
            "`x` is 3, but must be less than 2 (`y`)");
  }

  @Test
  void anInheritedAssertionFailsAtTheValueThatBreaksIt() {
    Linted.members(
            """
        part def Engine { attribute dry : MassValue; }
        part def Car {
          attribute limit : MassValue; attribute seats : Natural;
          part engine : Engine { assert constraint { dry < limit * 2 } }
          attribute total = engine.dry + 100 [kg];
          assert constraint { total <= 400 [kg] }
        }
        part def Heavy :> Car {
          part :>> engine { attribute :>> dry = 350 [kg]; } //! false-constraint
        }
        part heavy : Heavy { attribute :>> seats = 2; }
        part def Light :> Car { part :>> engine { attribute :>> dry = 50 [kg]; } }
        part light : Light { attribute :>> limit = 20 [kg]; } //! false-constraint
        attribute def Range { attribute low; attribute high; assert constraint { low < high } }
        attribute ranges = (new Range(1, 5),
          new Range(5, 1)); //! false-constraint
        part fine : Light { attribute :>> limit = 80 [kg]; }
        """)
        .assertSays("`total` is 450 kg, but must be at most 400 kg");
  }

  @Test
  void requirementsNestAndTakeParameters() {
    Linted.members(
        """
        part def Rover { attribute dry : MassValue; attribute flies : Boolean; }
        requirement def Limit {
          subject rover : Rover; attribute most : MassValue;
          require constraint { rover.dry <= most }
        }
        requirement tight : Limit { attribute :>> most = 1 [kg]; }
        requirement group { subject whole : Rover; requirement inner : Limit { attribute :>> most = 1 [kg]; } }
        requirement referring { subject whole : Rover; require tight; }
        requirement assuming : Limit { attribute :>> most = 1 [kg]; assume constraint { rover.flies } }
        requirement met : Limit { attribute :>> most = 1 [kg]; assume constraint { rover.dry > 0 [kg] } }
        part site { part scout : Rover { attribute :>> dry = 2 [kg]; } }
        part mission {
          satisfy tight by site.scout; //! false-constraint
          satisfy group by site.scout; //! false-constraint
          satisfy referring by site.scout; //! false-constraint
          satisfy assuming by site.scout;
          satisfy met by site.scout; //! false-constraint
          satisfy requirement direct : Limit by site.scout { attribute :>> most = 5 [kg]; }
        }
        """);
  }

  @Test
  void aBindingFixesAValue() {
    Linted.members(
        """
        part def Tank { attribute fill : Real; }
        part rig {
          attribute setting : Real = 1.5;
          part tank : Tank;
          bind tank.fill = setting;
          assert constraint { tank.fill <= 1.0 } //! false-constraint
        }
        """);
  }

  @Test
  void convertsUnits() {
    Linted.members(
        """
        public import MeasurementReferences::*;
        attribute <fur> furlong : LengthUnit {
          :>> unitConversion : ConversionByConvention { :>> referenceUnit = m; :>> conversionFactor = 201.168; }
        }
        attribute <kN> kilonewton : ForceUnit {
          :>> unitConversion : ConversionByPrefix { :>> prefix = kilo; :>> referenceUnit = N; }
        }
        part p {
          attribute run = 2 [fur]; attribute pull = 2 [kN]; attribute pace = 100 [km/h];
          attribute oven = 120 ['°C_abs'];
          assert constraint { run < 400 [m] } //! false-constraint
          assert constraint { run < 403 [m] }
          assert constraint { pull < 1999 [N] } //! false-constraint
          assert constraint { pace < 27 [m/s] } //! false-constraint
          assert constraint { pace < 28 [m/s] }
          assert constraint { oven < 373.15 [K] } //! false-constraint
          assert constraint { oven > 247 [USCustomaryUnits::'°F_abs'] }
          assert constraint { 900 [g] / 2 [kg] < 0.5 }
        }
        """);
  }

  @Test
  void whatIsNotSureIsNoFault() {
    Linted.members(
        """
        part p {
          attribute a : Real default 120; attribute b : Real := 120; attribute c : Real = 0;
          action count { assign c := c + 1; }
          assert constraint { a < 100 and b < 100 and c > 0 }
          assert constraint { 0.1 + 0.2 - 0.3 == 0 and 0.1 + 0.2 <= 0.3 and 1 / 3 == 0.33 }
          assert constraint { 180 [degree] == TrigFunctions::pi [rad] and 90 [degree] > 45 }
          assert constraint { 12 [USCustomaryUnits::'in'] == 1 [USCustomaryUnits::ft] }
          assert constraint { 2 [tonne] > 100 [kg] and 1 [B] > 4 [bit] and 20 ['°C'] > 273 [K] }
          part many[*] { attribute dry : Real = 1; }
          assert constraint { sum(many.dry) > 5 }
          action branch { if a > 5 { assert constraint { 1 > 2 } } }
        }
        """);
  }

  @Test
  void aBareZeroBesideCelsiusMayMeanEitherZero() {
    Linted.members(
        """
        attribute frost = -5 ['°C_abs'];
        assert constraint { frost > 0 }
        assert constraint { frost < 0 }
        assert constraint { frost > 0 ['°C_abs'] } //! false-constraint
        """);
  }

  @Test
  void aSequenceIncludesAValue() {
    Linted.members(
        """
        attribute sizes : Real[*] = (1, 2, 0.1 + 0.2);
        attribute open : Real;
        assert constraint { sizes->includes(3) } //! false-constraint
        assert constraint { sizes->includes(2) }
        assert constraint { sizes->includes(0.3) }
        assert constraint { sizes->includes(open) }
        assert constraint { sizes->includes((1, 2)) }
        """);
  }
}
