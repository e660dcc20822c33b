package org.kparcheck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.kparcheck.check.WarmUp;

/** The entry point of {@code kpar-check}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    prepareJvm();
    String[] arguments = Launcher.arguments(args);
    new WarmUp().start();
    Launcher.exitWithLauncher();
    // Not System.out, which swallows a failure to write.
    Console console =
        new Console(
            new StandardInput(),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getenv(),
            Terminal.detect(System.getProperties(), System.getenv()));
    if (Launcher.hasLostInput(arguments)) {
      console.complain(
          "the start-up cache was damaged; run this again, and reinstall kpar-check if that fails too");
      Launcher.exit(Command.COULD_NOT_CHECK);
    }
    Launcher.exit(new Command(console).run(arguments));
  }

  /** No report depends on the locale or the time zone, whose tables take 40 ms to load. */
  static void prepareJvm() {
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
    if (Runtime.version().feature() < 21) {
      // Later versions warn of this provider.
      System.setProperty("java.locale.providers", "COMPAT");
    }
    // picocli would look for Groovy, and load java.sql and java.time, for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Locale.setDefault(Locale.ROOT);
    TimeZone.setDefault(new Utc());
  }

  /** The JDK's own class reads the table of all zones to name this one: 3 ms. */
  private static final class Utc extends SimpleTimeZone {
    private static final long serialVersionUID = 1L;

    Utc() {
      super(0, "Z");
    }

    @Override
    public ZoneId toZoneId() {
      return ZoneOffset.UTC;
    }
  }
}
