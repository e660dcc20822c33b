package org.kparcheck.rules.safety;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.finding.Finding;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** The made-up secrets are put together here, so that no scanner finds one in this file. */
class SecretTest {
  private static final String RANDOM = "Zq7Kw2Xv9Lm4Tn8Rb5Hc3Jd6Fg1Ps0Ay".repeat(3);
  private static final String HEADER = "-----BEGIN RSA " + "PRIVATE KEY-----";

  @ParameterizedTest
  @CsvSource({
    "sysand_u_, 40",
    "ghp_, 36",
    "github_pat_, 82",
    "glpat-, 20",
    "AKIA, 16",
    "AIza, 35",
    "xoxb-, 40",
    "npm_, 36",
    "pypi-AgE, 90"
  })
  void aTokenIsFoundAndMasked(String prefix, int length) {
    String token = prefix + RANDOM.substring(0, length);
    Finding finding =
        Kpar.good()
            .file("README.md", "# Kettles\n\nTOKEN=\"" + token + "\"\n")
            .check()
            .assertExactly("warning safety/secret README.md:3:8")
            .first();
    assertEquals(token.substring(0, 4), finding.excerpt().marked().replace("*", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\\n", "\r\n * "})
  void aPrivateKeyIsFoundAndMasked(String lineEnd) {
    String key =
        HEADER + lineEnd + RANDOM + lineEnd + RANDOM + lineEnd + HEADER.replace("BEGIN", "END");
    Kpar.good().file("README.md", key).check().assertExactly("warning safety/secret README.md:1:1");
    assertTrue(Secrets.masked(key).startsWith(HEADER));
    assertFalse(Secrets.masked(key).contains("Zq7"));
  }

  @Test
  void aTokenInUtf16IsFound() {
    Kpar.good()
        .file("README.md", ("ghp_" + RANDOM).getBytes(UTF_16))
        .check()
        .assertExactly("warning safety/secret README.md:1:1");
  }

  @Test
  void aTokenThatIsANameIsMaskedInOtherFindings() {
    String token = "ghp_" + RANDOM.substring(0, 36);
    Outcome outcome =
        Kpar.good()
            .source(Kpar.SOURCE, "package Kettles { part k : " + token + "; }", "Kettles")
            .check();
    outcome.assertExactly(
        "warning safety/secret Kettles.sysml", "error model/unresolved Kettles.sysml");
    for (Finding finding : outcome.result().findings()) {
      assertFalse(
          (finding + finding.help() + finding.excerpt()).contains("Zq7"), finding::toString);
    }
  }

  @Test
  void aTokenAfterAnEscapeIsFoundAndMasked() {
    for (String before : List.of("https://example.org/?q=token%3D", "\"Log in with\\n")) {
      String text = before + "ghp_" + RANDOM.substring(0, 36);
      Kpar.good().file("README.md", text).check().assertExactly("warning safety/secret README.md");
      assertEquals(before + "ghp_" + "*".repeat(36), Secrets.masked(text));
    }
  }

  @Test
  void aTokenThatAMessageCutShortIsMasked() {
    assertEquals("`ghp_**********...`", Secrets.masked("`ghp_" + RANDOM.substring(0, 10) + "...`"));
  }

  @Test
  void samplesAndLookalikesAreNoSecrets() {
    for (String text :
        List.of(
            "ghp_" + "x".repeat(36),
            "sysand_u_put_your_own_token_here_please",
            "AKIA" + "IOSFODNN7EXAMPLE",
            "ghp_short",
            "graphp_" + RANDOM,
            "data:image/png;base64,abc/AKIA" + RANDOM,
            "A key starts with " + HEADER + ", and must stay private.",
            HEADER,
            "-----BEGIN PUBLIC KEY-----\n" + RANDOM,
            "-----BEGIN ")) {
      Kpar.good().file("README.md", text).check().assertExactly();
      assertEquals(text, Secrets.masked(text));
    }
  }
}
