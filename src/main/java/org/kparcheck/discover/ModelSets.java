package org.kparcheck.discover;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.Quoted;

/** Says which of the settings' {@code sets} and {@code libraries} a loose model is in. */
final class ModelSets {
  private final SettingsFinder finder;
  private final Map<Path, List<Settings>> settingsByFolder = new HashMap<>();
  private final Set<Glob> used = new HashSet<>();
  private final Set<List<Glob>> overlapping = new HashSet<>();

  ModelSets(SettingsFinder finder) {
    this.finder = finder;
  }

  /** The folder or file that is the model's set, or null. Both paths are absolute. */
  @Nullable Path setOf(Path model) {
    // A set may have settings of its own, so the ones above them count too.
    for (Settings settings : settingsFrom(model.getParent())) {
      Path set = setOf(model, settings);
      if (set != null) {
        return set;
      }
    }
    return null;
  }

  /** The innermost match wins. */
  private @Nullable Path setOf(Path model, Settings settings) {
    List<String> names = PathNames.segments(settings.folder(), model);
    Glob best = null;
    int depth = -1;
    for (Glob glob : settings.sets()) {
      int matched = glob.matchedNames(names);
      if (matched >= 0) {
        used.add(glob);
        if (best != null && overlapping.add(List.of(best, glob))) {
          finder.warn(
              settings,
              "the sets %s and %s overlap, as in %s; a model is checked only in the innermost"
                  .formatted(
                      Quoted.code(best.text()),
                      Quoted.code(glob.text()),
                      Quoted.code(String.join("/", names))));
        }
        best = matched > depth ? glob : best;
        depth = Math.max(depth, matched);
      }
    }
    Path at = model;
    for (int i = names.size(); i >= 0 && at != null; i--, at = at.getParent()) {
      if (i == depth || settings.libraries().contains(at)) {
        return at;
      }
    }
    return null;
  }

  /** After a search of all that the settings cover, names the patterns that made no set. */
  void warnOfUnused(Settings settings) {
    for (Glob glob : settings.sets()) {
      if (!used.contains(glob) && !SettingsFinder.matchesNothing(settings, glob)) {
        finder.warn(
            settings,
            "the set "
                + Quoted.code(glob.text())
                + " has no model that is outside a project and not excluded");
      }
    }
  }

  /** The settings with sets or libraries, from the folder up to the root of the repository. */
  private List<Settings> settingsFrom(@Nullable Path folder) {
    if (folder == null) {
      return List.of();
    }
    List<Settings> all = settingsByFolder.get(folder);
    if (all == null) {
      all = new ArrayList<>();
      try {
        finder
            .in(folder)
            .filter(settings -> !settings.sets().isEmpty() || !settings.libraries().isEmpty())
            .ifPresent(all::add);
      } catch (IOException e) {
        // The check of the models that these settings hold for reports the fault.
      }
      all.addAll(settingsFrom(SettingsFinder.above(folder)));
      settingsByFolder.put(folder, all);
    }
    return all;
  }
}
