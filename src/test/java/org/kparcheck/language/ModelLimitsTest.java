package org.kparcheck.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Models;
import org.kparcheck.testing.Outcome;

/** Shapes that would take a naive resolver for ever. A hang shows as a test that never ends. */
class ModelLimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static void assertLimit(String model, String limit) {
    Outcome outcome = Models.run(".sysml", model);
    assertEquals(
        List.of("model/limit"),
        outcome.result().findings().stream().map(finding -> finding.rule().id()).toList());
    outcome.assertSays(limit).assertSkipped("model/unresolved").assertSkipped("model/constraint");
  }

  private static String specializations(int count) {
    return "part def P0;\n" + lines(count, i -> "part def P" + (i + 1) + " :> P" + i + ";");
  }

  private static String aliases(int count) {
    return lines(count, i -> "alias A" + i + " for A" + (i + 1) + ";") + "part def A" + count + ";";
  }

  @Test
  void aChainOfSpecializationsPassesUpToTheLimit() {
    Models.sysml(specializations(1_900));
    assertLimit(specializations(20_000), "2,000 direct and indirect supertypes");
  }

  @Test
  void aChainOfAliasesPassesUpToTheLimit() {
    Models.sysml(aliases(9_000));
    assertLimit(aliases(20_000), "10,000 names depend on one another");
  }

  @Test
  void aLongSumPassesUpToTheLimit() {
    Models.sysml("attribute a = 1" + " + 1".repeat(9_000) + ";");
    assertLimit("attribute a = 1" + " + 1".repeat(50_000) + ";", "10,000 operators");
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 300})
  void packagesThatAllImportOneAnotherPass(int count) {
    String imports = lines(count, i -> "public import P" + i + "::*;");
    Models.sysml(
        "package Web {"
            + lines(
                count,
                i ->
                    "package P%d { %s part def D%d; part p : D%d; }"
                        .formatted(i, imports, i, count - 1 - i))
            + "}",
        """
        package <L> Lids { part def Lid; }
        package Cups { part def Cup; }
        package Stock { package Back { part def Jug; } }
        alias Mugs for Cups;
        package Shop { public import Lids; public import Mugs::*; public import Stock::**; }
        // A search that missed an import would settle for one of these.
        attribute def Cup; attribute def Jug;
        package Shelf { private import Shop::*; part a : Shop::L::Lid; part b : Cup; part c : Jug; }
        """);
  }

  @Test
  void aWebOfPublicImportsPassesAndBringsEveryKindOfName() {
    Random random = new Random(1);
    StringBuilder web = new StringBuilder();
    for (int i = 1; i <= 1_000; i++) {
      int before = i - 1;
      web.append("package P%d { public import P%d::*;".formatted(i, before));
      web.append(lines(20, k -> "public import P" + random.nextInt(before + 1) + "::*;"));
      web.append(lines(20, k -> "alias D%d_%d for D0;".formatted(before + 1, k)));
      web.append(lines(i == 1 ? 0 : 20, k -> "part p%d : D%d_%d;".formatted(k, before, k)))
          .append("}");
    }
    Models.sysml(
        web.toString(),
        """
        package P0 { part def D0; public import Lib::Single; private import Lib::*; }
        package Lib { part def <S> Single; part def Other; package In { part def Deep; } }
        package Open { public import P1000::*; public import Lib::**; }
        package Typed { public import P1000::*; public import Pot::*; }
        part def Vessel { part def Wall; }
        part def Pot :> Vessel;
        // A search that missed an import would settle for one of these.
        attribute def S; attribute def Single; attribute def Deep; attribute def Wall;
        package A { private import P1000::*; part a : S; part b : Single; }
        package B { private import P1000::*; part c : Other; } //! unresolved
        package C { private import Open::*; part d : Deep; }
        package D { private import Typed::*; part e : Wall; }
        """);
  }

  @Test
  void aLargePackageThatImportsItselfRecursivelyPasses() {
    Models.sysml(
        "package Lib { part def Vessel { part def Lid; } }\n"
            + "package Big { private import Big::**; private import Lib::*;\n"
            + lines(
                20_000,
                i ->
                    "package P%d { part def D%d :> Vessel { part p : D%d; } }"
                        .formatted(i, i, i / 2))
            + "part lid : Lid; }");
  }

  @Test
  void aLadderOfDiamondsPasses() {
    Models.sysml(
        "action def T0 { in x; part lid; }\n"
            + lines(
                60,
                i ->
                    "action def L%d :> T%d; action def R%d :> T%d; action def T%d :> L%d, R%d { in x; part :>> lid; }"
                        .formatted(i, i, i, i, i + 1, i, i))
            + "action a : T60 { part :>> lid;\n part :>> handle; //! unresolved\n}");
  }

  @Test
  void manyImportsOfOneMemberEachPass() {
    Models.sysml(
        "package P {\n" + lines(20_000, i -> "part def <S" + i + "> D" + i + ";") + "}",
        "package Q {\n"
            + lines(20_000, i -> "private import P::D" + i + "; part p" + i + " : D" + i + ";")
            + "part byShortName : S7; }");
  }

  @Test
  void manyUnknownImportsAreEachReported() {
    Models.sysml(
        "package P {\n"
            + lines(1_000, i -> "private import Gone" + i + "::*; //! unresolved")
            + "}");
  }

  @Test
  void manyUnknownImportsHideNoneThatALaterOneBrings() {
    Models.sysml(
        "package Outer { package Middle { package Inner { part def Pot; } } }",
        "package P { alias Pot for P::Pot2; alias Pot2 for Inner::Pot; public import Inner::*;\n"
            + lines(100, i -> "private import Gone" + i + "::X; //! unresolved")
            + "private import Middle::*; private import Outer::*;\n"
            + "part a : Pot; part b : Absent; //! unresolved\n}");
  }

  @Test
  void manyUnknownNamesBesideManyDeclaredOnesAreEachReported() {
    Models.sysml(
            lines(20_000, i -> "part def Declared" + i + ";")
                + lines(20_000, i -> "part p" + i + " : Decalred" + i + "; //! unresolved"))
        .assertSays("did you mean `Declared0`?");
  }

  @Test
  void aPackageThatEveryFileOpensPasses() {
    Models.sysml(
        IntStream.range(0, 3_000)
            .mapToObj(
                i ->
                    "package P { part def D"
                        + i
                        + ";"
                        + lines(5, k -> "part p" + k + " : P::D" + (2_999 - i) + ";")
                        + "}")
            .toArray(String[]::new));
  }

  @Test
  void amongManyNamesakesEachWayToHaveAMemberCounts() {
    String many = "package P;\n".repeat(20) + "part def P;\n";
    List<String> texts = new ArrayList<>(many.lines().toList());
    texts.add("package P { part def Owned; private part def Hidden; }");
    texts.add("package P { public import Q::*; } package Q { part def Imported { part lid; } }");
    texts.add("part def P :> Q::Imported;");
    texts.add("alias P for R; package R { part def Aliased; }");
    texts.add("port def P;");
    texts.add(
        """
        package Uses {
          alias A for P::Owned; alias B for P::Imported; alias C for P::lid;
          alias D for P::Aliased; alias E for P::ownedPorts; alias F for P::'~P';
          alias G for P::Hidden; //! unresolved
          alias H for P::Absent; //! unresolved
        }
        """);
    Models.sysml(texts.toArray(String[]::new));
  }

  @Test
  void aNameThatASyntaxErrorMayHideInANamesakeIsNotReported() {
    Models.sysml("package P;", "package P { = part def Lost; } //! syntax", "part p : P::Lost;");
  }

  @Test
  void tooManyErrorsEndTheCheck() {
    Outcome outcome = Models.run(".sysml", lines(50_001, i -> "part p" + i + " : X;"));
    assertEquals(50_001, outcome.result().counts().errors());
    outcome.assertSays("more than 50,000 errors").assertSkipped("model/constraint");
  }

  /** Each use goes through all the members of one large element. */
  @Test
  void everySearchOfALargeBodyCountsAsWork() {
    String members = lines(30_000, i -> "part def D" + i + ";");
    assertLimit("connection def C { end a {" + members + "} end b; }", "steps");
    assertLimit(
        "metadata def M; package P { @M;"
            + members
            + "}"
            + lines(30_000, i -> "package Q" + i + " { private import P[@M]; alias A for P; }"),
        "steps");
  }

  @Test
  void workOutOfLineWithTheTextEndsInALimit() {
    assertLimit(
        specializations(1_900)
            + lines(40_000, i -> "part def Q" + i + " :> P1900; part q" + i + " : Q" + i + ";"),
        "steps");
  }
}
