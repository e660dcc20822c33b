package org.kparcheck.language.advice.constraints;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.testing.Models;

/** Each model says {@code «before|after»} where the best fix of its first finding changes it. */
class ConstraintFixesTest {
  private static final Pattern CHANGE = Pattern.compile("«([^|]*)\\|([^»]*)»");
  private static final boolean SAFE = true;
  private static final boolean GUESS = false;

  @TestFactory
  Stream<DynamicTest> theBestFixLeadsToAModelWithoutFindings() {
    return Stream.of(
        sysml(SAFE, "package Set { part def lid; part def Pot { part lid : «|Set::»lid; } }"),
        sysml(GUESS, "enum def Leaf { green; } part def Pot { attribute leaf «:|=» Leaf::green; }"),
        sysml(GUESS, "part def Pot { attribute size; action fill { in amount «:|=» size; } }"),
        sysml(
            GUESS,
            "part def Cook; part def Crew { «attribute|part» head : Cook; part helper : Cook; }"),
        sysml(
            GUESS,
            "connection def Fit { end a; end b; } part set { part pot; part lid; connection : Fit { end a «:>>|::>» pot; end b «redefines|::>» lid; } }"),
        sysml(
            GUESS,
            "part set { part pot; part lid; connection { end a «=|::>» pot; end b ::> lid; } }"),
        sysml(GUESS, "attribute cups = NumericalFunctions::sum(«|(»1, 2«|)»);"),
        sysml(GUESS, "part pot; part urn «:>>|:>» pot;"),
        sysml(GUESS, "part Lid; part pot; connect Lid to pot; part spare «:|:>» Lid;"),
        sysml(GUESS, "part def Lid; part def Pot { «attribute|part» lid : Lid; }"),
        sysml(
            GUESS,
            "attribute def Size; part def Pot { private derived «part|attribute» <s> size : Size[2]; }"),
        sysml(
            GUESS, "enum def Leaf { green; } action def Brew { in «item|attribute» leaf : Leaf; }"),
        sysml(GUESS, "item def Tea; port def Spout { «attribute|ref item» tea : Tea; }"),
        sysml(GUESS, "use case def Pour; part def Pot { «requirement|use case» pour : Pour; }"),
        sysml(GUESS, "part def Pot { part lid; } part pot : Pot { «attribute|part» :>> lid; }"),
        sysml(GUESS, "«part|port» def SpoutPort; part def Pot { port spout : SpoutPort; }"),
        sysml(
            GUESS,
            "«interface|port» def Spout { out item tea; } part def Pot { port spout : Spout; }"),
        sysml(GUESS, "«part|metadata» def Draft; part pot { @Draft; }"),
        sysml(SAFE, "«part|part def» Lid; part def Pot { part lid : Lid; }"),
        sysml(
            GUESS,
            "part def Ware; «part Lid :|part def Lid :>» Ware; part def Pot { part lid : Lid; }"),
        sysml(GUESS, "part lids[*]; part spare «:|:>» lids;"),
        sysml(GUESS, "part pot; part lid; «interface|connect» pot to lid;"),
        sysml(GUESS, "part def Pot; «interface|connection» def Fit { end a : Pot; end b : Pot; }"),
        sysml(
            GUESS,
            "port def Spout; interface def Fit { end «item|port» a : Spout; end b : Spout; }"),
        sysml(
            GUESS,
            "port def Spout; interface def Fit { «|end »port a : Spout; «|end »port b : Spout; }"),
        sysml(GUESS, "port def Spout { private «|ref »item tea; }"),
        sysml(
            SAFE,
            "part def Pot { part body { port rim; } port lid; connect lid to body«::|.»rim; }"),
        sysml(
            SAFE,
            "package Set { part pot { part lid { attribute size; } } } attribute size = Set::pot«::|.»lid«::|.»size;"),
        sysml(
            SAFE,
            "action brew { action boil { out steam; } action pour { in water; } flow boil«::|.»steam to pour.water; }"),
        sysml(
            GUESS,
            "part def Pot { attribute size; } part def Tray { part 'part' : Pot; attribute width = «Pot::|'part'.»size; }"),
        sysml(
            GUESS,
            "part def Tray { part pot { out item tea; } part cup { in item tea; } flow pot«|.tea» to cup.tea; }"),
        sysml(
            GUESS,
            "action brew { in item water; action boil { in item cold; } flow «|brew.»water to boil.cold; }"),
        sysml(SAFE, "item def Cup; item cup = «|new »Cup();"),
        sysml(
            GUESS,
            "part def Pot { attribute size «=|default» (1 + 2) * 3; } part pot : Pot { :>> size = 2; }"),
        sysml(GUESS, "calc def Brew { in minutes«=| default »3; } attribute tea = Brew(5);"),
        sysml(GUESS, "attribute size «:=|=» 1;"),
        sysml(GUESS, "«constant |»attribute size = 1;"),
        sysml(SAFE, "action def Brew { in leaves; } action brew : Brew { «|in »ref :>> leaves; }"),
        sysml(
            GUESS,
            "connection def Fit { end a; end b; } abstract connection def Seal :> Fit { «|end »ref :>> a; }"),
        sysml(
            GUESS,
            "part def Pot { constant attribute size; } part def Urn :> Pot { «|constant »attribute :>> size; }"),
        sysml(GUESS, "variation part pot { variant part urn; «|variant »part kettle; }"),
        sysml(GUESS, "«abstract|variation» part pot { variant part urn; }"),
        sysml(GUESS, "part def Pot { attribute heat; constraint «def |»Hot { heat > 90 } }"),
        sysml(
            GUESS,
            "part def Pot { attribute heat; constraint «def |»Hot { heat > 90 } assert constraint hot «:|:>» Hot; }"),
        sysml(
            GUESS,
            "connection def Fit«;| { end source; end target; }» part pot; part lid; connection : Fit connect pot to lid;"),
        sysml(
            GUESS,
            "port def Spout; interface def Fit {«| end source; end target;» attribute gap; } port a : Spout; port b : Spout; interface : Fit connect a to b;"),
        sysml(GUESS, "«flow|item» def Tea; part pot; part cup; message of Tea from pot to cup;"),
        sysml(GUESS, "item def Tea; port def Inlet { in «flow|'flow'» : Tea; }"),
        sysml(
            GUESS,
            "part def Pot { port inlet { in item tea; } part cup { in item tea; } flow inlet«|.tea» to cup.tea; }"),
        sysml(GUESS, "requirement hot; part pot; satisfy «pot|hot» by «hot|pot»;"),
        sysml(GUESS, "action brew { «|first start; »then action boil; }"),
        sysml(GUESS, "state def Kettle { «|entry; »then state cold; }"),
        sysml(GUESS, "action steep { accept «at|after» 5 [SI::min]; }"),
        sysml(GUESS, "action steep { accept «after|when» 1 > 2; }"),
        sysml(GUESS, "part def Pot { attribute mass «: |:> ISQ::»mass; }"),
        sysml(GUESS, "constraint def Fits; «calc|constraint» fits : Fits;"),
        sysml(GUESS, "enum def Leaf { green; } action def Brew { in «state|'state'» : Leaf; }"),
        sysml(GUESS, "port def Spout { out «flow|attribute» rate : ScalarValues::Real; }"),
        sysml(SAFE, "item def Tea; part pot; part cup; message poured «:|of» Tea from pot to cup;"),
        sysml(GUESS, "enum def Heat«| :> ScalarValues::Real» { off = 0.0; low = 0.5; }"),
        sysml(
            GUESS, "private import ScalarValues::*; enum def Leaf«| :> String» { green = \"g\"; }"),
        sysml(
            GUESS,
            "part def Pot { port a; } part def Cup { port b; } part pot : Pot; part cup : Cup; connect «Pot::|pot.»a to «Cup::|cup.»b;"),
        sysml(GUESS, "«attribute|part» def Ware; part def Pot :> Ware; part pot : Pot;"),
        sysml(GUESS, "«item|action» def Brew { in leaves; } action brew : Brew;"),
        sysml(SAFE, "«enum|enum def» Leaf { green; } attribute leaf = Leaf::green;"),
        sysml(SAFE, "attribute usual = Leaf::green; «enum|enum def» Leaf { green; }"),
        sysml(
            SAFE, "part pot { part lid { attribute size; } } attribute size = pot.lid«::|.»size;"),
        sysml(
            SAFE,
            "part pot { port spout { out item tea; } } part cup { in item tea; } flow pot.spout«::|.»tea to cup.tea;"),
        sysml(
            GUESS,
            "part def Pot { attribute size; } part pot : Pot { attribute «:|:>>» size = 2; }"),
        sysml(GUESS, "part def Lid; part def Pot { «flow|part» lid : Lid; }"),
        sysml(SAFE, "part cups[2..«.|»10];"),
        sysml(
            GUESS,
            "«item|item def» boils; state s { state a; transition first a accept boils then a; }"),
        sysml(GUESS, "port def Plug { «flow|attribute» volts : ScalarValues::Real; }"),
        sysml(
            GUESS,
            "state def Kettle { attribute tries; state on; transition first on do «|assign »tries «=|:=» 0 then on; }"),
        sysml(GUESS, "item def Cup { in attribute size; } item cup = «|new »Cup(1);"),
        sysml(SAFE, "part def Lid; part lid : «lid|Lid»;"),
        sysml(GUESS, "part def Lid; part lid : Lid; part spare : «lid|Lid»;"),
        sysml(GUESS, "«public|private» import ScalarValues::*;"),
        sysml(GUESS, "use case def Pour { «|subject; »actor guest; }"),
        sysml(SAFE, "use case def Pour { «|subject pot; »actor guest;« subject pot;|» }"),
        sysml(
            SAFE,
            "use case def Pour {\r\n«|  subject pot { part lid; } // hot\r\n»  actor guest;\r\n«  subject pot { part lid; } // hot\r\n|»}"),
        sysml(GUESS, "action brew {\r\n\t«|first start;\r\n\t»then action boil;\r\n}"));
  }

