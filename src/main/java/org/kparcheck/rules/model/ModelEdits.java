package org.kparcheck.rules.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.subject.Derived;
import org.kparcheck.subject.ModelSources;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.text.SavedText;

/** Adapts the model checker's edits, which are of the decoded text, to the files as they are. */
public final class ModelEdits {
  private static final Derived<ModelEdits> VALUE = ModelEdits::new;

  private final Map<String, ModelSource> sources = new HashMap<>();
  private final Map<String, SavedText> texts = new ConcurrentHashMap<>();

  private ModelEdits(Subject subject) {
    ModelSources.of(subject).sources().forEach(source -> sources.put(source.name(), source));
  }

  public static ModelEdits of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Leaves out a fix of a file that is not the subject's own, or must first be made UTF-8. */
  public List<Fix> adapt(List<Fix> fixes) {
    return fixes.stream()
        .filter(fix -> fix.edits().stream().allMatch(this::isPossible))
        .map(
            fix ->
                new Fix(
                    fix.description(), fix.safe(), fix.edits().stream().map(this::adapt).toList()))
        .toList();
  }

  private Edit adapt(Edit edit) {
    SavedText text = text(edit.file());
    int shift = text.bomBytes();
    return new Edit(
        edit.file(),
        edit.start() + shift,
        edit.end() + shift,
        text.withOwnLineEnds(edit.text(), edit.start()));
  }

  private boolean isPossible(Edit edit) {
    return sources.containsKey(edit.file()) && text(edit.file()).isUtf8();
  }

  private SavedText text(String file) {
    return texts.computeIfAbsent(
        file, name -> new SavedText(Objects.requireNonNull(sources.get(name)).savedBytes()));
  }
}
