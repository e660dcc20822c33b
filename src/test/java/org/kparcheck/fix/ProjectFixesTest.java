package org.kparcheck.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.testing.ZipBytes;

/** The fixes of the real rules, on real folders. */
class ProjectFixesTest {
  private static final String INFO = ".project.json";
  private static final String META = ".meta.json";
  private static final String SYSML = "\"https://www.omg.org/spec/SysML/20250201\"";

  @TempDir Path scratch;
  private Path root;
  private int copies;

  private Outcome fix(Kpar kpar, boolean unsafe) throws IOException {
    root = kpar.unpackTo(scratch.resolve("project" + copies++));
    FixPlan plan =
        Fixer.plan(
            root,
            unsafe,
            replaced -> {
              Path copy = kpar.unpackTo(scratch.resolve("copy" + copies++));
              for (Map.Entry<String, byte[]> file : replaced.entrySet()) {
                Files.createDirectories(copy.resolve(file.getKey()).getParent());
                Files.write(copy.resolve(file.getKey()), file.getValue());
              }
              return new Checked(
                  Outcome.of(copy, Options.builder()).result(), ProjectFolder.read(copy));
            });
    assertEquals(List.of(), plan.write());
    return Outcome.of(root, Options.builder());
  }

  private String text(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  private static String text(Kpar kpar, String file) {
    return new String(kpar.files().get(file), UTF_8);
  }

  private void assertRespelt(String field, String written, String meant, boolean safe)
      throws IOException {
    Kpar kpar =
        Kpar.good()
            .project("description", "\"Théières 🫖\"")
            .project(field, null)
            .project("x-own", "[1,  2]");
    String before = text(kpar.project(field, Kpar.quoted(written)), INFO);
    String after = before.replace(Kpar.quoted(written), Kpar.quoted(meant));
    fix(kpar, false);
    assertEquals(safe ? after : before, text(INFO));
    fix(kpar, true);
    assertEquals(after, text(INFO));
  }

  @ParameterizedTest
  @CsvSource({
    "mit, MIT, true",
    "Apache 2.0, Apache-2.0, true",
    "Mozilla Public License 2.0, MPL-2.0, true",
    "mit Or isc, MIT OR ISC, true",
    "GPL-2.0+, GPL-2.0-or-later, true",
    "gpl-2.0-only, GPL-2.0-only, true",
    "GPL-2.0, GPL-2.0-only, false",
    "MIT/ISC, MIT OR ISC, false",
    "Apache, Apache-2.0, false",
    "Apahce-2.0, Apache-2.0, false",
  })
  void license(String written, String meant, boolean safe) throws IOException {
    assertRespelt("license", written, meant, safe);
  }

  @ParameterizedTest
  @CsvSource({
    "v1.2, 1.2.0, true",
    "' 01.2.3', 1.2.3, true",
    "2-rc.1, 2.0.0-rc.1, true",
    "1.2.3+build, 1.2.3, false",
    "1.2.3.4, 1.2.3-4, false",
  })
  void version(String written, String meant, boolean safe) throws IOException {
    assertRespelt("version", written, meant, safe);
  }

  @Test
  void aVersionThatIsANumberKeepsItsDigits() throws IOException {
    fix(Kpar.good().project("version", "1.10"), false).assertExactly();
    assertEquals(text(Kpar.good().project("version", "\"1.10.0\""), INFO), text(INFO));
  }

  @Test
  void aNewNameIsAGuess() throws IOException {
    assertRespelt("name", "my_kettles", "my-kettles", false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n\t", "\n    ", " ", ""})
  void aMetamodelIsAddedInTheLayoutOfItsFile(String space) throws IOException {
    String start =
        "{%s\"created\" :\"2026-05-04T12:00:00Z\",%s\"index\" :{\"Thé\": \"Kettles.sysml\" }"
            .formatted(space, space);
    fix(Kpar.good().file(META, start + "\n}"), false).assertExactly();
    assertEquals(start + "," + space + "\"metamodel\" :" + SYSML + "\n}", text(META));
  }

  @Test
  void theMetamodelFollowsTheSources() throws IOException {
    fix(Kpar.good().meta("metamodel", "null"), false).assertExactly();
    assertEquals(text(Kpar.good(), META), text(META));
    fix(Kpar.withoutSources().source("a.kerml", "package A;").meta("metamodel", null), false)
        .assertExactly();
    assertTrue(text(META).contains("/KerML/"));
    fix(Kpar.good().source("a.kerml", "package A;").meta("metamodel", null), false)
        .assertSays("`metamodel` is not set");
  }

  @Test
  void trailingCommasGoButNotFromStrings() throws IOException {
    Kpar meant = Kpar.good().project("description", "\"é \\\",] ,}\"").project("topic", "[\"a\" ]");
    String written = text(meant, INFO).replace("\"a\" ]", "\"a\", ],").replace("MIT", "mit");
    fix(Kpar.good().file(INFO, "\uFEFF" + written), false).assertExactly();
    assertEquals(text(meant, INFO), text(INFO));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingBecomesPlain(String name) throws IOException {
    String model = "// 茶 🫖\r\n" + Kpar.MODEL;
    Charset charset = Charset.forName(name);
    Kpar kpar = Kpar.good().source(Kpar.SOURCE, ("\uFEFF" + model).getBytes(charset));
    fix(kpar.file(INFO, text(Kpar.good(), INFO).getBytes(charset)), false).assertExactly();
    assertEquals(model, text(Kpar.SOURCE));
    assertEquals(text(Kpar.good(), INFO), text(INFO));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Größe 20 °C – 5 µm", "théière à l’été", "AÇÃO", "m²·s"})
  void aCodePageIsOnlyAGuess(String note) throws IOException {
    String model = "// " + note + "\n" + Kpar.MODEL;
    byte[] saved = model.getBytes("windows-1252");
    Kpar kpar = Kpar.good().source(Kpar.SOURCE, saved).file("README.md", saved);
    fix(kpar, false);
    assertArrayEquals(saved, Files.readAllBytes(root.resolve(Kpar.SOURCE)));
    fix(kpar, true).assertExactly();
    assertEquals(List.of(model, model), List.of(text(Kpar.SOURCE), text("README.md")));
  }

  @ParameterizedTest
  @CsvSource({
    "車, Shift_JIS",
    "Größe, x-MacRoman",
    "Länge, IBM850",
    "чайник, windows-1251",
    "茶壶, GBK",
    "ciepło, windows-1250",
    "τσάι, windows-1253",
    "차, EUC-KR"
  })
  void anotherCodePageIsNotReadAsWestern(String word, String charset) throws IOException {
    byte[] saved = ("// " + word + "\n" + Kpar.MODEL).getBytes(charset);
    fix(Kpar.good().source(Kpar.SOURCE, saved), true);
    assertArrayEquals(saved, Files.readAllBytes(root.resolve(Kpar.SOURCE)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"CC-BY-NC-3.0-IGO", "CC-BY-ND-3.0-IGO", "LGPL-1.0", "BSD-5-Clause", "MIT, ISC"})
  void aLicenseIsNeverGivenOtherTerms(String written) throws IOException {
    assertRespelt("license", written, written, false);
  }

  @Test
  void aByteThatStandsForNoCharacterIsNeverDropped() throws IOException {
    byte[] halfAPair =
        ZipBytes.join(
            ("\uFEFF" + Kpar.MODEL + "//").getBytes(UTF_16LE), ZipBytes.numbers(2, 0xD800, 'a'));
    for (byte[] saved : List.of(halfAPair, (Kpar.MODEL + "//\201").getBytes(ISO_8859_1))) {
      fix(Kpar.good().source(Kpar.SOURCE, saved), true);
      assertArrayEquals(saved, Files.readAllBytes(root.resolve(Kpar.SOURCE)));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, {}", "3, null", "2,", "5,"})
  void forgottenModelsAreIncludedOnlyWhenAsked(int count, String checksum) throws IOException {
    Kpar kpar = Kpar.good().meta("checksum", checksum);
    IntStream.range(0, count)
        .forEach(i -> kpar.file("more/M" + i + ".sysml", "package M" + i + ";"));
    fix(kpar, false).assertSays("not included");
    assertEquals(text(kpar, META), text(META));
    fix(kpar, true).assertExactly();
    assertTrue(text(META).contains("\"more/M1.sysml\": {"), text(META));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aNewChecksumTakesTheLayoutOfItsFile(String lineEnd) throws IOException {
    String start =
        """
        {
          "index": {"Kettles": "Kettles.sysml"},
          "created": "2026-05-04T12:00:00Z",
          "metamodel": %s"""
            .formatted(SYSML);
    String added =
        """
        ,
          "checksum": {
            "M.sysml": {
              "value": "",
              "algorithm": "NONE"
            }
          }""";
    Kpar kpar = Kpar.good().file(META, (start + "\n}").replace("\n", lineEnd));
    fix(kpar.file("M.sysml", "package M;"), true);
    assertEquals((start + added + "\n}").replace("\n", lineEnd), text(META));
  }

  @Test
  void aBackslashInAListedPathBecomesASlash() throws IOException {
    Kpar meant = Kpar.withoutSources().source("sub/A.sysml", "package A;", "A");
    fix(meant.file(META, text(meant, META).replace("sub/", "sub\\\\")), false).assertExactly();
    assertTrue(text(META).contains("\"sub/A.sysml\"") && !text(META).contains("\\"), text(META));
  }

  @Test
  void aModelInTheOtherLanguageIsNotIncluded() throws IOException {
    fix(Kpar.good().file("a.kerml", "package A;"), true)
        .assertExactly("warning integrity/checksum-missing a.kerml");
  }

  @Test
  void licenseTextsComeFromSpdx() throws IOException {
    Kpar kpar = Kpar.good().project("license", "\"mit OR Apache-2.0 WITH LLVM-exception\"");
    fix(kpar.file("LICENSES/MIT.txt", " \n"), false).assertExactly();
    assertTrue(text("LICENSES/MIT.txt").startsWith("MIT License\n"));
    assertTrue(text("LICENSES/Apache-2.0.txt").contains("Version 2.0, January 2004"));
    assertTrue(text("LICENSES/LLVM-exception.txt").contains("LLVM Exceptions"));
    fix(kpar.project("license", "\"LicenseRef-Own\""), true)
        .assertExactly("error layout/license-file-missing .project.json");
  }

  @Test
  void theAuthorsOwnLicenseTextIsPreferred() throws IOException {
    Kpar kpar = Kpar.good().without("LICENSES/MIT.txt").file("LICENSE", "Copyright us\n");
    fix(kpar, false).assertExactly("error layout/license-file-missing .project.json");
    fix(kpar, true).assertExactly();
    assertEquals(
        List.of("Copyright us\n", "Copyright us\n"),
        List.of(text("LICENSE"), text("LICENSES/MIT.txt")));
  }
}
