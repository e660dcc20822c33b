package org.kparcheck.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Facts about this build of kpar-check. */
public final class Tool {
  private Tool() {}

  public static String version() {
    try (InputStream in = Tool.class.getModule().getResourceAsStream("org/kparcheck/version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
