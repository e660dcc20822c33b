package org.kparcheck.lsp;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.Target;
import org.kparcheck.sysand.folder.Utf8Paths;

/**
 * A project, workspace or set of models that has open files.
 *
 * @param opened the paths of those files
 */
record CheckScope(Target target, Set<Path> opened) {
  /** The same for the same project or set, whichever of its files are open. */
  String key() {
    return target.kind() + " " + target.path();
  }

  /** The folder from which its findings name their files. */
  Path root() {
    return PathNames.absolute(
        target instanceof Target.Models models ? models.root() : target.sources().get(0));
  }

  Path resolve(String name) {
    return Utf8Paths.resolve(root(), name).normalize();
  }

  /** Each open file brings itself into the target, even if it is not on disk or not included. */
  CheckScope merge(CheckScope other) {
    Set<Path> both = new HashSet<>(opened);
    both.addAll(other.opened);
    if (target instanceof Target.Folder one && other.target instanceof Target.Folder two) {
      Set<Path> named = new HashSet<>(one.namedModels());
      named.addAll(two.namedModels());
      return new CheckScope(
          new Target.Folder(one.path(), one.kind(), one.folder(), named, one.neighbours()), both);
    } else if (target instanceof Target.Models one && other.target instanceof Target.Models two) {
      Map<String, Path> files = new TreeMap<>(one.files());
      files.putAll(two.files());
      return new CheckScope(new Target.Models(one.path(), one.root(), files), both);
    }
    return new CheckScope(target, both);
  }
}
