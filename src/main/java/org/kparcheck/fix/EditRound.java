package org.kparcheck.fix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Severity;
import org.kparcheck.fix.EditedFile.Range;

/** Fixes that are applied together, and then judged by one check. */
final class EditRound {
  private static final Set<RuleId> UNPARSED =
      Set.of(RuleId.METADATA_JSON, RuleId.MODEL_SYNTAX, RuleId.MODEL_LIMIT);
  private static final Range ANYWHERE = new Range(0, Integer.MAX_VALUE);

  /** What stays the same in a finding when edits move it. */
  private record Key(RuleId rule, @Nullable String file, String message) {
    Key(Finding finding) {
      this(finding.rule(), fileOf(finding), finding.message());
    }
  }

  private final Checked before;
  private final List<AppliedFix> fixes = new ArrayList<>();
  private final Map<String, FileEdits> edits = new HashMap<>();
  private final Map<String, EditedFile> edited = new HashMap<>();

  /** Takes each candidate that does not overlap an earlier one. */
  EditRound(Checked before, List<AppliedFix> candidates) {
    this.before = before;
    candidates.forEach(this::offer);
    edits.forEach(
        (file, some) ->
            edited.put(
                file, some.applyTo(Objects.requireNonNullElse(before.content(file), new byte[0]))));
  }

  private void offer(AppliedFix candidate) {
    List<Edit> all = candidate.fix().edits();
    if (all.stream()
        .allMatch(edit -> edits.getOrDefault(edit.file(), new FileEdits()).admits(edit))) {
      all.stream()
          .collect(Collectors.groupingBy(Edit::file))
          .forEach(
              (file, some) -> edits.computeIfAbsent(file, name -> new FileEdits()).addAll(some));
      fixes.add(candidate);
    }
  }

  List<AppliedFix> fixes() {
    return fixes;
  }

  /** The new content of each file that is edited. */
  Map<String, byte[]> contents() {
    return edited.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().content()));
  }

  /** The fixes that the check afterwards shows not to work. */
  Set<AppliedFix> failures(Checked after) {
    Positions positions = new Positions(after);
    Set<AppliedFix> failures = remaining(after, positions);
    failures.addAll(breakingSyntax(after, positions));
    return failures;
  }

  /** The fixes whose finding is still there. */
  private Set<AppliedFix> remaining(Checked after, Positions newPositions) {
    Positions oldPositions = new Positions(before);
    Map<Key, NavigableMap<Integer, List<AppliedFix>>> fixed = new HashMap<>();
    for (AppliedFix fix : fixes) {
      fixed
          .computeIfAbsent(new Key(fix.finding()), key -> new TreeMap<>())
          .computeIfAbsent(oldPositions.offset(fix.finding()).orElse(0), at -> new ArrayList<>())
          .add(fix);
    }
    Set<AppliedFix> failures = new HashSet<>();
    for (Finding finding : after.result().findings()) {
      NavigableMap<Integer, List<AppliedFix>> alike = fixed.get(new Key(finding));
      if (alike != null) {
        Range origin =
            oldPositions.hasOffsets(fileOf(finding)) ? origin(finding, newPositions) : ANYWHERE;
        alike.subMap(origin.first(), true, origin.last(), true).values().forEach(failures::addAll);
      }
    }
    return failures;
  }

  /**
   * A syntax error hides a file's other findings, so a fix could lose its finding by causing one.
   * In a file that parsed before, each is blamed on the nearest edit before it.
   */
  private Set<AppliedFix> breakingSyntax(Checked after, Positions newPositions) {
    Map<String, NavigableMap<Integer, AppliedFix>> suspects = new HashMap<>();
    for (AppliedFix fix : fixes) {
      for (Edit edit : fix.fix().edits()) {
        suspects.computeIfAbsent(edit.file(), file -> new TreeMap<>()).put(edit.start(), fix);
      }
    }
    unparsed(before).forEach(finding -> suspects.remove(fileOf(finding)));
    Set<AppliedFix> failures = new HashSet<>();
    for (Finding finding : unparsed(after)) {
      NavigableMap<Integer, AppliedFix> inFile = suspects.get(fileOf(finding));
      if (inFile != null) {
        int last = origin(finding, newPositions).last();
        failures.add(
            Objects.requireNonNullElse(inFile.floorEntry(last), inFile.firstEntry()).getValue());
      }
    }
    return failures;
  }

  private Range origin(Finding finding, Positions newPositions) {
    EditedFile file = edited.get(fileOf(finding));
    return newPositions
        .offset(finding)
        .map(at -> file == null ? new Range(at, at) : file.origin(at))
        .orElse(ANYWHERE);
  }

  private static List<Finding> unparsed(Checked checked) {
    return checked.result().findings().stream()
        .filter(
            finding -> UNPARSED.contains(finding.rule()) && finding.severity() == Severity.ERROR)
        .toList();
  }

  private static @Nullable String fileOf(Finding finding) {
    Location location = finding.location();
    return location == null ? null : location.file();
  }
}
