package org.kparcheck.fix;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.kparcheck.finding.Result;
import org.kparcheck.text.Quoted;

/** What fixing a folder would change. */
public final class FixPlan {
  private final Result result;
  private final List<AppliedFix> applied;
  private final List<FileChange> changes;
  private final List<Refusal> refused;

  FixPlan(
      Result result, List<AppliedFix> applied, List<FileChange> changes, List<Refusal> refused) {
    this.result = result;
    this.applied = List.copyOf(applied);
    this.changes = List.copyOf(changes);
    this.refused = List.copyOf(refused);
  }

  /** The check of the folder with all the changes. */
  public Result result() {
    return result;
  }

  public List<AppliedFix> applied() {
    return applied;
  }

  /** In the order of the files' names. */
  public List<FileChange> changes() {
    return changes;
  }

  /** The files whose fixes are not in the plan, since they must not be written. */
  public List<Refusal> refused() {
    return refused;
  }

  /**
   * The changes as a unified diff. It is bytes, since the old lines may be in any encoding.
   *
   * @param base the real path of the folder in which the diff is applied
   */
  public byte[] diff(Path base) {
    ByteArrayOutputStream diff = new ByteArrayOutputStream();
    for (FileChange change : changes) {
      // Git patches the file itself, not a link to it.
      String name = base.toUri().relativize(change.path().toUri()).getPath();
      diff.writeBytes(UnifiedDiff.of(name, change.before(), change.after()));
    }
    return diff.toByteArray();
  }

  /**
   * Replaces each file whole or not at all, and gives those that are left as they were. All are
   * written to temporary files first, so that a fix of several files reaches all or none.
   */
  public List<Refusal> write() {
    return write(() -> false);
  }

  /** The same, but it replaces no file if it is interrupted before the first. */
  public List<Refusal> write(BooleanSupplier isInterrupted) {
    SortedMap<String, String> reasons = new TreeMap<>();
    Map<String, PendingWrite> pending = new LinkedHashMap<>();
    try {
      for (FileChange change : changes) {
        if (isInterrupted.getAsBoolean()) {
          return changes.stream().map(one -> new Refusal(one.file(), "interrupted")).toList();
        }
        PendingWrite write = new PendingWrite(change);
        pending.put(change.file(), write);
        write.prepare().ifPresent(reason -> reasons.put(change.file(), reason));
      }
      holdBackLinkedFiles(reasons);
      pending.forEach(
          (file, write) -> {
            if (!reasons.containsKey(file)) {
              write.commit().ifPresent(reason -> reasons.put(file, reason));
            }
          });
    } finally {
      pending.values().forEach(PendingWrite::discard);
    }
    return reasons.entrySet().stream()
        .map(file -> new Refusal(file.getKey(), file.getValue()))
        .toList();
  }

  private void holdBackLinkedFiles(Map<String, String> reasons) {
    for (int known = 0; known < reasons.size(); ) {
      known = reasons.size();
      for (AppliedFix fix : applied) {
        Optional<String> stuck = fix.files().stream().filter(reasons::containsKey).findFirst();
        if (stuck.isPresent()) {
          String reason = "it shares a fix with " + Quoted.code(stuck.get());
          fix.files().forEach(file -> reasons.putIfAbsent(file, reason));
        }
      }
    }
  }
}
