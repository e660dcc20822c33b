package org.kparcheck.discover;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.kparcheck.rules.Phrases;

/** Finds the settings that hold in a folder, and reads each file once. Safe for many threads. */
public final class SettingsFinder {
  /** A file that works on Windows and macOS should work on Linux, so try the likely cases. */
  private static final List<String> SPELLINGS =
      List.of(Settings.FILE, "kpar-check.TOML", "kpar-check.Toml", "KPAR-CHECK.TOML");

  private final boolean enabled;
  private final Consumer<String> warnings;
  private final Map<Path, Settings> read = new HashMap<>();

  /** One that is not enabled finds {@link Settings#NONE} everywhere. */
  public SettingsFinder(boolean enabled, Consumer<String> warnings) {
    this.enabled = enabled;
    this.warnings = warnings;
  }

  /**
   * The nearest settings from the folder upwards, no higher than the root of a git repository.
   *
   * @throws IOException with a message for the user, if their file is broken
   */
  public Settings nearest(Path folder) throws IOException {
    for (Path at = PathNames.absolute(folder); enabled && at != null; at = at.getParent()) {
      Optional<Settings> settings = in(at);
      if (settings.isPresent()) {
        return settings.get();
      } else if (Files.exists(at.resolve(".git"))) {
        break;
      }
    }
    return Settings.NONE;
  }

  /** The settings of the file in that very folder, given by its absolute path. */
  synchronized Optional<Settings> in(Path folder) throws IOException {
    if (!enabled || read.containsKey(folder)) {
      return Optional.ofNullable(read.get(folder));
    }
    for (String spelling : SPELLINGS) {
      Path file = folder.resolve(spelling);
      if (Files.exists(file, NOFOLLOW_LINKS)) {
        String name = PathNames.asTyped(file, Path.of("")).toString();
        Settings settings = SettingsReader.read(folder, file, name);
        settings.globs().forEach(glob -> warnIfUnmatched(glob, folder, name));
        read.put(folder, settings);
        return Optional.of(settings);
      }
    }
    return Optional.empty();
  }

  private void warnIfUnmatched(Glob glob, Path folder, String name) {
    Glob.Matches matches = glob.find(folder, 1);
    if (matches.paths().isEmpty() && matches.complete()) {
      warnings.accept(name + ": the pattern " + Phrases.quote(glob.text()) + " matches no file");
    }
  }
}
