package org.kparcheck.sysand.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.metadata.MetamodelLanguage;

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
          connect [1] a to [0..1] b.c; part d;          | d
          alias <q> Q for P;                            | q,Q
          private import A::*; part :>> b; doc /* x */  | ``
          #M::N part a : B::C, D [1] = f(x, y);         | a
          package 'a\\'b'; package 'ab\\'';             | a\\'b,ab\\
          comment /* x */ package Pé                    | comment,Pé
          package P { "}" '}' /* } */ //* } */ }        | P
          """)
  void findsSymbols(String text, String symbols) {
    SymbolScan scan = SymbolScan.of(text.getBytes(UTF_8), MetamodelLanguage.SYSML);
    assertNull(scan.refusal());
    assertEquals(symbols, String.join(",", scan.symbols()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package < p > P;",
        "comment C /* */",
        "variation part def A;",
        "port a:~B;",
        "@M;",
        "part a ::> b;",
        "part a:=-1;",
        "part a : $::B;",
        "part a = x /* c */ + y;",
        "package P { /* \\*/ }",
        "package P {"
      })
  void refusesSysml(String text) {
    assertNotNull(SymbolScan.of(text.getBytes(UTF_8), MetamodelLanguage.SYSML).refusal());
  }

  @Test
  void knowsOnlyPackagesInKerml() {
    assertEquals(
        Set.of("P"),
        SymbolScan.of("library package P;".getBytes(UTF_8), MetamodelLanguage.KERML).symbols());
    assertEquals(
        6, SymbolScan.of("class A;".getBytes(UTF_8), MetamodelLanguage.KERML).refusal().offset());
  }
}
