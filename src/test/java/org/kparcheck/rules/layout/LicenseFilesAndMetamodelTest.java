package org.kparcheck.rules.layout;

import static org.kparcheck.testing.Kpar.quoted;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Kpar;

class LicenseFilesAndMetamodelTest {
  @Test
  void everyLicenseAndExceptionNeedsItsText() {
    Kpar.good()
        .project("license", quoted("MIT OR Apache-2.0+ WITH LLVM-exception"))
        .check()
        .assertExactly(
            "error layout/license-file-missing .project.json:5:14",
            "error layout/license-file-missing .project.json:5:14")
        .assertSays(
            "`LICENSES/Apache-2.0.txt` is missing", "`LICENSES/LLVM-exception.txt` is missing");
  }

  @Test
  void textInTheWrongCaseIsOneFault() {
    Kpar.good()
        .without("LICENSES/MIT.txt")
        .file("LICENSES/mit.txt", "text")
        .check()
        .assertExactly("error layout/license-file-missing .project.json:5:14")
        .assertSays("rename `LICENSES/mit.txt` to `LICENSES/MIT.txt`");
  }

  @Test
  void spareText() {
    Kpar.good()
        .file("LICENSES/ISC.txt", "text")
        .check()
        .assertExactly("error layout/license-file-extra LICENSES/ISC.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SysML/20251301",
        "SysML/20250001",
        "SysML/19990101",
        "SysML/202502",
        "SysML/20250201/",
        "UML/20250201",
        "sysml/20250201"
      })
  void metamodelOutsideThePattern(String end) {
    Kpar.good()
        .meta("metamodel", quoted("https://www.omg.org/spec/" + end))
        .check()
        .assertExactly("error layout/metamodel .meta.json:4:16");
  }

  @Test
  void helpNamesTheLanguageOfTheSources() {
    Kpar.withoutSources()
        .source("a.kerml", "package A;", "A")
        .meta("metamodel", "null")
        .check()
        .assertExactly("error layout/metamodel .meta.json:4:16")
        .assertSays("--set kerml");
  }

  @Test
  void anotherReleaseIsANote() {
    Kpar.good()
        .meta("metamodel", quoted("https://www.omg.org/spec/SysML/20261299"))
        .check()
        .assertExactly("note layout/metamodel .meta.json:4:16");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\uFEFF \r\n",
        "{\\rtf1\\ansi MIT}",
        "\n<!DOCTYPE html>\n<html>",
        "<p>MIT</p>"
      })
  void aLicenseThatIsNoPlainTextIsAWarning(String text) {
    Kpar.good()
        .file("LICENSES/MIT.txt", text)
        .check()
        .assertExactly("warning layout/license-file-missing LICENSES/MIT.txt");
  }

  @Test
  void aLicenseMayStartWithAPlaceholder() {
    Kpar.good().file("LICENSES/MIT.txt", "<program> is free software").check().assertExactly();
  }
}
