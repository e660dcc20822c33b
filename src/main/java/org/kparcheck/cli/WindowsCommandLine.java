package org.kparcheck.cli;

import java.util.ArrayList;
import java.util.List;

/** Splits a command line by the rules of Microsoft's C runtime, which the JDK does not expose. */
final class WindowsCommandLine {
  private WindowsCommandLine() {}

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!quoted && (c == ' ' || c == '\t')) {
        if (inWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
        backslashes = 0;
        continue;
      }
      inWord = true;
      if (c != '"') {
        word.append(c);
      } else {
        // Backslashes escape only before a quote: one another in pairs, and an odd one the quote.
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (quoted && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }
}
