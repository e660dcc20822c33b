package org.kparcheck.metadata.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldSyntaxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a:",
        "https://example.org/théière#top",
        "urn:x:y",
        "http://u:p@h:/?q",
        "http://[::1]:80/",
        "http://[::ffff:1.2.3.4]",
        "http://[v1.x]",
        "a:b?\uE000",
        "a:%2F"
      })
  void acceptsIri(String text) {
    assertTrue(Iri.isValid(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "example.org",
        "1a:b",
        "a:b c",
        "a:%2",
        "a:b#c#d",
        "a:b#\uE000",
        "http://a:b/",
        "http://a@b@c",
        "http://[1.2.3.4]",
        "http://[1::2::3]",
        "http://[::01.2.3.4]",
        "http://[]",
        "a:[b]",
        "a:\uFFFE"
      })
  void refusesIri(String text) {
    assertFalse(Iri.isValid(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-29T00:00:00Z",
        "2000-02-29 23:59:60z",
        "2025-01-01t00:00:00.123456789012-23:59"
      })
  void acceptsTime(String text) {
    assertTrue(Timestamp.isValid(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2025-01-01",
        "1900-02-29T00:00:00Z",
        "2025-04-31T00:00:00Z",
        "2025-01-01T24:00:00Z",
        "2025-01-01T00:00Z",
        "2025-01-01T00:00:00",
        "2025-01-01T00:00:00.Z",
        "2025-01-01T00:00:00.1",
        "2025-01-01T00:00:00+0200",
        "2025-01-01T00:00:00+24:00"
      })
  void refusesTime(String text) {
    assertFalse(Timestamp.isValid(text));
  }

  @Test
  void onlyACanonicalPurlParses() {
    assertEquals("abc/d.ef", Purl.parse("PKG:sysand/abc/d.ef").path());
    for (String rest :
        List.of("Abc/def", "abc/def/", "abc/def@1", "a.bc/def", "ab/def", "a b/def", "abc")) {
      assertNull(Purl.parse("pkg:sysand/" + rest), rest);
    }
    assertNull(Purl.parse("pkg:SYSAND/abc/def"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (MIT)AND(ISC) or MIT                      | MIT ISC
          Apache-2.0+ WITH LLVM-exception           | Apache-2.0 LLVM-exception
          MIT with DocumentRef-d:AdditionRef-x      | MIT DocumentRef-d:AdditionRef-x
          LicenseRef-a.b-1 OR NOASSERTION           | LicenseRef-a.b-1 NOASSERTION
          """)
  void licenseNamesItsTexts(String text, String stems) {
    LicenseExpression expression = LicenseExpression.parse(text);
    assertNull(expression.problem());
    assertEquals(stems, String.join(" ", expression.stems()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "()",
        "mit",
        "MIT Or ISC",
        "MIT +",
        "MIT++",
        "(MIT)+",
        "MIT)",
        "(MIT",
        "GPL-2.0",
        "GPL-2.0-only+",
        "LicenseRef-x+",
        "LicenseRef-x OR LicenseRef-x+",
        "LicenseRef-a_b",
        "DocumentRef-d",
        "LLVM-exception",
        "MIT WITH ISC",
        "(MIT OR ISC) WITH LLVM-exception",
        "MIT WITH LLVM-exception WITH LLVM-exception",
        "NONE"
      })
  void refusesLicense(String text) {
    assertNotNull(LicenseExpression.parse(text).problem());
  }
}
