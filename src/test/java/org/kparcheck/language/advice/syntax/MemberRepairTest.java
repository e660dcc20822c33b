package org.kparcheck.language.advice.syntax;

import org.junit.jupiter.api.Test;

/** Mistakes within one member, before and after. */
class MemberRepairTest {
  private static final String HOUSE =
      """
      package House {
        private import ScalarValues::*;
        private import SI::*;
        item def Tea;
        item def Ring;
        port def Spout;
        part def Pot { port spout : Spout; attribute full : Boolean; }
        metadata def Fragile { attribute note : String; attribute level : Integer; }
        %s
      }
      """;

  private static void sysml(String lines) {
    Repairing.each(".sysml", HOUSE, lines);
  }

  private static void inside(String declaration, String lines) {
    Repairing.each(".sysml", HOUSE.replace("%s", declaration + "\n    %s\n  }"), lines);
  }

  @Test
  void punctuation() {
    sysml(
        """
        part pot : Pot ==> part pot : Pot;
        part pot : Pot // for tea ==> part pot : Pot; // for tea
        part a : Pot,⏎  part b : Pot, ==> part a : Pot;⏎  part b : Pot;
        part pot { }; ==> part pot { }
        part def Cup; { part handle; } ==> part def Cup { part handle; }
        constraint { 1 < 2; } ==> constraint { 1 < 2 }
        part pots : Pot[2; ~~> part pots : Pot[2];
        part pot : : Pot; ~~> part pot : Pot;
        part pot : /* best */ Pot; ~~> part pot : //* best */ Pot;
        """);
  }

  @Test
  void names() {
    sysml(
        """
        part frame : Pot; attribute a = frame.full; ==> part 'frame' : Pot; attribute a = 'frame'.full;
        attribute frame rate : Real; ~~> attribute 'frame rate' : Real;
        attribute default : Real; ~~> attribute 'default' : Real;
        part tea-pot : Pot; attribute a = tea-pot.full; ==> part 'tea-pot' : Pot; attribute a = 'tea-pot'.full;
        part def Tea Cosy; part c : Tea Cosy; ~~> part def 'Tea Cosy'; part c : 'Tea Cosy';
        requirement <T-1> hot; ==> requirement <'T-1'> hot;
        attribute a; attribute b; part a-b; attribute c = a-b; ==> attribute a; attribute b; part 'a-b'; attribute c = a-b;
        action pour { in message : Tea; attribute a = message; } ~~> action pour { in 'message' : Tea; attribute a = 'message'; }
        """);
  }

  @Test
  void keywords() {
    sysml(
        """
        attribtue heat : Real; ==> attribute heat : Real;
        Part Def Cup; ==> part def Cup;
        prat pot : Pot; ~~> part pot : Pot;
        partdef Cup; ~~> part def Cup;
        def part Cup; ==> part def Cup;
        block Cup { value size : Real; } ~~> part def Cup { attribute size : Real; }
        derived part def Cup;
        metadata Origin { attribute farm : String; } ~~> metadata def Origin { attribute farm : String; }
        part def Hot { subject p : Pot; require constraint { p.full } }
        """);
  }

  @Test
  void theCheckChoosesBetweenRepairsThatParse() {
    sysml(
        """
        Pot pot; ~~> part pot : Pot;
        Real heat; ~~> attribute heat : Real;
        Spout spout; ~~> port spout : Spout;
        part pot specializes Pot; ==> part pot : Pot;
        part a : Pot; part b specializes a; ==> part a : Pot; part b :> a;
        part def Urn : Pot; ==> part def Urn :> Pot;
        part def urn : Pot; ~~> part urn : Pot;
        package A { import SI::*; } ==> package A { private import SI::*; }
        package A { import SI::*; } alias k for A::kg; ==> package A { public import SI::*; } alias k for A::kg;
        """);
  }

