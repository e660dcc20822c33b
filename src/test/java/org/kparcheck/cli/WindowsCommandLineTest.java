package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kparcheck.cli.WindowsCommandLine.split;

import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsCommandLineTest {
  @Test
  void blanksSeparateWordsOutsideQuotes() {
    assertEquals(List.of(), split("  "));
    assertEquals(List.of("a b", "", "--output=c d"), split(" \"a b\"\t\"\"  --output=\"c d\" "));
  }

  @Test
  void backslashesAndShellCharactersInPathsStay() {
    assertEquals(List.of("C:\\a\\", "\\\\host\\100% ^茶"), split("C:\\a\\ \"\\\\host\\100% ^茶\""));
  }

  @Test
  void backslashesEscapeOnlyBeforeAQuote() {
    assertEquals(List.of("a b\\", "c"), split("\"a b\\\\\" c"));
    assertEquals(List.of("a\\\"b", "c"), split("a\\\\\\\"b c"));
  }

  @Test
  void twoQuotesInsideQuotesAreOne() {
    assertEquals(List.of("a\" b"), split("\"a\"\" b\""));
  }
}
