package org.kparcheck.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.TestEditor;

/** After any series of edits, an editor shows what the command line finds in the same text. */
class EditorAgreementTest extends Scratch {
  private static final Map<String, String> MODELS =
      Map.of(
          "A.sysml",
          """
          package A {
            private import ScalarValues::*;
            port def Spout;
            part def Pot { attribute '𝛼' : Real; port spout : Spout; }
          }
          """,
          "B.sysml",
          "package B {\r\n  private import A::*;\r\n  part pot : Pot { :>> '𝛼' = 1; }\r\n}\r\n",
          "sub/C.sysml",
          """
          package C {
            part tray { part x :> B::pot; port y : ~A::Spout; connect x.spout to y; }
            attribute wrong : A::Pot;
          }
          """);
  private static final List<String> FILES = MODELS.keySet().stream().sorted().toList();
  private static final List<String> TYPED =
      List.of(
          "",
          "",
          "x",
          " ",
          "\n",
          "\r\n",
          ";",
          "{",
          "}",
          "'",
          "𝛼",
          "é",
          "/*",
          "::",
          "part p : Pot;",
          "private ",
          "// kpar-check: ignore model/unresolved\n");

  private final Map<String, String> texts = new HashMap<>(MODELS);
  private final Set<String> open = new HashSet<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void afterAnyEdits(int seed) throws Exception {
    Random random = new Random(seed);
    for (String copy : List.of("edited", "saved")) {
      writeModels(root.resolve(copy), seed % 2 == 0, seed % 3 == 0);
    }
    Set<List<String>> seen = new HashSet<>();
    try (TestEditor editor = TestEditor.in(root.resolve("edited"))) {
      for (int round = 0; round < 15; round++) {
        for (int steps = 1 + random.nextInt(4); steps > 0; steps--) {
          step(editor, random);
        }
        for (String file : FILES) {
          write("saved/" + file, texts.get(file));
        }
        List<String> expected = onTheCommandLine();
        assertEquals(expected, inTheEditor(editor.settle()), texts::toString);
        seen.add(expected);
      }
      assertEquals(List.of(), editor.log);
    }
    assertTrue(seen.size() > 5, "the edits changed too few findings");
  }

  @Test
  void theBaselineIsHeeded() throws Exception {
    write("kpar-check.toml", "baseline = \"base.json\"\n");
    write("M.sysml", "part a : Old;\n");
    assertEquals(0, Run.of("--update-baseline", root).status());
    try (TestEditor editor = TestEditor.in(root)) {
      editor.open("M.sysml", "part b : New;\npart a : Old;\n");
      assertEquals(List.of("M.sysml:1 model/unresolved"), editor.settle().shown());
    }
  }

  private static void writeModels(Path folder, boolean asProject, boolean lint) throws IOException {
    Kpar project = Kpar.withoutSources();
    Files.createDirectories(folder.resolve("sub"));
    for (String file : FILES) {
      project = project.source(file, MODELS.get(file), file.replaceAll(".*/|\\..*", ""));
      Files.writeString(folder.resolve(file), MODELS.get(file));
    }
    Files.writeString(folder.resolve("kpar-check.toml"), "lint = " + lint);
    if (asProject) {
      project.unpackTo(folder);
    }
  }

  /** Opens a file, closes it without saving, restores it, or types in it. */
  private void step(TestEditor editor, Random random) {
    String file = FILES.get(random.nextInt(FILES.size()));
    String text = texts.get(file);
    int choice = random.nextInt(10);
    if (open.add(file)) {
      editor.open(file, text);
    } else if (choice == 0 && open.size() > 1) {
      open.remove(file);
      editor.close(file);
    } else if (choice < 4) {
      editor.replace(file, MODELS.get(file));
    } else {
      int start = boundary(text, random.nextInt(text.length() + 1));
      int end = boundary(text, Math.min(text.length(), start + random.nextInt(4)));
      editor.edit(file, start, end, TYPED.get(random.nextInt(TYPED.size())));
    }
    texts.put(file, open.contains(file) ? editor.text(file) : MODELS.get(file));
  }

  /** No editor puts its cursor inside a surrogate pair or a CRLF. */
  private static int boundary(String text, int at) {
    boolean inside =
        at < text.length()
            && (Character.isLowSurrogate(text.charAt(at)) || text.startsWith("\r\n", at - 1));
    return inside ? at + 1 : at;
  }

  private List<String> onTheCommandLine() throws IOException {
    List<String> lines = new ArrayList<>();
    for (JsonNode finding : results("--max-findings=0", root.resolve("saved")).at("/0/findings")) {
      String file = finding.get("file").asText();
      int line = Math.max(0, finding.path("line").asInt() - 1);
      String text =
          Files.readString(root.resolve("saved").resolve(file)).split("\r\n|\r|\n", -1)[line];
      int units = text.offsetByCodePoints(0, Math.max(0, finding.path("column").asInt() - 1));
      int severity =
          List.of("error", "warning", "note").indexOf(finding.get("severity").asText()) + 1;
      lines.add(
          describe(
              file, line, units, severity, finding.get("rule"), finding.get("message").asText()));
    }
    return lines.stream().sorted().toList();
  }

  private static List<String> inTheEditor(TestEditor editor) {
    List<String> lines = new ArrayList<>();
    for (String file :
        editor.shown().stream().map(one -> one.split(":", 2)[0]).distinct().toList()) {
      for (JsonNode one : editor.diagnostics(file)) {
        lines.add(
            describe(
                file,
                one.at("/range/start/line").asInt(),
                one.at("/range/start/character").asInt(),
                one.get("severity").asInt(),
                one.get("code"),
                one.get("message").asText().split("\nhelp: ", 2)[0]));
      }
    }
    return lines.stream().sorted().toList();
  }

  private static String describe(
      String file, int line, int units, int severity, JsonNode rule, String message) {
    return "%s:%d:%d %d %s %s".formatted(file, line, units, severity, rule, message);
  }
}
