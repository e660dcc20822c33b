package org.kparcheck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of {@code kpar-check}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
    // Not System.out, which swallows a failure to write.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getenv(),
            terminals());
    System.exit(new Command(console).run(args));
  }

  /** The launcher knows which streams are terminals; Java can only say whether all are. */
  @SuppressWarnings("SystemConsoleNull") // It is null when redirected, but for JDK 22 to 24.
  private static String terminals() {
    String known = System.getProperty("kparcheck.terminals");
    if (known != null) {
      return known;
    }
    return System.console() == null ? "" : "out,err";
  }
}
