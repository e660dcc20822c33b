package org.kparcheck.subject;

import java.util.List;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.sysand.folder.SourceSet;

/** The subject's sources that are fit to parse, and the names of those that are not. */
public final class ModelSources {
  private static final Derived<ModelSources> VALUE = ModelSources::new;

  private final SourceSet set;

  private ModelSources(Subject subject) {
    // KerML has every model file of an archive count, since its checksums are optional.
    set = SourceSet.of(subject.archive(), ProjectFiles.of(subject).meta(), !subject.forIndex());
    Parallel.forEach(
        set.sources().size(), subject.options().threads(), i -> set.sources().get(i).encoding());
  }

  public static ModelSources of(Subject subject) {
    return subject.get(VALUE);
  }

  /** In the order of their names. */
  public List<ModelSource> sources() {
    return set.sources();
  }

  /** Listed sources that are missing, corrupt, not text, or JSON or XMI. */
  public List<String> unread() {
    return set.unread();
  }
}
