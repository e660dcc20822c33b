package org.kparcheck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.kparcheck.check.WarmUp;

/** The entry point of {@code kpar-check}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    prepareJvm();
    WarmUp.start();
    Launcher.exitWithLauncher();
    // Not System.out, which swallows a failure to write.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getenv(),
            Terminal.detect(System.getProperties(), System.getenv()));
    Launcher.exit(new Command(console).run(Launcher.arguments(args)));
  }

  /** No report depends on the locale or the time zone, whose tables take 40 ms to load. */
  static void prepareJvm() {
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
    if (Runtime.version().feature() < 21) {
      // Later versions warn of this provider.
      System.setProperty("java.locale.providers", "COMPAT");
    }
    Locale.setDefault(Locale.ROOT);
    TimeZone.setDefault(new SimpleTimeZone(0, "Z"));
  }
}
