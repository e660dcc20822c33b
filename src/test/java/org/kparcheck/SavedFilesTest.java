package org.kparcheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** Every file of a project as editors save it, packed and as a folder. */
class SavedFilesTest {
  private static final String MODEL =
      "package Kettles {\n  part def 'Théière';\n  part 'é' : %s;\n}\n";

  @TempDir Path temp;

  enum Layout {
    CRLF(text -> text.replace("\n", "\r\n")),
    MIXED_LINE_ENDS(text -> text.replaceFirst("\n", "\r\n")),
    TABS(text -> text.replace("  ", "\t\t")),
    NO_FINAL_NEWLINE(String::stripTrailing),
    TRAILING_BLANKS(text -> text.replace("\n", " \t\n") + "\n\n");

    private final UnaryOperator<String> change;

    Layout(UnaryOperator<String> change) {
      this.change = change;
    }

    byte[] save(String text) {
      return change.apply(text).getBytes(UTF_8);
    }
  }

  /** The model is saved before it is hashed, as a build would find it. */
  private static Kpar saved(Kpar kpar, String type, Function<String, byte[]> editor) {
    kpar.project("description", quoted("thé"));
    kpar.file("README.md", "# Thé\n").file("LICENSES/MIT.txt", "© The authors\n");
    kpar.source(Kpar.SOURCE, editor.apply(MODEL.formatted(type)), "Kettles");
    for (Map.Entry<String, byte[]> file : kpar.files().entrySet()) {
      if (!file.getKey().equals(Kpar.SOURCE)) {
        kpar.file(file.getKey(), editor.apply(new String(file.getValue(), UTF_8)));
      }
    }
    return kpar;
  }

  private Outcome asFolder(Kpar kpar) throws IOException {
    return Outcome.of(kpar.unpackTo(Files.createTempDirectory(temp, "project")), Options.builder());
  }

  @ParameterizedTest
  @EnumSource
  void layoutChangesNoFindingAndNoPlace(Layout layout) throws IOException {
    Kpar good = saved(Kpar.good(), "'Théière'", layout::save);
    good.check().assertExactly();
    asFolder(good).assertExactly();
    Kpar faulty = saved(Kpar.good().project("version", quoted("1")), "Pot", layout::save);
    for (Outcome outcome : List.of(faulty.check(), asFolder(faulty))) {
      outcome.assertExactly(
          "error metadata/version .project.json:4:14", "error model/unresolved Kettles.sysml:3:14");
    }
  }

  /** The client publishes a README or a license text in any encoding, but builds only UTF-8. */
  @ParameterizedTest
  @CsvSource({"x-UTF-16LE-BOM, UTF-16LE", "UTF-16, UTF-16BE", "windows-1252, Windows-1252"})
  void anotherEncodingIsNamedWithItsCureAndHidesNoFault(String charset, String name)
      throws IOException {
    Kpar kpar = saved(Kpar.good(), "Pot", text -> text.getBytes(Charset.forName(charset)));
    for (Outcome outcome : List.of(kpar.check(), asFolder(kpar))) {
      outcome.assertSays(
          ".project.json is saved as",
          "`Kettles.sysml` is saved as",
          name,
          "as UTF-8 without a BOM",
          "cannot find `Pot`");
    }
    asFolder(kpar).assertSays("`README.md` is saved as", "`LICENSES/MIT.txt` is saved as");
  }

  @Test
  void aByteOrderMarkIsRefusedOnlyWhereTheClientRefusesIt() throws IOException {
    Kpar kpar = saved(Kpar.good(), "'Théière'", text -> Layout.CRLF.save("\uFEFF" + text));
    for (Outcome outcome : List.of(kpar.check(), asFolder(kpar))) {
      outcome
          .assertExactly(
              "error metadata/json .meta.json:1:1",
              "error metadata/json .project.json:1:1",
              "error model/encoding Kettles.sysml:1:1")
          .assertSays("byte order mark", "without a BOM");
    }
  }
}
