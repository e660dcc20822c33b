package org.kparcheck.sysand;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.project.Language;

/** Each expectation is what sysand 0.2.1 does with that text. */
class SymbolScanTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          package <p> P { part x; } private package Q;  | p,P,Q
          package <'a b'> 'C d' {}                      | a b,C d
          alias <q> Q for P;                            | q,Q
          private import A::*; part :>> b; doc /* x */  | ``
          #M::N part a : B::C, D [1] = f(x, y);         | a
          package 'a\\'b'; package 'ab\\'';             | a\\'b,ab\\
          comment /* x */ package Pé                    | comment,Pé
          package P { "}" '}' /* } */ //* } */ }        | P
          """)
  void findsSymbols(String text, String symbols) {
    SymbolScan scan = SymbolScan.of(text.getBytes(UTF_8), Language.SYSML);
    assertNull(scan.refusal());
    assertEquals(symbols, String.join(",", scan.symbols()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"package < p > P;", "comment C /* */", "variation part def A;", "port a:~B;", "@M;", "part a ::> b;", "part a:=-1;", "part a : $::B;", "part a = x /* c */ + y;", "package P { /* \\*/ }", "package P {"})
  void refusesSysml(String text) {
    assertNotNull(SymbolScan.of(text.getBytes(UTF_8), Language.SYSML).refusal());
  }

  @Test
  void knowsOnlyPackagesInKerml() {
    assertEquals(Set.of("P"), SymbolScan.of("library package P;".getBytes(UTF_8), Language.KERML).symbols());
    assertEquals(6, SymbolScan.of("class A;".getBytes(UTF_8), Language.KERML).refusal().offset());
  }
}
