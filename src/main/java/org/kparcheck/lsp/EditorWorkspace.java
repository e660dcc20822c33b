package org.kparcheck.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.baseline.Baseline;
import org.kparcheck.baseline.Baselines;
import org.kparcheck.check.Engine;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.Settings;
import org.kparcheck.discover.SettingsException;
import org.kparcheck.discover.SettingsFinder;
import org.kparcheck.discover.Target;
import org.kparcheck.options.Options;
import org.kparcheck.subject.SourceCache;

/**
 * Finds what the open files belong to, and keeps what an edit of a model cannot change: that
 * answer, the settings, the dependencies and the trees of the other files. For one thread.
 */
final class EditorWorkspace {
  /** All that discovery depends on. The text of a model is not part of it. */
  private record Layout(Set<Path> open, Set<Document> metadata, List<Path> roots, long disk) {
    static Layout of(EditorState state) {
      return new Layout(
          state.documents().stream().map(Document::path).collect(Collectors.toSet()),
          state.documents().stream().filter(open -> !open.isModel()).collect(Collectors.toSet()),
          state.roots(),
          state.diskChanges());
    }
  }

  private final Options options;
  private final @Nullable Path baseline;
  private final Map<String, CheckScope> scopes = new LinkedHashMap<>();
  private final Map<String, SourceCache> caches = new HashMap<>();
  private final Set<String> settingsWarnings = new LinkedHashSet<>();
  private final Map<Path, SettingsException> settingsErrors = new HashMap<>();
  private final Set<Path> inputs = new HashSet<>();
  private @Nullable Layout layout;
  private @Nullable Engine engine;

  EditorWorkspace(Options options, @Nullable Path baseline) {
    this.options = options;
    this.baseline = baseline;
  }

  /** A check for each project or set with an open file, that of the last edit first. */
  List<ScopeCheck> checks(EditorState state, BooleanSupplier cancelled) {
    Layout now = Layout.of(state);
    if (!now.equals(layout)) {
      discover(state);
      layout = now;
    }
    Map<String, ScopeCheck> checks = new LinkedHashMap<>();
    for (Document document : state.documents()) {
      for (CheckScope scope : scopes.values()) {
        if (scope.opened().contains(document.path())) {
          SourceCache cache = caches.computeIfAbsent(scope.key(), key -> new SourceCache());
          checks.putIfAbsent(
              scope.key(),
              new ScopeCheck(
                  Objects.requireNonNull(engine), scope, cache, state, document, cancelled));
        }
      }
    }
    return List.copyOf(checks.values());
  }

  /** The mistakes in the settings files that hold for the open files. */
  Map<Path, SettingsException> settingsErrors() {
    return settingsErrors;
  }

  Set<String> settingsWarnings() {
    return settingsWarnings;
  }

  /** The files and folders in which a change could change a finding, dependencies aside. */
  Set<Path> inputs() {
    return inputs;
  }

  private void discover(EditorState state) {
    layout = null;
    scopes.clear();
    settingsWarnings.clear();
    settingsErrors.clear();
    inputs.clear();
    SettingsFinder settings =
        new SettingsFinder(
            options.readsSettings(),
            new Baselines(baseline, false),
            settingsWarnings::add,
            state.unsaved());
    engine = new Engine(options, settings, false);
    List<Path> outside = new ArrayList<>();
    for (Document document : state.documents()) {
      Path file = document.path();
      Path root = state.rootOf(file);
      readSettings(file, settings);
      if (!document.isFile()) {
        addAlone(document);
      } else if (root == null) {
        outside.add(file);
      } else {
        add(Discovery.forFile(file, root, settings), Set.of(file));
        inputs.add(root);
      }
    }
    addAsNamed(outside, settings);
    caches.keySet().retainAll(scopes.keySet());
  }

  private void readSettings(Path file, SettingsFinder finder) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      inputs.add(folder.resolve(Settings.FILE));
    }
    try {
      Settings settings = finder.nearest(Objects.requireNonNullElse(file.getParent(), file));
      Baseline own = settings.baseline();
      if (own != null) {
        inputs.add(own.file());
      }
      inputs.addAll(settings.applyTo(options).libraries());
    } catch (SettingsException e) {
      settingsErrors.put(e.file(), e);
    } catch (IOException e) {
      // The check of the file says so.
    }
  }

  private void addAlone(Document document) {
    Path file = document.path();
    if (document.isModel()) {
      Map<String, Path> files = Map.of(String.valueOf(file.getFileName()), file);
      Path folder = Objects.requireNonNull(file.getParent());
      add(new Target.Models(file.toString(), folder, files), Set.of(file));
    }
  }

  /** Files outside the open folders are checked as if a command line named them all. */
  private void addAsNamed(List<Path> files, SettingsFinder settings) {
    Discovery discovery =
        new Discovery(settings, Discovery.Search.PLAIN_FOLDERS, false, warning -> {});
    files.stream().sorted().forEach(file -> discovery.addUnsaved(file.toString()));
    for (Target target : discovery.targets()) {
      Set<Path> opened = new HashSet<>(files);
      if (target instanceof Target.Folder folder) {
        opened.removeIf(file -> !file.startsWith(PathNames.absolute(folder.folder())));
      } else {
        opened.retainAll(new HashSet<>(target.sources()));
      }
      add(target, opened);
    }
  }

  /** Discovery takes any other open file for an archive, which is nothing to edit. */
  private void add(Target target, Set<Path> opened) {
    if (target instanceof Target.Folder || target instanceof Target.Models) {
      CheckScope scope = new CheckScope(target, opened);
      scopes.merge(scope.key(), scope, CheckScope::merge);
      inputs.addAll(target.sources());
    }
  }
}
