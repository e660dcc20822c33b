package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real {@code git}. A test that needs it is skipped where Git is not installed. */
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

  /** Runs a command that must succeed, and gives its output. */
  public static String run(Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "git",
                "-c",
                "user.name=A",
                "-c",
                "user.email=a@example.org",
                "-c",
                "core.autocrlf=false",
                "-c",
                "commit.gpgsign=false"));
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Process git = start(command.directory(folder.toFile()).redirectErrorStream(true));
    String said = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, git.waitFor(), said);
    return said;
  }

  /** Commits all that a folder holds, in a new repository if it has none. */
  public static void commit(Path folder) throws IOException, InterruptedException {
    run(folder, "init", "-q");
    run(folder, "add", "-A");
    run(folder, "commit", "-q", "--allow-empty", "-m", "Change");
  }

  private static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException e) {
      return abort("needs git");
    }
  }
}
