package org.kparcheck.rules.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class ContentsTest {
  private static final String ZEROS = "\0".repeat(60);

  private static Outcome readme(String latin1) {
    return Kpar.good().file("README.md", latin1.getBytes(ISO_8859_1)).check();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\177ELF", "MZ", "\317\372\355\376", "\312\376\272\276\0\0\0=", "\0asm\1"})
  void programsAreKnownByTheirContent(String signature) {
    readme(signature + ZEROS).assertExactly("error safety/executable README.md");
  }

  @Test
  void aProgramAsAModelIsOneFault() {
    Kpar.good()
        .source(Kpar.SOURCE, "\177ELF" + ZEROS, "Kettles")
        .check()
        .assertExactly("error safety/executable " + Kpar.SOURCE);
  }

  @Test
  void aZipIsFoundBehindText() {
    String zip = new String(Kpar.good().bytes(), ISO_8859_1);
    readme(zip).assertExactly("error safety/nested-archive README.md");
    readme("\377\376#\0" + zip).assertExactly("error safety/nested-archive README.md");
    readme("# Kettles\n".repeat(9000) + zip + "end")
        .assertExactly("error safety/nested-archive README.md");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#!/bin/sh\n",
        "\357\273\277#! /usr/bin/env ruby\n",
        "\r\n@ECHO OFF\r\n",
        "<?php echo 1;",
        "%PDF-1.7\n",
        "<svg width='1'></svg>\n",
        "<?xml version='1.0'?>\n<!-- a > b -->\n<!DOCTYPE svg [<!ENTITY a 'b'>]>\n<svg><svg/><svg></svg>Hi</svg>",
        "<script>write('<script>')</script>\n<script src='a.js'></script>\n",
        "GIF89a\1\0\1\0",
        "# Title\n\0\1\2\3\4\5\6\0\0",
        "\377\376#\0!\0/\0b\0",
      })
  void scriptsAndBinaryDataAreNotText(String content) {
    readme(content).assertExactly("error safety/masquerade README.md");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "MZ is a series",
        "GIF89a is a format",
        "#!Important\n",
        "Run:\n\n#!/bin/sh\n",
        "    #!/bin/sh\n",
        "<svg></svg>\n\n# Kettles\n",
        "<svg><g/></svg>\n\nKettles\n\n<svg><g/></svg>\n",
        "<svg/>\n<h1>Kettles</h1>\n<svg></svg>",
        "<?xml version='1.0'?>\n# Kettles\n<svg></svg>",
        "<script src='math.js'></script>\n\n# Kettles\n\n<script>typeset()</script>\n",
        "caf\351 \033[1m\f",
        "A stray \1 in a sentence",
      })
  void textThatOnlyLooksOddPasses(String content) {
    readme(content).assertExactly();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32BE", "X-UTF-32LE-BOM"})
  void wideEncodingsAreText(String charset) throws IOException {
    Kpar.good()
        .file("README.md", "# Kettles and their lids\n".getBytes(charset))
        .check()
        .assertExactly();
  }
}
