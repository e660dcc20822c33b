package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.kparcheck.report.Escape;

/**
 * The surroundings of one run.
 *
 * @param terminals holds "out" and "err" for those of the two streams that are terminals
 */
record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> environment,
    String terminals) {

  /** Whether {@code --color auto} colours standard output. */
  boolean wantsColor() {
    return terminals.contains("out") && !isDumb() && variable("NO_COLOR").isEmpty();
  }

  boolean showsProgress() {
    return terminals.contains("err") && !isDumb();
  }

  private boolean isDumb() {
    return variable("TERM").equals("dumb");
  }

  /** The value of an environment variable, which is empty where it is not set. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  void complain(String message) {
    printError("kpar-check: " + Escape.line(message) + "\n");
  }

  void printError(String text) {
    try {
      err.write(text.getBytes(UTF_8));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to say so; the exit status still tells.
    }
  }
}
