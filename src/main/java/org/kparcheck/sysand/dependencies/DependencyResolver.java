package org.kparcheck.sysand.dependencies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.Version;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;

/** Where one project's usages are looked for: given libraries, its surroundings, the index. */
public final class DependencyResolver {
  private final Archive subject;
  private final DependencyCache dependencyCache;
  private @Nullable Environment environment;

  public DependencyResolver(Archive subject, DependencyCache dependencyCache) {
    this.subject = subject;
    this.dependencyCache = dependencyCache;
  }

  /** The best version that meets the usage, from the first place that has one. */
  public @Nullable Library find(ProjectUsage usage) throws IOException {
    Library library = best(dependencyCache.given(), usage);
    if (library == null) {
      library = best(environment().named(usage.id()), usage);
    }
    if (library == null) {
      library = best(dependencyCache.neighbours(), usage);
    }
    Index index = dependencyCache.index();
    Purl purl = Purl.parse(usage.id());
    if (library != null || index == null || purl == null) {
      return library;
    }
    Release release = Release.best(index.releases(purl), usage);
    return release == null ? null : index.download(purl, release);
  }

  /** The given libraries, then those in the project's surroundings. */
  public List<Library> local() throws IOException {
    List<Library> local = new ArrayList<>(dependencyCache.given());
    local.addAll(environment().libraries());
    local.addAll(dependencyCache.neighbours());
    return local;
  }

  private synchronized Environment environment() {
    if (environment == null) {
      environment = dependencyCache.environmentOf(subject);
    }
    return environment;
  }

  private static @Nullable Library best(List<Library> libraries, ProjectUsage usage) {
    Library best = null;
    for (Library library : libraries) {
      Version version = library.info().semanticVersion();
      if (library.isNamedBy(usage.id())
          && usage.admits(version)
          && (best == null || Release.isBetter(version, best.info().semanticVersion()))) {
        best = library;
      }
    }
    return best;
  }
}
