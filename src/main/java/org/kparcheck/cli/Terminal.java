package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * Which of standard output and standard error is a terminal, and what that can show.
 *
 * @param takesEscapes whether it acts on the codes for colours, rather than printing them
 */
record Terminal(boolean isOut, boolean isErr, boolean takesEscapes, Charset charset) {
  static final Terminal NONE = new Terminal(false, false, false, UTF_8);

  /** The variables of the terminals for Windows that take escape codes unasked. */
  private static final List<String> MODERN_TERMINALS =
      List.of("WT_SESSION", "TERM", "TERM_PROGRAM", "ConEmuANSI");

  /** A launcher knows which streams are terminals; Java can only say whether all are. */
  @SuppressWarnings("SystemConsoleNull") // It is null when redirected, but for JDK 22 to 24.
  static Terminal detect(Properties properties, Map<String, String> environment) {
    String known = properties.getProperty("kparcheck.terminals");
    String streams = known != null ? known : System.console() == null ? "" : "out,err";
    boolean windows = properties.getProperty("os.name", "").startsWith("Windows");
    // A console of Windows has to be asked to take escape codes, which only a launcher can do.
    boolean able =
        !windows || known != null || MODERN_TERMINALS.stream().anyMatch(environment::containsKey);
    return new Terminal(
        streams.contains("out"),
        streams.contains("err"),
        able && !"dumb".equals(environment.get("TERM")),
        windows ? codePage(properties) : UTF_8);
  }

  /** Java cannot change the console's code page, so it writes in that unless a launcher has. */
  private static Charset codePage(Properties properties) {
    if ("utf8".equals(properties.getProperty("kparcheck.console"))) {
      return UTF_8;
    }
    for (String key : List.of("sun.stdout.encoding", "sun.stderr.encoding", "stdout.encoding")) {
      String name = properties.getProperty(key);
      if (name != null) {
        return Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
      }
    }
    return UTF_8;
  }
}
