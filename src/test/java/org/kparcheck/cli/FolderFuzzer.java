package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.kparcheck.testing.Kpar;

/**
 * Jazzer's targets that need a project folder. Each runs the command, which must not break down.
 */
public enum FolderFuzzer {
  /** The bytes are the settings. They may be refused, with status 2. */
  SETTINGS("kpar-check.toml") {
    @Override
    void check(Path project) {
      run(project);
    }
  },
  /** The bytes are the lock. */
  LOCK("sysand-lock.toml") {
    @Override
    void check(Path project) {
      assertNotEquals(2, run(project).status());
    }
  },
  /** The bytes are a model. A passing one must not change, nor any in a second run. */
  FIX(Kpar.SOURCE) {
    @Override
    void check(Path project) throws IOException {
      Path model = project.resolve(Kpar.SOURCE);
      byte[] before = Files.readAllBytes(model);
      boolean passed = run(project).status() == 0;
      run(project, "--fix", "--unsafe-fixes");
      byte[] once = Files.readAllBytes(model);
      run(project, "--fix", "--unsafe-fixes");
      assertArrayEquals(
          passed ? before : once, Files.readAllBytes(model), () -> new String(once, UTF_8));
    }
  };

  private final String file;

  FolderFuzzer(String file) {
    this.file = file;
  }

  abstract void check(Path project) throws IOException;

  private static Run run(Path project, String... options) {
    Run run =
        Run.of(Stream.concat(Stream.of(options), Stream.of("--threads", "1", project)).toArray());
    assertFalse(
        run.out().contains("internal fault") || run.err().contains("internal fault"),
        run::toString);
    return run;
  }

  /** Jazzer instruments classes as they load, which on a busy machine outlasts an input's time. */
  public static void fuzzerInitialize() throws IOException {
    fuzzerTestOneInput("part a : Real\nattribute b = 1 kg;".getBytes(UTF_8));
  }

  /** Jazzer's entry point; the system property {@code target} picks the constant. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    FolderFuzzer target = valueOf(System.getProperty("target").toUpperCase(Locale.ROOT));
    Kpar kpar =
        target == LOCK
            ? Kpar.good().project("usage", "[{\"resource\": \"pkg:sysand/abc/def\"}]")
            : Kpar.good();
    target.check(kpar.file(target.file, input).unpackTo(Path.of("project")));
  }
}
