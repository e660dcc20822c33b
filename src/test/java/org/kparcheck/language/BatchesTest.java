package org.kparcheck.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.lint.ModelLints;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.parallel.Parallel;

/** How the work is divided into sections, rounds and batches shows in no finding. */
class BatchesTest {
  private static final String MODEL =
      """
      package Kitchen {
        private import ScalarValues::*;
        package Parts {
          port def Spout { out item tea; }
          part def Pot { port spout : Spout; attribute size : Real = 1; part lid { part knob; } }
          part def Cup { port rim : ~Spout; }
          part def Cup;
          attribute def Heat :> Pot;
        }
        part table {
          part pot : Parts::Pot { attribute :>> size = 2; }
          part cup : Parts::Cup;
          connect pot.spout to cup.rim;
          flow pot.spout.tea to cup.rim.tea;
          part spare[*] nonunique :> pot.lid.knob;
          part saucer : Sauser;
          connect Parts::Pot::lid to cup;
          attribute wrong : Parts::Pot;
        }
        action def Brew {
          action a; action b; fork f;
          first a then f;
          first b then f;
        }
        part tray : Pot;
      }
      """;

  private static final List<Root> FILES =
      List.of(parse("a.sysml", MODEL), parse("b.sysml", "part p : Kitchen::Parts::Pott;"));

  @Test
  void theFindingsAndTheirAdviceAreTheSameHoweverTheWorkIsDivided() {
    List<String> expected = findings(BatchSizes.DEFAULT, 1);
    assertTrue(expected.size() >= 9, expected::toString);
    for (int section : new int[] {1, 40, 150, 500}) {
      assertEquals(expected, findings(new BatchSizes(section, 1 << 20, 0, 1 << 20), 1));
      assertEquals(expected, findings(new BatchSizes(section, 200, 0, 1 << 20), 3));
    }
  }

  @Test
  void theLintsFindTheSameHoweverTheWorkIsDivided() {
    Root file =
        parse(
            "a.sysml",
            """
            private import ScalarValues::Real;
            private import ScalarValues::String;
            package Parts { part def Pot; part def Cup; part def Lid; part def Tray; }
            package Kitchen {
              private import Parts::Pot;
              private import Parts::Cup;
              private import Parts::Lid;
              private import Parts::Tray;
              part pot : Pot;
              package Inner { private import ISQ::*; private import SI::*; attribute a : MassValue = 1 [m]; }
              attribute b : Real = c + 1;
              part def Shelf { private import Parts::*; attribute x : Real = 1; attribute y : Real = "2"; }
              attribute c : Real = b;
              package Last { part cup : Cup; }
            }
            package Faulty { private import Parts::Pot; part a; part b; part c : Absent; part d; }
            """);
    List<String> expected =
        List.of(
            "lint/dimension 10",
            "lint/type 12",
            "lint/value 11",
            "lint/unused-import 7",
            "lint/unused-import 8",
            "lint/unused-import 12");
    assertEquals(expected, lints(file, BatchSizes.DEFAULT, 1));
    for (int section : new int[] {1, 40, 150, 500}) {
      assertEquals(expected, lints(file, new BatchSizes(section, 1 << 20, 1 << 20, 0), 1));
      assertEquals(expected, lints(file, new BatchSizes(section, 1 << 20, 0, 1 << 20), 1));
      assertEquals(expected, lints(file, new BatchSizes(section, 100, 0, 1 << 20), 3));
    }
  }

  @Test
  void aChainThatIsShortFromTheStartOfItsFilePassesNoLimit() {
    StringBuilder chain = new StringBuilder("part def A0;");
    for (int i = 0; i < 25_000; i++) {
      chain.append("alias A%d for A%d;".formatted(i + 1, i));
    }
    List<Root> files = List.of(parse("a.sysml", chain.toString()));
    ModelCheckOptions options = ModelCheckOptions.onThreads(2);
    for (BatchSizes sizes :
        List.of(new BatchSizes(1000, 200_000, 1 << 30, 0), new BatchSizes(1000, 1 << 30, 0, 99))) {
      Parallel.forEach(
          1,
          1,
          task -> {
            ModelCheck check = ModelCheck.run(files, List.of(), Outside.NOTHING, options, sizes);
            assertEquals(List.of(), check.problems());
          });
    }
  }

  @Test
  void aCheckCanBeCancelled() {
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    ModelCheckOptions options = new ModelCheckOptions(2, List.of(), cancel, false);
    assertThrows(CancellationException.class, () -> run(options, BatchSizes.DEFAULT));
  }

  private static List<String> findings(BatchSizes sizes, int threads) {
    return run(ModelCheckOptions.onThreads(threads), sizes).problems().stream()
        .map(
            found -> found.source().path() + found.start() + found.message() + found.advice().get())
        .sorted()
        .toList();
  }

  private static List<String> lints(Root file, BatchSizes sizes, int threads) {
    ModelCheckOptions options = new ModelCheckOptions(threads, List.of(), () -> {}, true);
    ModelLints lints =
        ModelCheck.run(List.of(file), List.of(), Outside.NOTHING, options, sizes).lints();
    return Arrays.stream(RuleId.values())
        .flatMap(
            id ->
                lints.problems(id).stream()
                    .map(one -> id.id() + " " + one.source().line(one.start())))
        .toList();
  }

  private static ModelCheck run(ModelCheckOptions options, BatchSizes sizes) {
    return ModelCheck.run(FILES, List.of(), Outside.NOTHING, options, sizes);
  }

  private static Root parse(String path, String text) {
    return ParsedFile.parse(new Source(path, text.getBytes(UTF_8)), new Words()).root();
  }
}
