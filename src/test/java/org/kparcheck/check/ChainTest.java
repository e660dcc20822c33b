package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kparcheck.archive.Hashes;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ParsedSources;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class ChainTest {
  private static final Kpar MIXED =
      Kpar.good()
          .without("README.md")
          .project("homepage", "\"x\"")
          .entry(Kpar.SOURCE, item -> item.mode = 0100755);

  private static Result withRule(RuleId id, Rule rule, Kpar kpar, Options.Builder options) {
    Function<RuleId, Rule> rules = wanted -> wanted == id ? rule : Rules.create(wanted);
    Target target = new Target.ArchiveStream("a", new ByteArrayInputStream(kpar.bytes()));
    return new Engine(options.build(), new SettingsFinder(false, warning -> {}), true, rules)
        .checkAll(List.of(new Engine.Job(target, null, List.of())), new AtomicInteger())
        .get(0);
  }

  @Test
  void aFaultInOneRuleLeavesTheOthersRunningAndIsNoPass() {
    Rule broken =
        (subject, findings) -> {
          throw new StackOverflowError();
        };
    Result result = withRule(RuleId.LAYOUT_SIZE, broken, MIXED, Options.builder());
    assertEquals(Verdict.UNREADABLE, result.verdict());
    assertEquals(new Result.Counts(1, 1, 1), result.counts());
    assertTrue(result.problems().get(0).startsWith("internal fault in layout/size"));
    new Outcome(result).assertSkipped("layout/size");
  }

  @Test
  void runningOutOfMemoryIsSaidPlainly() {
    Rule greedy =
        (subject, findings) -> {
          throw new OutOfMemoryError();
        };
    Result result = withRule(RuleId.LAYOUT_SIZE, greedy, Kpar.good(), Options.builder());
    assertEquals(List.of(Engine.OUT_OF_MEMORY), result.problems());
  }

  @Test
  void aResultDoesNotKeepItsModelsInMemory() {
    String model =
        "package Kettles { part a : Nope;\n part b : Nope; // kpar-check: ignore model\n }";
    List<WeakReference<Object>> trees = new ArrayList<>();
    Rule watching =
        (subject, findings) ->
            ParsedSources.of(subject)
                .files()
                .forEach(file -> trees.add(new WeakReference<>(file.root())));
    Kpar kpar = Kpar.good().source(Kpar.SOURCE, model, "Kettles");
    Result result =
        withRule(RuleId.LAYOUT_SIZE, watching, kpar, Options.builder().readSettings(true));
    System.gc();
    assertNull(trees.get(0).get());
    assertEquals(new Result.Counts(1, 0, 0, 1), result.counts());
  }

  @Test
  void errorsAreShownFirstAndTheRestCounted() {
    Outcome outcome = MIXED.check(Options.builder().maxFindings(1));
    outcome.assertExactly("error safety/permissions " + Kpar.SOURCE);
    assertEquals(2, outcome.result().omitted());
  }

  @Test
  void whatIsIgnoredIsSkipped() {
    Options.Builder options = Options.builder().ignore("safety").ignore("layout/recommended-file");
    Outcome outcome = MIXED.check(options).assertSkipped("safety/permissions");
    outcome.assertExactly("warning metadata/unknown-field .project.json");
    assertEquals(Verdict.PASS, outcome.result().verdict());
    assertEquals(Verdict.FAIL, MIXED.check(options.strict(true)).result().verdict());
  }

  @Test
  void whatCannotBeOpenedNeverPasses() {
    Result result = Outcome.of(new byte[9], Options.builder().ignore("layout")).result();
    assertEquals(Verdict.UNREADABLE, result.verdict());
  }

  @Test
  void aLongLineIsClippedAroundTheFault() {
    String line = "é".repeat(9000) + "HERE" + "x".repeat(9000);
    Kpar kpar = Kpar.good().file("README.md", "\uFEFFone\r\ntwo\r" + line + "\n");
    Rule pointing =
        (subject, findings) -> {
          findings.note("far").at("README.md", 3, 9001, 4);
          findings.note("near").at("README.md", 1, 2, 1);
        };
    List<Finding> findings =
        withRule(RuleId.LAYOUT_SIZE, pointing, kpar, Options.builder()).findings();
    assertEquals(new Excerpt("o", "n", "e"), findings.get(0).excerpt());
    assertEquals(
        new Excerpt("..." + "é".repeat(60), "HERE", "x".repeat(60) + "..."),
        findings.get(1).excerpt());
  }

  @Test
  void formattingDoesNotChangeAJsonDigest() {
    Result result = Kpar.good().file(".project.json", "{ \"b\": 1,\n\"a\": 2 }").check().result();
    assertEquals(
        Hashes.hex(Hashes.SHA_256, "{\"a\":2,\"b\":1}".getBytes(UTF_8)),
        result.digests().projectJson());
  }

  @Test
  void theExamplesHaveTheirVerdicts() {
    Outcome.of(Path.of("testdata/teapots.kpar"), Options.builder()).assertExactly();
    Outcome.of(Path.of("testdata/broken.kpar"), Options.builder())
        .assertExactly(
            "error metadata/license .project.json:5:14",
            "error model/unresolved Teapots.sysml:7:22");
  }
}
