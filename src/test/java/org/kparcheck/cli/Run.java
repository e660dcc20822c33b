package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.kparcheck.testing.Kpar;

/** One run of the command in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return with(new byte[0], Map.of(), "", args);
  }

  static Run with(byte[] in, Map<String, String> environment, String terminals, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(in),
            out,
            err,
            environment,
            new Terminal(terminals.contains("out"), terminals.contains("err"), true, UTF_8));
    int status =
        new Command(console).run(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Checks the archive on standard input. */
  static Run piping(Kpar kpar, String... options) {
    return with(
        kpar.bytes(), Map.of(), "", Stream.concat(Stream.of(options), Stream.of("-")).toArray());
  }
}
