package org.kparcheck.baseline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.baseline.Baseline.Coverage;

/** Says which entries of a baseline a run would have found, had their faults still been there. */
final class RunScope {
  private final BaselinePaths paths;
  private final List<Path> searched;
  private final Map<String, List<Coverage>> byModel = new HashMap<>();
  private final Map<String, List<Coverage>> byPackage = new HashMap<>();
  private final Map<String, Boolean> deleted = new HashMap<>();

  RunScope(BaselinePaths paths, List<Coverage> checks, List<Path> searched) {
    this.paths = paths;
    this.searched = searched.stream().map(BaselinePaths::real).toList();
    for (Coverage check : checks) {
      if (check.root() != null) {
        byPackage.computeIfAbsent(check.root(), root -> new ArrayList<>()).add(check);
      }
      for (String file : check.files()) {
        byModel.computeIfAbsent(file, name -> new ArrayList<>(1)).add(check);
      }
    }
  }

  boolean includes(BaselineEntry entry) {
    List<Coverage> checks = byModel.computeIfAbsent(entry.file(), this::checksOfPackage);
    return checks.isEmpty()
        ? deleted.computeIfAbsent(entry.file(), this::isDeleted)
        : checks.stream().anyMatch(check -> check.ran(entry));
  }

  /** The duplicate names with a file outside the run, which therefore may not have seen them. */
  Set<String> partlySeenNames(Collection<List<BaselineEntry>> recorded) {
    Set<String> names = new HashSet<>();
    for (List<BaselineEntry> equal : recorded) {
      if (equal.get(0).isDuplicateName() && !includes(equal.get(0))) {
        names.add(equal.get(0).at());
      }
    }
    return names;
  }

  /** The checks of the innermost project or archive that has the file. */
  private List<Coverage> checksOfPackage(String file) {
    for (String at = file; at != null && !byPackage.isEmpty(); at = BaselinePaths.parent(at)) {
      List<Coverage> checks = byPackage.get(at);
      if (checks != null) {
        return checks;
      } else if (paths.isPackage(at)) {
        break;
      }
    }
    return List.of();
  }

  private boolean isDeleted(String file) {
    return searched.stream().anyMatch(folder -> paths.isDeletedFrom(folder, file));
  }
}
