package org.kparcheck.rules.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;

class EncodingTest {
  private static Kpar saved(byte[] content) {
    return Kpar.good().source(Kpar.SOURCE, content, "Kettles");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, byte order mark",
    "UTF-16LE, UTF-16LE",
    "UTF-16BE, UTF-16BE",
    "UTF-32LE, UTF-32LE"
  })
  void markedEncodingIsNamed(String charset, String named) {
    saved(("\uFEFF" + Kpar.MODEL).getBytes(Charset.forName(charset)))
        .check()
        .assertExactly("error model/encoding Kettles.sysml:1:1")
        .assertSays(named, "UTF-8 without a BOM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void wideEncodingNeedsNoMark(String charset) {
    for (String start : List.of("", "\n", "//" + "茶壶".repeat(99) + "\n", "/*🫖*/")) {
      saved((start + Kpar.MODEL).getBytes(Charset.forName(charset)))
          .check()
          .assertExactly("error model/encoding Kettles.sysml:1:1")
          .assertSays(charset);
    }
  }

  @Test
  void legacyCodePageIsShownAtItsFirstByte() {
    saved(("\r\n// thé\r\n" + Kpar.MODEL).getBytes(ISO_8859_1))
        .check()
        .assertExactly("error model/encoding Kettles.sysml:2:6")
        .assertSays("Windows-1252", "0xE9");
  }

  @Test
  void kermlAllowsAByteOrderMark() {
    saved(("\uFEFF" + Kpar.MODEL).getBytes(UTF_8))
        .check(Options.builder().profile(Profile.KERML))
        .assertExactly();
  }

  @Test
  void indexedNameThatTheClientDoesNotSeeIsAWarning() {
    Kpar.good()
        .source("b.sysml", "package 'a\\'b';", "a'b")
        .check()
        .assertExactly("warning model/client-scanner .meta.json:2:41");
    Kpar.good()
        .source("b.sysml", "// note\rpackage B;\r", "B")
        .check()
        .assertExactly("warning model/client-scanner .meta.json:2:41");
  }

  @Test
  void legalTextThatTheClientCannotScanIsAWarning() {
    Kpar.good()
        .source("b.sysml", "package B;\nindividual def A;", "A", "B")
        .check()
        .assertExactly("warning model/client-scanner b.sysml:2:16")
        .assertSays("into a package");
    Kpar.good()
        .source("b.sysml", "package B { attribute a = \"C:\\\\\"; }", "B")
        .check()
        .assertExactly("warning model/client-scanner b.sysml:1:31")
        .assertSays("backslash");
  }
}
