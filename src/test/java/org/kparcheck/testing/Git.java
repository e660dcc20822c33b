package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The real {@code git apply}. A test that needs it is skipped where Git is not installed. */
public final class Git {
  private Git() {}

  /** Applies a diff after dropping so many parts from the start of its paths. */
  public static void apply(Path folder, byte[] diff, int dropped)
      throws IOException, InterruptedException {
    Path patch = Files.write(Files.createTempFile("kpar-check", ".patch"), diff);
    ProcessBuilder command =
        new ProcessBuilder(
            "git",
            "-c",
            "core.autocrlf=false",
            "apply",
            "-p" + dropped,
            "--whitespace=nowarn",
            patch.toString());
    command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    try {
      Process git = start(command.directory(folder.toFile()).redirectErrorStream(true));
      String said = new String(git.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, git.waitFor(), () -> said + new String(diff, UTF_8));
    } finally {
      Files.delete(patch);
    }
  }

  private static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException e) {
      return abort("needs git");
    }
  }
}
