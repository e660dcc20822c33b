package org.kparcheck.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.kparcheck.language.TopLevelNames;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Source;

/** The model files that lie beside the named ones. They are read only to word a help line. */
final class SiblingModels {
  private static final long MOST_BYTES = 2 << 20;
  private static final int MOST_FILES = 200;

  private SiblingModels() {}

  /** For each top-level name of those files, the first file that has it. */
  static Map<String, String> topLevelNames(Subject subject) {
    Map<String, String> names = new HashMap<>();
    Path folder = subject.archive().path();
    if (folder == null || !subject.isLooseModels()) {
      return names;
    }
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files =
          listing.filter(file -> isSibling(file, subject)).sorted().limit(MOST_FILES).toList();
      Words words = new Words();
      long left = MOST_BYTES;
      for (Path file : files) {
        long size = Files.size(file);
        if (size <= left) {
          left -= size;
          String name = String.valueOf(file.getFileName());
          String text = new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "");
          ParsedFile parsed = ParsedFile.parse(new Source(name, text.getBytes(UTF_8)), words);
          TopLevelNames.of(parsed.root()).keySet().forEach(top -> names.putIfAbsent(top, name));
        }
      }
    } catch (IOException | UncheckedIOException unreadable) {
      // The finding then has its general help.
    }
    return names;
  }

  private static boolean isSibling(Path file, Subject subject) {
    String name = String.valueOf(file.getFileName());
    String lower = name.toLowerCase(Locale.ROOT);
    return (lower.endsWith(".sysml") || lower.endsWith(".kerml"))
        && subject.archive().file(name) == null
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }
}
