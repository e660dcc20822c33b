package org.kparcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Holds a committed file to what a test generates; {@code -Dupdate=true} rewrites it. */
public final class Generated {
  public static final String HOW_TO_UPDATE =
      " is out of date: run ./mvnw test -Dquick -Dupdate=true";

  private Generated() {}

  public static void update(Path file, byte[] content) throws IOException {
    if (Boolean.getBoolean("update")) {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    }
  }

  public static void assertCurrent(String file, String text) throws IOException {
    update(Path.of(file), text.getBytes(UTF_8));
    assertTrue(text.equals(Files.readString(Path.of(file))), file + HOW_TO_UPDATE);
  }
}
