package org.kparcheck.report;

import org.kparcheck.finding.Severity;

/** Colours text with a terminal's escape codes, or leaves it plain. */
record Colors(boolean enabled) {
  enum Color {
    BOLD("1"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33"),
    BLUE("1;34"),
    CYAN("1;36");

    private final String code;

    Color(String code) {
      this.code = code;
    }

    static Color of(Severity severity) {
      return switch (severity) {
        case ERROR -> RED;
        case WARNING -> YELLOW;
        case NOTE -> CYAN;
      };
    }
  }

  String paint(Color color, String text) {
    return enabled ? "\033[" + color.code + "m" + text + "\033[0m" : text;
  }
}
