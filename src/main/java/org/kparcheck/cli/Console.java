package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import org.kparcheck.report.Escape;

/** The surroundings of one run. */
record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> environment,
    Terminal terminal) {

  Writer writer() {
    return new BufferedWriter(
        new OutputStreamWriter(out, terminal.isOut() ? terminal.charset() : UTF_8));
  }

  /** Whether {@code --color auto} colours standard output. */
  boolean wantsColor() {
    return terminal.isOut() && terminal.takesEscapes() && variable("NO_COLOR").isEmpty();
  }

  boolean showsProgress() {
    return terminal.isErr() && terminal.takesEscapes();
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
      err.write(text.getBytes(terminal.isErr() ? terminal.charset() : UTF_8));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to say so; the exit status still tells.
    }
  }
}
