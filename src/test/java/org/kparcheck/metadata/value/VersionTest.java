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

class VersionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0",
        "1.0.0-0a",
        "1.0.0-a.b-c",
        "1.0.0--",
        "1.0.0+001",
        "18446744073709551615.0.0"
      })
  void acceptsVersion(String text) {
    assertNotNull(Version.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1.0",
        "v1.0.0",
        "01.0.0",
        "1.0.0-01",
        "1.0.0-",
        "1.0.0+",
        "1.0.0-a..b",
        "1.0.0-a_b",
        " 1.0.0",
        "1.0.0.0",
        "١.0.0",
        "18446744073709551616.0.0"
      })
  void refusesVersion(String text) {
    assertNull(Version.parse(text));
  }

  @Test
  void ordersByPrecedence() {
    List<String> rising =
        List.of(
            "1.0.0-2",
            "1.0.0-11",
            "1.0.0-a",
            "1.0.0-a.1",
            "1.0.0-a.b",
            "1.0.0-ab",
            "1.0.0",
            "1.0.1",
            "1.10.0",
            "18446744073709551615.0.0");
    for (int i = 0; i < rising.size(); i++) {
      for (int j = 0; j < rising.size(); j++) {
        int order = Version.parse(rising.get(i)).compareTo(Version.parse(rising.get(j)));
        assertEquals(
            Integer.signum(i - j), Integer.signum(order), rising.get(i) + " " + rising.get(j));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ">=1 <2",
        "1 || 2",
        "1.0.0 - 2.0.0",
        "==1.2.3",
        "!=1.0",
        "~>1.2",
        "v1.2",
        "*.*",
        ">=*",
        "*, >1",
        "1.*.3",
        "1.2-beta",
        "1.2+b",
        "1.2.3.4",
        "01.2",
        "1,",
        "1.",
        "latest",
        "\t1",
        "1.2.*-a"
      })
  void refusesConstraint(String text) {
    assertNull(VersionConstraint.parse(text));
  }

  @Test
  void takesAtMost32Comparators() {
    assertNotNull(VersionConstraint.parse(">1,".repeat(31) + ">1"));
    assertNull(VersionConstraint.parse(">1,".repeat(32) + ">1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.2.3        | 1.2.3 1.9.0       | 1.2.2 2.0.0 1.3.0-rc
          ^0.2.3       | 0.2.3 0.2.9       | 0.3.0 0.2.2
          ^0.0.3       | 0.0.3             | 0.0.4
          ^0.0         | 0.0.0 0.0.9       | 0.1.0
          0            | 0.0.1 0.9.0       | 1.0.0
          ~1.2.3       | 1.2.3 1.2.9       | 1.3.0 1.2.2
          ~1           | 1.0.0 1.9.0       | 2.0.0
          1.2.*        | 1.2.0 1.2.9       | 1.3.0
          ^1.2.x       | 1.2.0 1.3.0       | 1.1.0
          =1.2         | 1.2.7             | 1.3.0
          >1.2         | 1.3.0             | 1.2.9
          <=1.2        | 1.2.9             | 1.3.0
          >= 1.0, < 2  | 1.0.0 1.9.9+b     | 0.9.0 2.0.0 2.0.0-rc
          *            | 0.0.0 9.0.0       | 1.0.0-rc
          >=1.0.0-b    | 1.0.0-c 1.0.0     | 1.0.0-a 1.0.1-c
          """)
  void matchesAsCargoDoes(String text, String admitted, String refused) {
    VersionConstraint constraint = VersionConstraint.parse(text);
    for (String version : admitted.split(" ", -1)) {
      assertTrue(constraint.matches(Version.parse(version)), version);
    }
    for (String version : refused.split(" ", -1)) {
      assertFalse(constraint.matches(Version.parse(version)), version);
    }
  }
}
