package org.kparcheck.check;

import org.kparcheck.report.Escape;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What {@code --verbose} shows. SLF4J is slow to start, so a quiet run never touches it. */
public final class Log {
  /** The system property that turns it on. */
  public static final String PROPERTY = "kparcheck.verbose";

  private Log() {}

  private static boolean isOn() {
    return Boolean.getBoolean(PROPERTY);
  }

  /** Logs the time since {@code startNanos}. */
  static void stage(String path, String stage, long startNanos) {
    if (isOn() && !path.equals(WarmUp.PATH)) {
      long micros = (System.nanoTime() - startNanos) / 1000;
      logger().info("{}: {} took {} ms", Escape.line(path), stage, micros / 1000.0);
    }
  }

  public static void warning(String message) {
    if (isOn()) {
      logger().warn("{}", Escape.line(message));
    }
  }

  static void fault(String where, Throwable fault) {
    if (isOn()) {
      // Not SLF4J's own stack trace, which would print the exception's message unescaped.
      logger().error("{}: {}", Escape.line(where), Escape.line(fault.toString()));
      for (StackTraceElement frame : fault.getStackTrace()) {
        logger().error("    at {}", frame);
      }
    }
  }

  /** SLF4J warns if two threads start it at once. */
  private static synchronized Logger logger() {
    return LoggerFactory.getLogger("org.kparcheck.KparCheck");
  }
}
