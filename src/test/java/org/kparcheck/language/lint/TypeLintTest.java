package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class TypeLintTest {
  @Test
  void anIndexIsAnInteger() {
    Linted.members(
            """
        attribute gains : Real[3]; attribute n = 3;
        attribute a = gains#(n / 2); //! type
        attribute b = gains#(4 / 2) + gains#(0.1 * 30) + gains#(RealFunctions::floor(n / 2));
        """)
        .assertSays("an index must be an integer, but this is 1.5");
  }

  @Test
  void valuesHaveTheWantedType() {
    Linted.members(
            """
        enum def Colour { red; } enum def Size { small; }
        part def Engine; part def Wheel; part wheel : Wheel;
        attribute def Point { attribute x : Real; }
        attribute a : Real = "high"; //! type
        attribute b : String = true; //! type
        attribute c : Colour = Size::small; //! type
        attribute d : Colour = 3; //! type
        attribute e : MassValue = "heavy"; //! type
        attribute f : MassValue = kg; //! type
        attribute i : Point = 3; //! type
        attribute j : Real = wheel; //! type
        attribute k : Boolean = 1 + 2; //! type
        attribute l : Real = 1 < 2; //! type
        part engine : Engine = wheel; //! type
        part made : Engine = new Wheel(); //! type
        attribute def Label :> Point { attribute :>> x : String; } //! type
        calc def Name { return : String; 42 } //! type
        constraint def Sum { in x : Real; x + 1 } //! type
        metadata def Tag { attribute level : Integer; }
        part tagged { @Tag { level = "high"; } } //! type
        """)
        .assertSays("`a` is a `Real`, but its value is a string", "`Colour::red`");
  }

  @Test
  void integersAreWhole() {
    Linted.members(
            """
        attribute a : Integer = 1.5; //! type
        attribute b : Integer = 7 / 2; //! type
        attribute c : Natural = -1; //! type
        attribute d : Positive = 0; //! type
        attribute e : Integer[2] = (1, 2.5); //! type
        attribute f : Integer = 8 / 2;
        attribute i : Real = 3;
        attribute j : Real;
        attribute k : Integer = j;
        """)
        .assertSays("`c` is a natural number, but its value is -1");
  }

  @Test
  void operandsSuitTheirOperator() {
    Linted.members(
        """
        attribute flag : Boolean; attribute label : String; attribute n : Integer;
        part def Wheel; part wheel : Wheel;
        attribute a = flag * 2; //! type
        attribute b = label - 1; //! type
        attribute c = label + 1; //! type
        attribute d = n and flag; //! type
        attribute e = not n; //! type
        attribute f = if n ? 1 else 2; //! type
        attribute i = label < 3; //! type
        attribute j = flag == 1; //! type
        attribute k = wheel + 1; //! type
        attribute l = -label; //! type
        attribute p = label [kg]; //! type
        attribute right = label + "s" == "as" and label < "b";
        action go { while n { action step; } } //! type
        """);
  }

  @Test
  void argumentsAreGivenAndFit() {
    Linted.members(
            """
        calc def Area { in w : Real; in d : Real; in k : Real default 1.0; in note : String[0..1]; w * d }
        attribute a = Area(2.0); //! type
        attribute b = Area(d = 2.0); //! type
        attribute c = Area("wide", 2.0); //! type
        attribute d = RealFunctions::sqrt("four"); //! type
        attribute e = Area(); //! type
        attribute f = Area(d = 1, w = 2) + 2.0->Area(3);
        """)
        .assertSays("has no argument for `w`, `d`");
  }

  @Test
  void aSubjectHasTheRequirementsType() {
    Linted.members(
        """
        part def Rover; part def Scout :> Rover; part def Tower;
        requirement def Light { subject rover : Rover; }
        requirement light : Light;
        part scout : Scout; part tower : Tower; part unknown;
        part mission {
          satisfy light by scout;
          satisfy light by unknown;
          satisfy light by tower; //! type
        }
        requirement other : Light { subject = tower; } //! type
        """);
  }

  @Test
  void typesThatMayOverlapFit() {
    Linted.members(
        """
        part def Car; part def Boat; part def Amphibian :> Car, Boat;
        part boat : Boat;
        part car : Car = boat;
        ref part narrow : Amphibian = car;
        attribute born : Time::Iso8601DateTime = "1969-07-20";
        attribute def Voltage;
        attribute u : Voltage = 12;
        attribute def Reach :> Real;
        attribute reach : Reach = 18 [m];
        attribute horse : PowerUnit = 745.7 [W];
        enum def Level :> Integer { low = 1; high = 2; }
        attribute twice = Level::high * 2;
        enum def Size { small; large; }
        attribute ordered1 = Size::small < Size::large;
        attribute none : Real[0..1] = null;
        calc def Two { in label : String; in n : Real; n }
        calc swapped : Two { in n = 2; in label = "a"; }
        """);
  }

  @Test
  void aLibraryFunctionTakesNumbersOrACondition() {
    Linted.members(
        """
        part def Wheel { attribute load : Real; }
        part wheels : Wheel[4];
        attribute a = sum(wheels); //! type
        attribute b = RealFunctions::sum(wheels); //! type
        attribute c = sum(wheels.load);
        attribute d = wheels->select { in w : Wheel; w.load + 1 }; //! type
        ref e = wheels.?{ in w : Wheel; w.load }; //! type
        attribute f = wheels->forAll { in w : Wheel; w.load > 1 };
        """);
  }
}
