package org.kparcheck.sysand.dependencies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Version;

/** What the solver knows of one project. */
final class ProjectState {
  final List<Candidate> candidates;
  final List<@Nullable Version> versions = new ArrayList<>();
  final Demand firstDemand;
  final List<Incompatibility> incompatibilities = new ArrayList<>();
  final List<Assignment> assignments = new ArrayList<>();
  final BitSet expanded = new BitSet();
  final int anyOther;
  final int notNeeded;

  ProjectState(List<Candidate> candidates, Demand firstDemand) {
    this.candidates = candidates;
    this.firstDemand = firstDemand;
    candidates.forEach(candidate -> versions.add(candidate.semanticVersion()));
    anyOther = candidates.size();
    notNeeded = anyOther + 1;
  }

  BitSet allowed() {
    return assignments.isEmpty() ? not(new BitSet()) : latest().allowed();
  }

  /**
   * The allowed version to try first. The client takes the first that the indexes offer, in their
   * order, unless no constraint applies: then it takes the highest of them all.
   */
  int best() {
    BitSet allowed = allowed();
    int best = allowed.nextSetBit(0);
    if (allowed.get(anyOther) && best < anyOther && candidates.get(best).listed()) {
      for (int i = best + 1; i < anyOther; i++) {
        if (allowed.get(i) && candidates.get(i).listed() && isHigher(i, best)) {
          best = i;
        }
      }
    }
    return best;
  }

  private boolean isHigher(int one, int other) {
    Version version = versions.get(one);
    Version than = versions.get(other);
    return version != null && than != null && version.compareTo(than) > 0;
  }

  boolean isDecided() {
    return !assignments.isEmpty() && latest().cause() == null;
  }

  BitSet not(BitSet term) {
    BitSet complement = (BitSet) term.clone();
    complement.flip(0, notNeeded + 1);
    return complement;
  }

  private Assignment latest() {
    return assignments.get(assignments.size() - 1);
  }

  /**
   * A decision, which has no cause, or a term that was derived.
   *
   * @param allowed what this and the project's earlier assignments leave
   */
  record Assignment(
      ProjectState project,
      BitSet term,
      BitSet allowed,
      @Nullable Incompatibility cause,
      int level,
      int position) {}
}