  /** An edit could remove each of these errors, but nothing says that it was meant. */
  @TestFactory
  Stream<DynamicTest> anErrorIsNotSilenced() {
    return Stream.of(
        noFix(".sysml", "attribute def Size; part def Width :> Size;"),
        noFix(".kerml", "datatype Size; class Width :> Size;"),
        noFix(".sysml", "connection def Fit;"),
        noFix(".sysml", "item boils; ref last = boils; action a { accept boils; }"),
        noFix(".sysml", "action boil; part pot { exhibit boil; }"),
        noFix(
            ".sysml",
            "part def Pot { attribute heat; constraint def Hot { heat > 90 } } constraint hot : Pot::Hot;"),
        noFix(".sysml", "part def Pot { private connection fit; }"),
        noFix(".kerml", "class Pot { feature level := 0; }"),
        noFix(".kerml", "datatype Size { var feature width; }"),
        noFix(".sysml", "part pots[*]; part spare[*] nonunique :> pots;"),
        noFix(".sysml", "part def Pot { attribute size; attribute width redefines Pot::size; }"),
        noFix(".sysml", "action def Brew { in leaves; } action brew : Brew { out leaves; }"),
        noFix(".sysml", "part def Pot; individual part mine : Pot;"),
        noFix(".sysml", "part boil; action brew { perform boil; }"),
        noFix(
            ".sysml",
            "state def Kettle parallel { state cold; state hot; transition first cold then hot; }"),
        noFix(".sysml", "calc def Split { return tea; return leaves; }"),
        noFix(".sysml", "action steep { accept after 5; }"),
        noFix(".sysml", "private import SI::*; action steep { accept after 5; }"),
        noFix(
            ".sysml",
            "action steep { attribute time : ISQ::DurationValue; accept after (time + time) / 2; }"),
        noFix(".sysml", "action def Brew { attribute 'state'; state := 1; }"),
        noFix(
            ".sysml", "action def Brew; part def Pot { part brew : Brew; action again : Brew; }"));
  }