  @Test
  void enumerations() {
    sysml(
        """
        enum def Leaf { green, black, } ==> enum def Leaf { green; black; }
        enum def Leaf {⏎    green, // fresh⏎    black⏎  } ==> enum def Leaf {⏎    green; // fresh⏎    black;⏎  }
        enum Leaf { green, standard } ==> enum def Leaf { green; 'standard'; }
        enum def Size { 250ml, extra-large } ==> enum def Size { '250ml'; 'extra-large'; }
        enum def Leaf { green black } ~~> enum def Leaf { green; black; }
        enum def Leaf { "green", "earl grey" } ~~> enum def Leaf { 'green'; 'earl grey'; }
        """);
  }

  @Test
  void values() {
    sysml(
        """
        attribute a = 5kg; ==> attribute a = 5 [kg];
        attribute a = 9.8 m/s^2; ==> attribute a = 9.8 [m/s^2];
        attribute r; attribute a = 2 r;
        attribute a = 1,5; ~~> attribute a = 1.5;
        attribute a = 1,500;
        attribute a : Real def 0.5;
        attribute a : Real [m/s]; ~~> attribute a : Real //* m/s */;
        attribute a = 12_000.5; ==> attribute a = 12000.5;
        attribute a = 1_5; ~~> attribute a = 15;
        attribute a = 0xFF; ~~> attribute a = 255;
        attribute a = [1, 2];
        attribute a = !true && false; ==> attribute a = not true and false;
        attribute a = 1 ≤ 2 ? 3 : 4; ==> attribute a = if 1 <= 2 ? 3 else 4;
        constraint { true or false; 1 < 2; } ~~> constraint { (true or false) and 1 < 2 }
        attribute a = "tea " "time";
        part pots : List<Pot>; ~~> part pots : Pot[0..*];
        """);
  }

  @Test
  void signatures() {
    sysml(
        """
        calc def Heat(t : Real) : Real { t * 2 } ~~> calc def Heat { in t : Real; return : Real; t * 2 }
        action def Pour(Tea tea, out left : Real); ~~> action def Pour { in tea : Tea; out left : Real; }
        calc def Heat { in t : Real; return t * 2; } ~~> calc def Heat { in t : Real; t * 2 }
        """);
  }

  @Test
  void connections() {
    inside(
        "part tray { part a : Pot; part b : Pot;",
        """
        connect a.spout -> b.spout; ==> connect a.spout to b.spout;
        connection c from a to b; ==> connection c connect a to b;
        connection c { source a; target b; }
        a.spout --> b.spout;
        port in tap : Spout; ==> in port tap : Spout;
        """);
  }

  @Test
  void transitions() {
    inside(
        "state def Kettle { state cold; state hot;",
        """
        transition from cold to hot; ==> transition first cold then hot;
        transition warm⏎      from cold // always⏎      to hot; ==> transition warm⏎      first cold // always⏎      then hot;
        cold -> hot on Ring; ~~> transition first cold accept Ring then hot;
        transition t { source cold; target hot; } ~~> transition t first cold then hot;
        entry then cold; ==> entry; then cold;
        """);
  }

  @Test
  void requirementsAndMetadata() {
    inside(
        "requirement def Hot { subject p : Pot; attribute t : Real;",
        """
        require t > 90; ==> require constraint { t > 90 }
        doc "Serve it hot." ==> doc /* Serve it hot. */
        @Fragile(note = "a", level = 1) ~~> @Fragile { note = "a"; level = 1; }
        @Fragile part cup; ==> #Fragile part cup;
        """);
  }

  @Test
  void kerml() {
    Repairing.each(
        ".kerml",
        "package P { class Pot; %s }",
        """
        class Urn extends Pot; ==> class Urn :> Pot;
        class Tray { part pot : Pot; } ~~> class Tray { feature pot : Pot; }
        feature type : Pot; ==> feature 'type' : Pot;
        """);
  }
}
