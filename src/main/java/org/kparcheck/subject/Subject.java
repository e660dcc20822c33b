package org.kparcheck.subject;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.finding.Profile;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.dependencies.DependencyCache;

/** What the rules judge: one archive or project folder, the options, and what follows from them. */
public final class Subject {
  private final Archive archive;
  private final Options options;
  private final DependencyCache dependencyCache;
  private final @Nullable String workspaceMetamodel;
  private final IdentityHashMap<Derived<?>, Object> values = new IdentityHashMap<>();
  private final IdentityHashMap<Derived<?>, RuntimeException> failures = new IdentityHashMap<>();

  public Subject(
      Archive archive,
      Options options,
      DependencyCache dependencyCache,
      @Nullable String workspaceMetamodel) {
    this.dependencyCache = dependencyCache;
    this.workspaceMetamodel = workspaceMetamodel;
    this.archive = archive;
    this.options = options;
  }

  public Archive archive() {
    return archive;
  }

  public Options options() {
    return options;
  }

  /** The libraries and the index that the options name. */
  public DependencyCache dependencyCache() {
    return dependencyCache;
  }

  /** The metamodel that the workspace being checked gives this member, if any. */
  public @Nullable String workspaceMetamodel() {
    return workspaceMetamodel;
  }

  /** Whether the demands of the index and the client hold, beside those of the specification. */
  public boolean forIndex() {
    return options.profile() == Profile.INDEX;
  }

  /** Computes a value on first use and remembers it, or the exception that it ended in. */
  @SuppressWarnings("unchecked") // Each value is stored under the key that computed it.
  public synchronized <T> T get(Derived<T> derived) {
    Object known = values.get(derived);
    if (known != null) {
      return (T) known;
    }
    RuntimeException failure = failures.get(derived);
    if (failure != null) {
      throw failure;
    }
    try {
      T value = derived.compute(this);
      values.put(derived, value);
      return value;
    } catch (RuntimeException e) {
      failures.put(derived, e);
      throw e;
    }
  }
}
