package org.kparcheck.language.advice.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The fixer turns the example of each row of the table into the legal text beside it. */
class HabitsTest {
  private static final String SYSML =
      """
      package House {
      private import ScalarValues::*; private import SI::*; private import Time::DateTime;
      item def Tea; item def Ring; port def Spout; action def Pour; requirement def Hot;
      connection def Hose { end p; end q; }
      interface def Tap { end p : Spout; end q : Spout; }
      metadata def Fragile { attribute note : String; attribute level : Integer; }
      package Shelf { part def Jar; part def Tin; package Rack; use case tidy; }
      part def Pot { port spout : Spout; attribute level : Real; inout item tea : Tea; action fill; }
      part urn : Pot;
      PACKAGE
      part def Tray {
      part a : Pot; part b : Pot; requirement hot : Hot;
      attribute x : Real; attribute y : Real; attribute ok : Boolean;
      DEFINITION
      }
      }
      """;
  private static final String KERML =
      """
      package House {
      private import ScalarValues::*;
      class Pot;
      class Tray {
      feature a : Pot; feature b : Pot;
      %s
      }
      }
      """;
  private static final Map<String, String> OPENERS =
      Map.of(
          "STATE", "state modes {\nstate cold;\nstate warm;",
          "ACTION", "action brew {\naction boil;\naction steep;",
          "CALCULATION", "constraint holds {",
          "REQUIREMENT", "requirement need {",
          "CASE", "verification trial {",
          "INTERFACE", "interface def Link {",
          "ENUMERATION", "enum def Leaf {",
          "METADATA", "@Fragile {");

  @TestFactory
  List<DynamicTest> eachRowHasAnExampleThatWorks() throws IOException {
    List<String> lines;
    try (InputStream table = Habits.class.getResourceAsStream("habits.txt")) {
      lines = new String(table.readAllBytes(), UTF_8).lines().toList();
    }
    List<DynamicTest> tests = new ArrayList<>();
    String heading = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("[")) {
        heading = line.substring(1, line.indexOf(']'));
      } else if (line.matches("[a-z]+ .*")) {
        String conditions = heading;
        String example = lines.get(i + 1);
        tests.add(dynamicTest(line, () -> check(conditions, line, example)));
      }
    }
    return tests;
  }

  private static void check(String conditions, String row, String example) {
    assertTrue(example.startsWith(" "), "the row has no example");
    String[] sides = example.strip().replace("⏎", "\n").split(" +⇒ ", 2);
    String extension = conditions.contains("kerml") ? ".kerml" : ".sysml";
    String before = model(conditions, sides[0]);
    String after = model(conditions, sides[1]);
    Repairing fixed = new Repairing(extension, before).fix(true);
    assertEquals(sides[1], Repairing.within(model(conditions, "%s"), fixed));
    assertEquals(List.of(), fixed.errors());
    boolean isSafe = row.matches("(certain|safe|checked) .*");
    String safely = new Repairing(extension, before).fix(false).text(0);
    assertEquals(isSafe, safely.equals(after), "whether it is safe");
  }

  private static String model(String conditions, String members) {
    if (conditions.contains("kerml")) {
      return KERML.formatted(members);
    }
    String body =
        Stream.of(conditions.split(" ", -1))
            .filter(word -> word.matches("[A-Z]+"))
            .findFirst()
            .orElse("DEFINITION");
    return switch (body) {
      case "PACKAGE" -> SYSML.replace("DEFINITION", "").replace(body, members);
      case "DEFINITION" -> SYSML.replace("PACKAGE", "").replace(body, members);
      default -> model("DEFINITION", OPENERS.get(body) + "\n" + members + "\n}");
    };
  }
}
