package org.kparcheck.metadata.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Generated;
import org.spdx.library.ListedLicenses;

/** After an update of the SPDX library, run with {@code -Dupdate=true} to rewrite the extract. */
class SpdxListTest {
  private static final String EXTRACT =
      "src/main/resources/org/kparcheck/metadata/value/spdx-ids.txt";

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
    Generated.assertCurrent(EXTRACT, expected);
  }

  @Test
  void unknownIdNamesTheListsVersion() throws IOException {
    String list = "SPDX License List " + list("licenses.json").get("licenseListVersion").asText();
    assertEquals("it is not an id in " + list, LicenseExpression.parse("Next-1.0").problem());
    assertEquals(
        "\"Next\" is not an exception in " + list,
        LicenseExpression.parse("MIT WITH Next").problem());
  }

  private static JsonNode list(String name) throws IOException {
    try (InputStream in =
        ListedLicenses.class.getResourceAsStream("/resources/stdlicenses/" + name)) {
      return new ObjectMapper().readTree(in);
    }
  }
}
