package org.kparcheck.rules.model;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class IndexSymbolTest {
  private static final String STALE = "error model/index-symbol .meta.json";

  private static Outcome check(String model, String... index) {
    return Kpar.withoutSources().source("Tea.sysml", model, index).check();
  }

  @Test
  void aStaleNameIsAnError() {
    check("package Tea;", "Tea", "Coffee")
        .assertExactly(STALE)
        .assertSays("`Coffee`, which is not a top-level name of `Tea.sysml`", "`sysand build`");
  }

  @Test
  void aNestedNameIsNotTopLevel() {
    check("package Tea { part def Pot; }", "Tea", "Pot").assertExactly(STALE);
  }

  @Test
  void aNameOfAnotherFileIsStale() {
    Kpar.withoutSources()
        .source("Tea.sysml", "package Tea;")
        .source("Cups.sysml", "package Cups;", "Cups", "Tea")
        .check()
        .assertExactly(STALE);
  }

  @Test
  void hundredsOfStaleNamesAreSaidOnce() {
    String[] index = IntStream.rangeClosed(0, 300).mapToObj(i -> "P" + i).toArray(String[]::new);
    check("package P0;", index).assertExactly(STALE).assertSays("lists 300 names");
  }

  @Test
  void aNameLeftOutIsAWarningAtItsDeclaration() {
    check("package Tea;\npackage Cups;", "Tea")
        .assertExactly("warning model/index-symbol Tea.sysml:2:9")
        .assertSays("`Cups` is not in the index");
  }

  @Test
  void aliasesAndShortNamesCount() {
    String model = "package <T> Tea;\nalias Chai for Tea;";
    check(model, "T", "Tea", "Chai").assertExactly();
    check(model, "Tea")
        .assertExactly(
            "warning model/index-symbol Tea.sysml:1", "warning model/index-symbol Tea.sysml:2");
  }

  @Test
  void escapesMayBeDecodedOrAsTheClientLeavesThem() {
    String model = "package 'Tom\\'s tea';";
    check(model, "Tom's tea").assertExactly("warning model/client-scanner .meta.json");
    check(model, "Tom\\'s tea").assertExactly();
  }

  @Test
  void aControlEscapeAsTheClientLeavesItIsNotLeftOut() {
    check("package 'green\\ttea';", "green\\ttea").assertExactly();
  }

  @Test
  void aDamagedFileIsNotJudged() {
    check("package Tea { part : ; }", "Coffee")
        .assertExactly("error model/syntax Tea.sysml:1:22")
        .assertSkipped("model/index-symbol");
  }
}
