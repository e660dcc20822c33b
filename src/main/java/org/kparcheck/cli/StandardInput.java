package org.kparcheck.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Standard input that fails if it is closed. The JVM opens its own module file on the free
 * descriptor, and {@code System.in} would read that.
 */
final class StandardInput extends FilterInputStream {
  private boolean isKnownOpen;

  StandardInput() {
    super(System.in);
  }

  @Override
  public int read() throws IOException {
    requireOpen();
    return in.read();
  }

  @Override
  public int read(byte[] target, int start, int length) throws IOException {
    requireOpen();
    return in.read(target, start, length);
  }

  private void requireOpen() throws IOException {
    if (!isKnownOpen && isModuleFile()) {
      throw new IOException("standard input is closed");
    }
    isKnownOpen = true;
  }

  private static boolean isModuleFile() {
    try {
      Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
      return Files.isSameFile(Path.of("/dev/stdin"), modules);
    } catch (IOException | InvalidPathException e) {
      return false; // Windows has no such path, and does not reuse the handle.
    }
  }
}
