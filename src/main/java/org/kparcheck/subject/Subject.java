package org.kparcheck.subject;

import java.util.IdentityHashMap;
import java.util.Set;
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
  private final Origin origin;
  private final Editing editing;
  private final IdentityHashMap<Derived<?>, Object> values = new IdentityHashMap<>();
  private final IdentityHashMap<Derived<?>, RuntimeException> failures = new IdentityHashMap<>();

  /**
   * What the subject's own files do not say about it.
   *
   * @param path as {@link #path} gives it
   * @param external as {@link #external} gives them
   */
  public record Origin(
      String path, boolean looseModels, @Nullable String workspaceMetamodel, Set<String> external) {
    /** An archive or a project by itself, without settings. */
    public static Origin of(String path) {
      return new Origin(path, false, null, Set.of());
    }
  }

  public Subject(Archive archive, Options options, DependencyCache dependencyCache, Origin origin) {
    this(archive, options, dependencyCache, origin, Editing.NONE);
  }

  public Subject(
      Archive archive,
      Options options,
      DependencyCache dependencyCache,
      Origin origin,
      Editing editing) {
    this.editing = editing;
    this.archive = archive;
    this.options = options;
    this.dependencyCache = dependencyCache;
    this.origin = origin;
  }

  public Archive archive() {
    return archive;
  }

  public Options options() {
    return options;
  }

  public Editing editing() {
    return editing;
  }

  /** The libraries and the index that the options name. */
  public DependencyCache dependencyCache() {
    return dependencyCache;
  }

  /** The metamodel that the workspace being checked gives this member, if any. */
  public @Nullable String workspaceMetamodel() {
    return origin.workspaceMetamodel();
  }

  /**
   * The archive or folder as the user typed it, or would: a command that names it works in the
   * folder where kpar-check was run.
   */
  public String path() {
    return origin.path();
  }

  /** Whether it is model files outside any project: a folder of them alone, with no metadata. */
  public boolean isLooseModels() {
    return origin.looseModels();
  }

  /** The top-level packages that a modelling tool supplies, whose names are not judged. */
  public Set<String> external() {
    return origin.external();
  }

  /** Whether the demands of the index and the client hold, beside those of the specification. */
  public boolean forIndex() {
    return options.profile() == Profile.INDEX && !isLooseModels();
  }

  /** Whether a value of that class has been computed. */
  public synchronized boolean has(Class<?> type) {
    return values.values().stream().anyMatch(type::isInstance);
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
