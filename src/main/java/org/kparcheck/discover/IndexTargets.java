package org.kparcheck.discover;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Result.Kind;
import org.kparcheck.sysand.folder.Utf8Paths;
import org.kparcheck.sysand.index.IndexFolder;
import org.kparcheck.sysand.index.IndexLocator;

/** The targets of an index's folder: each available archive, and then the listing. */
final class IndexTargets {
  private IndexTargets() {}

  /** The index that the path is part of, directly or through a link, as it would be typed. */
  static @Nullable Path around(Path typed) {
    Path absolute = PathNames.absolute(typed);
    Path real = PathNames.real(absolute);
    Path root = IndexLocator.around(absolute);
    if (root == null && !real.equals(absolute)) {
      root = IndexLocator.around(real);
    }
    return root == null ? null : PathNames.asTyped(root, typed);
  }

  /** Takes the folder as the user would type it. */
  static List<Target> of(Path folder, SettingsFinder finder) {
    Path root = PathNames.absolute(folder);
    Settings settings;
    try {
      settings = finder.nearest(root);
    } catch (IOException e) {
      settings = Settings.NONE; // Each result says what is wrong with them.
    }
    boolean heedsExclude = !settings.excludes(root);
    List<Target> targets = new ArrayList<>();
    for (String name : new IndexFolder(root).availableArchives()) {
      if (!heedsExclude || !settings.excludes(Utf8Paths.resolve(root, name))) {
        Path file = Utf8Paths.resolve(folder.toString().equals(".") ? Path.of("") : folder, name);
        targets.add(new Target.ArchiveFile(file.toString(), file, List.of()));
      }
    }
    targets.add(new Target.Folder(folder.toString(), Kind.INDEX, folder, Set.of(), List.of()));
    return targets;
  }
}
