package org.kparcheck.subject;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.sysand.folder.ModelSource;
import org.kparcheck.sysand.scanner.SymbolScan;

/** What the client's symbol scanner makes of each source. */
public final class ClientSymbols {
  private static final Derived<ClientSymbols> VALUE = ClientSymbols::new;

  private final Map<String, SymbolScan> scans = new HashMap<>();

  private ClientSymbols(Subject subject) {
    List<ModelSource> sources = ModelSources.of(subject).sources();
    SymbolScan[] scanned = new SymbolScan[sources.size()];
    Parallel.forEach(
        scanned.length,
        subject.options().threads(),
        i -> scanned[i] = scan(subject, sources.get(i)));
    for (int i = 0; i < scanned.length; i++) {
      scans.put(sources.get(i).name(), scanned[i]);
    }
  }

  private static SymbolScan scan(Subject subject, ModelSource source) {
    return subject
        .editing()
        .cache()
        .get(
            SymbolScan.class,
            subject.path(),
            source.name(),
            source.bytes(),
            () -> SymbolScan.of(source.bytes(), source.language()));
  }

  public static ClientSymbols of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Null for a name that is not among the {@link ModelSources}. */
  public @Nullable SymbolScan get(String name) {
    return scans.get(name);
  }
}
