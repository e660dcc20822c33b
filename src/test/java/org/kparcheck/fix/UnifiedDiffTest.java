package org.kparcheck.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Git;

class UnifiedDiffTest {
  @TempDir Path root;

  private void assertGitApplies(String name, byte[] before, String after) throws Exception {
    if (before != null) {
      Files.write(root.resolve(name), before);
    }
    Git.apply(root, UnifiedDiff.of(name, before, after.getBytes(UTF_8)), 1);
    assertEquals(after, Files.readString(root.resolve(name)));
  }

  @Test
  void showsThreeLinesAroundAChange() {
    byte[] diff =
        UnifiedDiff.of(
            "p/M.sysml", "1\n2\n3\n4\n5".getBytes(UTF_8), "1\n2\n3\n4\n5;".getBytes(UTF_8));
    assertEquals(
        """
        --- a/p/M.sysml
        +++ b/p/M.sysml
        @@ -2,4 +2,4 @@
         2
         3
         4
        -5
        \\ No newline at end of file
        +5;
        \\ No newline at end of file
        """,
        new String(diff, UTF_8));
  }

  @Test
  void gitCreatesAFile() throws Exception {
    assertGitApplies("LICENSES/MIT.txt", null, "one\ntwo\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20_000})
  void gitChangesAnEncoding(int lines) throws Exception {
    String text = "// thé\r\n".repeat(lines);
    assertGitApplies("wide", text.getBytes(UTF_16), text);
    assertGitApplies("legacy", text.getBytes(ISO_8859_1), text);
    assertGitApplies("marked", ("\uFEFF" + text).getBytes(UTF_8), text);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"two words.sysml", "a\"b\\c", "a\tb\nc", "-a"})
  void gitFindsAFileOfAnyName(String name) throws Exception {
    assertGitApplies(name, "a\n".getBytes(UTF_8), "b\n");
  }

  @Test
  void gitTurnsAnyTextIntoAnyOther() throws Exception {
    Random random = new Random(1);
    List<String> pieces =
        List.of("a", "b", "é", "\n", "\n", "\r\n", "\r", " ", "\n-- ", "\n++ ", "\n@@ ", "\\");
    Supplier<String> piece = () -> pieces.get(random.nextInt(pieces.size()));
    ByteArrayOutputStream diff = new ByteArrayOutputStream();
    Map<Path, String> expected = new HashMap<>();
    for (int i = 0; i < 300; i++) {
      String before =
          Stream.generate(piece).limit(random.nextInt(80)).collect(Collectors.joining());
      StringBuilder after = new StringBuilder(before);
      for (int edits = 1 + random.nextInt(4); edits > 0 || before.contentEquals(after); edits--) {
        int at = random.nextInt(after.length() + 1);
        after.replace(at, at + random.nextInt(3), piece.get());
      }
      expected.put(Files.writeString(root.resolve("f" + i), before), after.toString());
      diff.writeBytes(
          UnifiedDiff.of("f" + i, before.getBytes(UTF_8), after.toString().getBytes(UTF_8)));
    }
    Git.apply(root, diff.toByteArray(), 1);
    for (Map.Entry<Path, String> file : expected.entrySet()) {
      assertEquals(file.getValue(), Files.readString(file.getKey()));
    }
  }
}
