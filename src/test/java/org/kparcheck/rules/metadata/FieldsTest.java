package org.kparcheck.rules.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class FieldsTest {
  private static final Options.Builder KERML = Options.builder().profile(Profile.KERML);

  @Test
  void everyFieldMayBeSetAndScalarsMayBeNull() {
    Kpar.good()
        .project("description", "null")
        .project("maintainer", "[\"Example Works\"]")
        .project("topic", "[]")
        .project("website", quoted("https://example.org/thé"))
        .meta("includesDerived", "false")
        .meta("includesImplied", "null")
        .check()
        .assertExactly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          description | ["tea"]       | 18 | must be a string, not an array
          maintainer  | "Me"          | 17 | square brackets
          topic       | null          | 12 | must be an array, not null
          topic       | ["a", 1, 2]   | 18 | `topic/1` must be a string, not a number (and 1 more
          website     | "example.org" | 14 | sysand info website --set https://example.org
          usage       | {}            | 12 | must be an array
          usage       | ["a/b"]       | 13 | must be an object
          usage       | [{}]          | 13 | `resource` is not set
          """)
  void projectFieldOfTheWrongTypeOrForm(String field, String json, int column, String phrase) {
    Kpar.good()
        .project(field, json)
        .check()
        .assertExactly("error metadata/field .project.json:6:" + column)
        .assertSays(phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          index           |                            | 1:1  | `index` is not set
          index           | []                         | 2:12 | must be an object
          index           | {"Kettles": 1}             | 2:24 | must be a string
          created         |                            | 1:1  | `created` is not set
          created         | "2026-03-01"               | 3:14 | write "2026-03-01T00:00:00Z"
          created         | "2026-03-01T09:30:00+0200" | 3:14 | write "2026-03-01T09:30:00+02:00"
          checksum        | []                         | 5:15 | must be an object
          checksum        | {"Kettles.sysml": []}      | 5:33 | must be an object
          includesDerived | "false"                    | 6:22 | true or false
          """)
  void metaFieldAbsentOrWrong(String field, String json, String place, String phrase) {
    Kpar.good()
        .meta(field, json)
        .check()
        .assertExactly("error metadata/field .meta.json:" + place)
        .assertSays(phrase);
  }

  @Test
  void brokenProjectFileIsOneFindingAndLeavesTheOtherChecksRunning() {
    Kpar.good()
        .file(".project.json", "{\"name\": ")
        .meta("created", quoted("now"))
        .check()
        .assertExactly("error metadata/json .project.json:1:9", "error metadata/field .meta.json:3")
        .assertSkipped("metadata/license");
    Kpar.good()
        .file(".project.json", "[]")
        .check()
        .assertExactly("error metadata/field .project.json:1:1");
  }

  @Test
  void faultsBehindAByteOrderMarkAreFoundInTheSameRun() {
    Kpar kpar = Kpar.good().project("version", quoted("1.0"));
    String text = new String(kpar.files().get(".project.json"), UTF_8);
    kpar.file(".project.json", "\uFEFF" + text)
        .check()
        .assertExactly(
            "error metadata/json .project.json:1:1", "error metadata/version .project.json:4:14");
  }

  @Test
  void freshProjectGetsACommandForEachAbsentField() {
    Kpar.good()
        .project("publisher", null)
        .project("license", null)
        .meta("metamodel", null)
        .check()
        .assertExactly(
            "error layout/metamodel .meta.json:1:1",
            "error metadata/publisher .project.json:1:1",
            "error metadata/license .project.json:1:1")
        .assertSays(
            "sysand info metamodel --set sysml",
            "sysand info publisher --set",
            "sysand info license --set")
        .assertSkipped("layout/license-file-missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          publisher | 3:16 | acme.systems                 | acme-systems
          publisher | 3:16 | Müller & Söhne               | Muller Sohne
          name      | 2:11 | core_2                       | core-2
          name      | 2:11 | .core..model                 | core.model
          version   | 4:14 | v1.02                        | 1.2.0
          version   | 4:14 | 1.0.0+build.5                | 1.0.0
          version   | 4:14 | 1.0.0-rc.01                  | 1.0.0-rc.1
          license   | 5:14 | Apache 2.0                   | Apache-2.0
          license   | 5:14 | Apache License, Version 2.0  | Apache-2.0
          license   | 5:14 | Apahce-2.0                   | Apache-2.0
          license   | 5:14 | mit                          | MIT
          license   | 5:14 | MIT/Apache-2.0               | MIT OR Apache-2.0
          license   | 5:14 | (mit Or isc) And 0BSD        | (MIT OR ISC) AND 0BSD
          license   | 5:14 | GPL-2.0                      | GPL-2.0-only
          license   | 5:14 | GPLv3+                       | GPL-3.0-or-later
          license   | 5:14 | Eclipse Public License 2.0   | EPL-2.0
          license   | 5:14 | UNLICENSED                   | LicenseRef-Proprietary
          license   | 5:14 | LicenseRef-a_b               | LicenseRef-a-b
          """)
  void suggestsAValidSpelling(String field, String place, String written, String meant) {
    Kpar.good()
        .project(field, quoted(written))
        .check()
        .assertExactly("error metadata/" + field + " .project.json:" + place)
        .assertSays("did you mean \"" + meant + "\"?");
  }

  @Test
  void licenseOfAnyDepthGetsAnAnswer() {
    String open = "(".repeat(200_000) + "MIT";
    Kpar.good().project("license", quoted(open + ")".repeat(200_000))).check().assertExactly();
    Outcome unclosed = Kpar.good().project("license", quoted(open)).check();
    unclosed.assertExactly("error metadata/license .project.json:5:14").assertSays("not closed");
    assertTrue(unclosed.first().message().length() < 300);
  }

  @Test
  void unknownFieldNamesTheOneItResembles() {
    Kpar.good()
        .project("licence", "1")
        .project("homepage", "1")
        .project("metamodel", "1")
        .check()
        .assertExactly(
            "warning metadata/unknown-field .project.json:6:3",
            "warning metadata/unknown-field .project.json:7:3",
            "warning metadata/unknown-field .project.json:8:3")
        .assertSays("did you mean `license`?", "did you mean `website`?", "move it to .meta.json");
  }

  @Test
  void kermlProfileAsksOnlyWhatTheSpecificationDoes() {
    Kpar.good()
        .project("name", quoted("a_b"))
        .project("publisher", null)
        .project("version", quoted("draft"))
        .project("license", quoted("All rights reserved"))
        .project(
            "usage",
            "[{\"resource\": \"urn:kpar:systems-library\", \"versionConstraint\": \"1 || 2\"}]")
        .meta("metamodel", null)
        .meta("checksum", null)
        .check(KERML)
        .assertExactly();
    Kpar.good()
        .project("name", null)
        .project("license", "1")
        .meta("metamodel", quoted("SysML"))
        .check(KERML)
        .assertExactly(
            "error metadata/field .meta.json:4:16",
            "error metadata/field .project.json:4:14",
            "error metadata/name .project.json:1:1");
  }
}
