package org.kparcheck.sysand;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.project.Purl;
import org.kparcheck.project.Usage;
import org.kparcheck.project.Version;

/** Where one project's usages are looked for: given libraries, its surroundings, the index. */
public final class Shelf {
  private final Archive subject;
  private final Suppliers suppliers;
  private @Nullable Environment environment;

  public Shelf(Archive subject, Suppliers suppliers) {
    this.subject = subject;
    this.suppliers = suppliers;
  }

  /** The best version that meets the usage, from the first place that has one. */
  public @Nullable Library find(Usage usage) throws IOException {
    Library library = best(suppliers.given(), usage);
    if (library == null) {
      library = best(environment().named(usage.id()), usage);
    }
    Index index = suppliers.index();
    Purl purl = Purl.parse(usage.id());
    if (library != null || index == null || purl == null) {
      return library;
    }
    Release release = Release.best(index.releases(purl), usage);
    return release == null ? null : index.download(purl, release);
  }

  /** The given libraries, then those in the project's surroundings. */
  public List<Library> local() throws IOException {
    List<Library> local = new ArrayList<>(suppliers.given());
    local.addAll(environment().libraries());
    return local;
  }

  private synchronized Environment environment() {
    if (environment == null) {
      environment = suppliers.environmentOf(subject);
    }
    return environment;
  }

  private static @Nullable Library best(List<Library> libraries, Usage usage) {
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
