package org.kparcheck.baseline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.baseline.Baseline.Coverage;
import org.kparcheck.finding.RuleId;

/** Says which entries of a baseline a run would have found, had their faults still been there. */
final class RunScope {
  private final BaselinePaths paths;
  private final List<Path> searched;
  private final Map<String, List<Coverage>> byModel = new HashMap<>();
  private final Map<String, List<Coverage>> byPackage = new HashMap<>();
  private final Map<String, Boolean> deleted = new HashMap<>();

  /** The duplicate names that are also declared in a file outside the run. */
  private final Set<String> partlySeenNames = new HashSet<>();

  /** The files with a new syntax error, which may hide their old findings. */
  private final Set<String> newlyBroken = new HashSet<>();

  /** Takes the baseline's equal entries by their key. */
  RunScope(
      BaselinePaths paths,
      List<Coverage> checks,
      List<Path> searched,
      Map<String, List<BaselineEntry>> recorded) {
    this.paths = paths;
    this.searched = searched.stream().map(BaselinePaths::real).toList();
    for (Coverage check : checks) {
      if (check.root() != null) {
        byPackage.computeIfAbsent(check.root(), root -> new ArrayList<>()).add(check);
      }
      for (String file : check.files()) {
        byModel.computeIfAbsent(file, name -> new ArrayList<>(1)).add(check);
      }
      check
          .found()
          .forEach(
              (key, equal) -> {
                if (equal.get(0).isOf(RuleId.MODEL_SYNTAX) && !recorded.containsKey(key)) {
                  newlyBroken.add(equal.get(0).file());
                }
              });
    }
    for (List<BaselineEntry> equal : recorded.values()) {
      if (equal.get(0).isOf(RuleId.MODEL_DUPLICATE_NAME) && !wasChecked(equal.get(0))) {
        partlySeenNames.add(equal.get(0).at());
      }
    }
  }

  boolean includes(BaselineEntry entry) {
    boolean isHidden =
        (newlyBroken.contains(entry.file()) && !entry.isOf(RuleId.MODEL_SYNTAX))
            || (entry.isOf(RuleId.MODEL_DUPLICATE_NAME) && partlySeenNames.contains(entry.at()));
    return !isHidden && wasChecked(entry);
  }

  private boolean wasChecked(BaselineEntry entry) {
    List<Coverage> checks = byModel.computeIfAbsent(entry.file(), this::checksOfPackage);
    return checks.isEmpty()
        ? deleted.computeIfAbsent(entry.file(), this::isDeleted)
        : checks.stream().anyMatch(check -> check.ran(entry));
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
