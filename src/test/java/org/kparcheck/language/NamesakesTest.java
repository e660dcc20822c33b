package org.kparcheck.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Top-level packages of one name in several files. */
class NamesakesTest {
  private final List<Root> files = new ArrayList<>();

  @Test
  void amongLooseModelsTheNearestDeclarationWins() {
    declarePump("a/deep/m.sysml", "deep");
    declarePump("a/m.sysml", "a");
    declarePump("b/m.sysml", "b");
    declarePump("m.sysml", "top");
    usePump("a/deep/u.sysml", "deep");
    usePump("a/u.sysml", "a");
    usePump("a/other/u.sysml", "a");
    usePump("b/u.sysml", "b");
    usePump("ab/u.sysml", "top");

    assertEquals(List.of(), errors(files));
  }

  @Test
  void inAProjectTheEarlierFileWins() {
    declarePump("a/m.sysml", "a");
    declarePump("b/m.sysml", "b");
    usePump("b/u.sysml", "a");

    assertEquals(List.of(), errors(List.of()));
  }

  @Test
  void whatTheNearestLacksIsSoughtInTheOthers() {
    add("a/m.sysml", "package Lib;");
    add("b/m.sysml", "package Lib { part def Pump; package Inner { part def Valve; } }");
    add("a/u.sysml", "package U { private import Lib::*; part p : Pump; part q : Lib::Pump; }");
    add("a/v.sysml", "package V { private import Lib::**; part v : Valve; part w : Tap; }");

    assertEquals(List.of("a/v.sysml Tap"), errors(files));
  }

  @Test
  void aNamesakesMemberHidesNothing() {
    add("a/m.sysml", "package Lib; package Own { part def Pump { port a; } }");
    add("b/m.sysml", "package Lib { part def Pump; }");
    add(
        "a/u.sysml",
        "package U { private import Lib::*; private import Own::*; part p : Pump { :>> a; } }");

    assertEquals(List.of(), errors(files));
  }

  @Test
  void theSegmentThatNoneHasIsReported() {
    add("a.sysml", "package Lib { package A; }");
    add("b.sysml", "package Lib { package B; }");
    add("u.sysml", "package U { part p : Lib::B::Gone; }");

    assertEquals(List.of("u.sysml Gone"), errors(files));
  }

  private void declarePump(String path, String port) {
    add(path, "package Lib { part def Pump { port " + port + "; } }");
  }

  private void usePump(String path, String port) {
    add(
        path,
        "package { private import Lib::*; part p : Pump { :>> %s; } part q : $::Lib::Pump { :>> %s; } }"
            .formatted(port, port));
  }

  private void add(String path, String text) {
    files.add(ParsedFile.parse(new Source(path, text.getBytes(UTF_8)), new Words()).root());
  }

  private List<String> errors(List<Root> loose) {
    ModelCheckOptions options = new ModelCheckOptions(1, loose, () -> {}, false);
    return ModelCheck.run(files, List.of(), Outside.NOTHING, options).problems().stream()
        .filter(Problem::isError)
        .map(error -> error.source().path() + " " + error.source().text(error.start(), error.end()))
        .toList();
  }
}