  private static DynamicTest noFix(String extension, String text) {
    return dynamicTest(
        text, () -> assertEquals(List.of(), Models.run(extension, text).first().fixes()));
  }

  @Test
  void anotherFileIsNotChanged() {
    Finding finding =
        Models.run(
                ".sysml",
                "part def Pot { attribute size = 1; }",
                "part pot : Pot { :>> size = 2; }")
            .first();
    assertEquals("validateFeatureValueOverriding", finding.constraint());
    assertEquals(List.of(), finding.fixes());
  }

  @Test
  void noUsageIsChosenAmongSeveral() {
    Finding finding =
        Models.run(
                ".sysml",
                "part def Pot { attribute size; } part a : Pot; part b : Pot; attribute w = Pot::size;")
            .first();
    assertEquals("checkFeatureReferenceExpressionBindingConnector", finding.constraint());
    assertEquals(List.of(), finding.fixes());
  }

  private static DynamicTest sysml(boolean isSafe, String text) {
    return dynamicTest(text, () -> check(".sysml", isSafe, text));
  }

  private static void check(String extension, boolean isSafe, String text) {
    String before = CHANGE.matcher(text).replaceAll("$1");
    String after = CHANGE.matcher(text).replaceAll("$2");
    Finding finding = Models.run(extension, before).first();
    assertFalse(finding.fixes().isEmpty(), finding::toString);
    Fix best = finding.fixes().get(0);
    assertEquals(after, apply(best, before.getBytes(UTF_8)));
    assertEquals(isSafe, best.safe());
    assertEquals(best.description(), finding.help());
    assertEquals(List.of(), Models.run(extension, after).result().findings());
  }

  private static String apply(Fix fix, byte[] text) {
    ByteArrayOutputStream fixed = new ByteArrayOutputStream();
    int copied = 0;
    for (Edit edit : fix.edits().stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
      fixed.write(text, copied, edit.start() - copied);
      fixed.writeBytes(edit.text().getBytes(UTF_8));
      copied = edit.end();
    }
    fixed.write(text, copied, text.length - copied);
    return fixed.toString(UTF_8);
  }
}
