package org.kparcheck.rules.integrity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kparcheck.testing.Kpar.quoted;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.archive.Hashes;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class ChecksumsTest {
  private static final Options.Builder KERML = Options.builder().profile(Profile.KERML);

  private static String hash(String algorithm) {
    return Hashes.hex(algorithm, Kpar.MODEL.getBytes(UTF_8));
  }

  private static Kpar summed(String algorithm, String value) {
    return Kpar.good()
        .meta(
            "checksum",
            "{\"Kettles.sysml\": {\"algorithm\": \"%s\", \"value\": \"%s\"}}"
                .formatted(algorithm, value));
  }

  @Test
  void noSourcesOrNoChecksum() {
    Kpar.withoutSources().check().assertExactly("error integrity/checksum-missing .meta.json:5:15");
    Kpar.good()
        .meta("checksum", null)
        .check()
        .assertExactly("error integrity/checksum-missing .meta.json:2:24");
  }

  @Test
  void onlySha256WillDoForTheIndex() {
    for (Kpar kpar :
        List.of(
            summed("NONE", ""),
            summed("SHA-256", hash("SHA-256")),
            summed("SHA1", hash("SHA-1")))) {
      kpar.check().assertExactly("error integrity/checksum-algorithm .meta.json:5:47");
    }
  }

  @Test
  void kermlVerifiesTheSpecificationsOtherAlgorithms() {
    summed("SHA1", hash("SHA-1")).check(KERML).assertExactly();
    summed("SHA3-256", hash("SHA3-256")).check(KERML).assertExactly();
    // From Python's zlib.adler32.
    summed("ADLER32", "e40f199c").check(KERML).assertExactly();
    summed("MD5", "0".repeat(32))
        .check(KERML)
        .assertExactly("error integrity/checksum-mismatch Kettles.sysml");
    summed("BLAKE3", "0".repeat(64))
        .check(KERML)
        .assertExactly()
        .assertSkipped("integrity/checksum-mismatch");
    summed("SHA512", hash("SHA-512"))
        .check(KERML)
        .assertExactly("error integrity/checksum-algorithm .meta.json:5");
  }

  @Test
  void mismatchSaysWhenLineEndsExplainIt() {
    String crlf = Kpar.MODEL.replace("\n", "\r\n");
    for (Kpar kpar :
        List.of(
            Kpar.good().file(Kpar.SOURCE, crlf),
            Kpar.good().source(Kpar.SOURCE, crlf, "Kettles").file(Kpar.SOURCE, Kpar.MODEL))) {
      kpar.check()
          .assertExactly("error integrity/checksum-mismatch Kettles.sysml")
          .assertSays("line ends were converted");
    }
    Outcome edited = Kpar.good().file(Kpar.SOURCE, Kpar.MODEL + "\n").check();
    edited.assertExactly("error integrity/checksum-mismatch Kettles.sysml");
    assertFalse(edited.first().message().contains("line ends"));
    assertEquals(hash("SHA-256"), edited.first().expected());
  }

  @Test
  void valueInUpperCaseOrNotHex() {
    summed("SHA256", hash("SHA-256").toUpperCase(Locale.ROOT))
        .check()
        .assertExactly("warning integrity/checksum-mismatch .meta.json:5:66");
    summed("SHA256", "z".repeat(64))
        .check()
        .assertExactly("error integrity/checksum-mismatch .meta.json:5:66");
  }

  @Test
  void manyStaleChecksumsAreOneFinding() {
    Kpar kpar = Kpar.good();
    for (int i = 10; i < 60; i++) {
      kpar.source("m" + i + ".sysml", "").file("m" + i + ".sysml", "\n");
    }
    kpar.check()
        .assertExactly("error integrity/checksum-mismatch m10.sysml")
        .assertSays("50 files", "47 more");
  }

  @Test
  void missingFileIsOneFinding() {
    Kpar.good()
        .without(Kpar.SOURCE)
        .check()
        .assertExactly("error integrity/file-missing .meta.json:5:16");
    Kpar.good()
        .meta("index", "{\"Kettles\": \"Kettles.sysml\", \"Cups\": \"Cups.sysml\"}")
        .check()
        .assertExactly("error integrity/file-missing .meta.json:2:49");
  }

  @ParameterizedTest
  @CsvSource({
    "TH\u00c9.sysml, only in case",
    "the\u0301.sysml, Unicode form",
    "a/th\u00e9.sysml, another folder"
  })
  void missingFileHasANearMiss(String packed, String difference) {
    Kpar.good()
        .source("th\u00e9.sysml", "")
        .without("th\u00e9.sysml")
        .file(packed, "")
        .check(Options.builder().ignore("layout/unknown-file"))
        .assertExactly("error integrity/file-missing .meta.json:5")
        .assertSays(difference);
  }

  @Test
  void extensionMustBeTheMetamodels() {
    Kpar.good()
        .meta("metamodel", quoted("https://www.omg.org/spec/KerML/20250201"))
        .check()
        .assertExactly("error integrity/extension Kettles.sysml")
        .assertSays("sysand info metamodel --set sysml");
    Kpar.good().source("a.SYSML", "").check().assertExactly("error integrity/extension a.SYSML");
    Kpar.good().source("a.json", "[]").check().assertExactly("error integrity/extension a.json");
    Kpar.good().source("a.json", "[]").check(KERML).assertExactly().assertSkipped("model/encoding");
  }
}
