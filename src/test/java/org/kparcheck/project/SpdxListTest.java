package org.kparcheck.project;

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
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.spdx.library.ListedLicenses;

/** After an update of the SPDX library, run with {@code -Dregenerate} to rewrite the extract. */
class SpdxListTest {
  private static final Path EXTRACT = Path.of("src/main/resources/org/kparcheck/project/spdx-ids.txt");

  @Test
  void extractEqualsTheLibrarysLists() throws IOException {
    JsonNode licenses = list("licenses.json");
    Set<String> lines = new TreeSet<>();
    for (JsonNode license : licenses.get("licenses")) {
      String mark = license.get("isDeprecatedLicenseId").asBoolean() ? "deprecated " : "license ";
      lines.add(mark + license.get("licenseId").asText());
    }
    for (JsonNode exception : list("exceptions.json").get("exceptions")) {
      lines.add("exception " + exception.get("licenseExceptionId").asText());
    }
    String expected =
        "# The ids of the SPDX License List %s, written by SpdxListTest from java-spdx-library.\n%s\n"
            .formatted(licenses.get("licenseListVersion").asText(), String.join("\n", lines));
    if (System.getProperty("regenerate") != null) {
      Files.writeString(EXTRACT, expected);
    }
    assertEquals(expected, Files.readString(EXTRACT).replace("\r", ""));
  }

  private static JsonNode list(String name) throws IOException {
    try (InputStream in = ListedLicenses.class.getResourceAsStream("/resources/stdlicenses/" + name)) {
      return new ObjectMapper().readTree(in);
    }
  }
}
