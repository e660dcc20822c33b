package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class DimensionLintTest {
  @Test
  void operandsOfSumsAndComparisonsAgree() {
    Linted.members(
            """
        attribute a = 5 [kg] + 2 [m]; //! dimension
        attribute b = 5 [kg] - 2 [s] - 1 [kg]; //! dimension
        attribute c = 5 [kg] < 2 [N]; //! dimension
        attribute d = 5 [kg] == 2 [N]; //! dimension
        attribute e = max(5 [kg], 2 [N]); //! dimension
        attribute f = sum((1 [kg], 2 [m])); //! dimension
        attribute flag : Boolean;
        attribute i = if flag ? 1 [kg] else 2 [m]; //! dimension
        attribute j : MassValue = 5 [kg] + 2 [m]; //! dimension
        attribute right = 5 [km] + 2 [m] > 3 [mm];
        """)
        .assertSays(
            "cannot add a mass (kg) and a length (m)",
            "cannot compare a mass (kg) with a force (N)");
  }

  @Test
  void aFeatureGetsItsOwnDimension() {
    Linted.members(
            """
        attribute dry : MassValue = 3 [m]; //! dimension
        attribute g0 : AccelerationValue default 9.81 [m/s]; //! dimension
        attribute flag : Boolean;
        attribute either : MassValue = if flag ? 1 [kg] else 2 [m]; //! dimension
        attribute half : LengthValue = 1/2 [m]; //! dimension
        attribute ratio : Real = dry / 2 [m]; //! dimension
        attribute turn : AngularMeasureValue = 3 [m]; //! dimension
        attribute area : AreaValue = 4 [m^2];
        attribute side : LengthValue = RealFunctions::sqrt(area);
        attribute odd : AreaValue = RealFunctions::sqrt(area); //! dimension
        attribute root = RealFunctions::sqrt(area);
        attribute same : LengthValue = root;
        attribute edge : LengthValue = 8 [m^3] ^ 0.333;
        attribute per : FrequencyValue = 3 [1/s];
        attribute strong : SpecificEnergyValue = 3 ['W/kg'] * 2 [s];
        part def Rover { attribute t : DurationValue := 2 [kg]; } //! dimension
        """)
        .assertSays(
            "`dry` is a mass (kg), but its value is a length (m)",
            "an acceleration (m/s²)",
            "`[m/s^2]`",
            "`(1/2) [m]`");
  }

  @Test
  void callsAssignmentsAndBindings() {
    Linted.members(
        """
        calc def Push { in load : MassValue; in rate : AccelerationValue; load * rate }
        attribute a : ForceValue = Push(2 [kg], 3 [m/s^2]);
        attribute b = Push(2 [m], 3 [m/s^2]); //! dimension
        attribute c = Push(rate = 3 [m/s], load = 2 [kg]); //! dimension
        attribute d : PowerValue = Push(2 [kg], 3 [m/s^2]); //! dimension
        calc def Square { in x; x * x }
        attribute face : AreaValue = Square(2 [m]);
        attribute edge : LengthValue = Square(Square(2 [m])); //! dimension
        calc other : Push { in span = 2 [m]; } //! dimension
        state def Timer {
          attribute pause : DurationValue; state a;
          transition first a accept after pause * pause then a; //! dimension
          transition first a accept after pause + pause then a;
        }
        calc push : Push { in load = 2 [s]; } //! dimension
        attribute def Box { attribute dry : MassValue; }
        attribute box = new Box(3 [m]); //! dimension
        attribute e = TrigFunctions::sin(3 [m]); //! dimension
        attribute f = TrigFunctions::sin(30 [degree]);
        attribute i = 2 ^ 3 [s]; //! dimension
        attribute j = QuantityCalculations::ConvertQuantity(3 [kg], m); //! dimension
        part def Rover {
          attribute dry : MassValue; attribute span : LengthValue;
          bind dry = span; //! dimension
          action grow { assign span := dry; } //! dimension
        }
        action count {
          attribute total := 0 [kg];
          assign total := 3 [m]; //! dimension
        }
        """);
  }

  @Test
  void aRedefinitionKeepsTheDimension() {
    Linted.members(
            """
        part def Rover { attribute dry : MassValue; attribute any : Quantities::ScalarQuantityValue; }
        part def Scout :> Rover {
          attribute :>> dry : LengthValue = 3 [m]; //! dimension
          attribute :>> any : LengthValue = 3 [m];
          attribute reach : LengthValue :> ISQ::mass; //! dimension
        }
        """)
        .assertSays("`dry` is a length (m), but it redefines a mass (kg)");
  }

  @Test
  void followsBodiesAndIndexes() {
    Linted.members(
        """
        part def Box { attribute dry : MassValue; }
        part boxes : Box[3];
        attribute a : LengthValue = boxes->collect { in box : Box; box.dry }->sum(); //! dimension
        attribute b : LengthValue = boxes#(1).dry; //! dimension
        attribute c : LengthValue = boxes.dry->reduce '+'; //! dimension
        attribute d : LengthValue = abs(head(boxes.dry)); //! dimension
        attribute e : MassValue = sum(boxes.dry) / size(boxes);
        """);
  }

  @Test
  void aModelDeclaresItsOwnQuantitiesAndUnits() {
    Linted.members(
            """
        public import MeasurementReferences::*; public import Quantities::*;
        attribute def MoneyUnit :> SimpleUnit {
          private attribute factor : QuantityPowerFactor[1] { :>> quantity = money; :>> exponent = 1; }
          attribute :>> quantityDimension { :>> quantityPowerFactors = factor; }
        }
        attribute def MoneyValue :> ScalarQuantityValue { attribute :>> mRef : MoneyUnit[1]; }
        attribute money : MoneyValue;
        attribute <EUR> euro : MoneyUnit;
        attribute def JerkUnit :> DerivedUnit {
          private attribute l : QuantityPowerFactor[1] { :>> quantity = isq.L; :>> exponent = 1; }
          private attribute t : QuantityPowerFactor[1] { :>> quantity = isq.T; :>> exponent = -3; }
          attribute :>> quantityDimension { :>> quantityPowerFactors = (l, t); }
        }
        attribute def JerkValue :> ScalarQuantityValue { attribute :>> mRef : JerkUnit[1]; }
        attribute def VagueUnit :> DerivedUnit;
        attribute vague : VagueUnit;
        attribute <kN> kilonewton = N * km / m;
        attribute price : MoneyValue = 3 [EUR/kg] * 2 [kg];
        attribute wrong : MoneyValue = 3 [EUR/kg]; //! dimension
        attribute jerk : JerkValue = 3 [m/s^3];
        attribute rough : JerkValue = 3 [m/s^2]; //! dimension
        attribute open : MassValue = 3 [vague];
        attribute pull : MassValue = 3 [kN]; //! dimension
        attribute furlong : LengthUnit {
          :>> unitConversion : ConversionByConvention { :>> referenceUnit = s; :>> conversionFactor = 201; } //! dimension
        }
        """)
        .assertSays("Money/kg");
  }

  @Test
  void anUntypedVariableTakesTheTypeOfItsSequence() {
    Linted.members(
        """
        attribute loads : MassValue[*];
        attribute a = loads->forAll { in x; x < 3 [m] }; //! dimension
        attribute b : LengthValue = sum(loads->collect { in x; x * 2 }); //! dimension
        attribute c : LengthValue = loads->reduce { in x; in y; x + y }; //! dimension
        attribute d = loads.?{ in x; x > 1 [s] }; //! dimension
        attribute e = loads->exists { in x; x < 3 [g] and x > 0 };
        attribute f : AreaValue = (1 [m], 2 [m])->reduce { in x; in y; x * y };
        action def Weigh {
          attribute reach : LengthValue;
          attribute total : MassValue;
          for x in loads {
            assign reach := reach + x; //! dimension
            assign total := total + x;
          }
        }
        """);
  }
}
