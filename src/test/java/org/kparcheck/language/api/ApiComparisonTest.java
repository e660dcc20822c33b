package org.kparcheck.language.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparisons of libraries with errors, in several files, or with very many paths. */
class ApiComparisonTest {
  private static Map<String, String> lib(String body) {
    return Map.of("Lib.sysml", "package Lib { " + body + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "part def K { part lid; }         | part def K :> Gone::Vessel;",
        "part def K :> Gone::V { part l; } | part def K :> Gone::V;",
        "part def Lid;                    | public import Gone::*;",
        "part def Lid;                    | public import Gone::Lid;",
        "part def Lid;                    | alias Lid for Gone::Lid;",
        "part def Lid;                    | public import Inner::**; private package Inner { public import Gone::*; }",
        "attribute n : ISQ::MassValue;    | attribute n : Gone::Mass;",
        "attribute n : Gone::Mass;        | attribute n : ISQ::MassValue;",
        "action def A { in x : Gone::X; in y; } | action def A { in y; in x : Gone::Y; }",
        "part def K { part lid; }         | part def K { part :>> lid; }",
        "part def Lid; part def Cord;     | part def Lid ) ( part def",
      })
  void whatIsHiddenIsNoChange(String old, String now) {
    ApiComparison comparison = Libraries.compare(lib(old), lib(now));
    assertEquals(List.of(), comparison.differences());
    assertFalse(comparison.incomplete().isEmpty());
  }

  @Test
  void whatResolvesInBothIsCompared() {
    String old =
        "part def K :> Gone::V { attribute a default 1; attribute b; } part def Lid; part x : Gone::X;";
    String now =
        "part def K :> Gone::V { attribute a = 1; private attribute b; } part x : Gone::X;";
    assertEquals(
        List.of(
            "value-fixed Lib::K::a has a fixed value now",
            "less-visible Lib::K::b was made private",
            "removed Lib::Lid was removed"),
        Libraries.changes(lib(old), lib(now)));
  }

  @Test
  void anOldFileWithASyntaxErrorCountsForNamesThatAreNowhereNow() {
    String old = "part def Lid; part def Kettle { part def Cord; ) ( ";
    assertEquals(
        List.of("removed Lib::Lid was removed"),
        Libraries.changes(lib(old), lib("part def Kettle; item def Cord;")));
  }

  @Test
  void aBrokenFileMayHoldWhatAnotherLost() {
    Map<String, String> old =
        Map.of("A.sysml", "package A { part def Lid; } package C;", "B.sysml", "package B;");
    Map<String, String> now = Map.of("A.sysml", "package A;", "B.sysml", "package B { ) ( ");
    assertEquals(List.of("removed A::Lid was removed"), Libraries.changes(old, now));
  }

  @Test
  void lineEndsInAStringAreNoChange() {
    assertEquals(
        List.of(),
        Libraries.changes(lib("attribute s = \"a\nb\";"), lib("attribute s = \"a\r\nb\";")));
  }

  @Test
  void aPackageMaySpanFiles() {
    Map<String, String> split =
        Map.of(
            "A.sysml",
            "package Lib { part def Lid; }",
            "B.sysml",
            "package Lib { part def Cord; }");
    assertEquals(List.of(), Libraries.changes(lib("part def Cord; part def Lid;"), split));
    assertEquals(List.of(), Libraries.changes(split, lib("part def Cord; part def Lid;")));
  }

  @Test
  void exponentiallyManyPathsAreNotListed() {
    String levels =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    "private part def L"
                        + i
                        + " { part a : L"
                        + (i + 1)
                        + "; part b : L"
                        + (i + 1)
                        + "; }")
            .collect(
                Collectors.joining(
                    " ", "part top : L0; ", " private part def L200 { part top : L0; "));
    List<Difference> differences =
        Libraries.compare(lib(levels + "attribute deep; }"), lib(levels + "}")).differences();
    assertEquals(
        List.of("Lib::top" + "::a".repeat(200) + "::deep"),
        differences.stream().map(Difference::element).toList());
  }
}
