package org.kparcheck.language.advice.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sections of {@code words.txt}, which says what the words in each of them mean. */
enum WordTable {
  SAME_TYPES,
  TYPES,
  QUANTITIES,
  FUNCTIONS,
  PACKAGES,
  NODES,
  LITERALS,
  BOOLEANS,
  DECLARING,
  ABBREVIATIONS,
  UNITS,
  PRODUCTS,
  PREFIXES,
  MULTIPLES;

  private static final Map<WordTable, Map<String, List<String>>> MEANINGS = read();

  List<String> meanings(String word) {
    return Objects.requireNonNull(MEANINGS.get(this)).getOrDefault(word, List.of());
  }

  @Nullable String meaning(String word) {
    return meanings(word).stream().findFirst().orElse(null);
  }

  String meaningOr(String word, String otherwise) {
    return Objects.requireNonNullElse(meaning(word), otherwise);
  }

  private static Map<WordTable, Map<String, List<String>>> read() {
    Map<WordTable, Map<String, List<String>>> tables = new EnumMap<>(WordTable.class);
    try (InputStream in =
        Objects.requireNonNull(WordTable.class.getResourceAsStream("words.txt"))) {
      WordTable section = SAME_TYPES;
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          section = valueOf(line.substring(1, line.length() - 1));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          section.addRow(line, tables.computeIfAbsent(section, absent -> new HashMap<>()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tables;
  }

  private void addRow(String line, Map<String, List<String>> table) {
    String[] row = line.split(": ", 2);
    for (String word : row[1].split(" ", -1)) {
      table.computeIfAbsent(word, absent -> new ArrayList<>()).add(row[0]);
      if (this == ABBREVIATIONS) {
        table.computeIfAbsent(row[0], absent -> new ArrayList<>()).add(word);
      }
    }
  }
}
