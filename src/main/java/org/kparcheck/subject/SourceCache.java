package org.kparcheck.subject;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.sysand.folder.ModelSource;

/** Keeps what was derived from a source's bytes alone, such as its tree, for the next check. */
public final class SourceCache {
  /** Keeps nothing. */
  public static final SourceCache NONE = new SourceCache(null);

  private record Key(Class<?> type, String project, String name) {}

  private static final class Cached {
    final byte[] bytes;
    final Object value;
    volatile boolean used = true;

    Cached(byte[] bytes, Object value) {
      this.bytes = bytes;
      this.value = value;
    }
  }

  private final @Nullable Map<Key, Cached> entries;

  public SourceCache() {
    this(new ConcurrentHashMap<>());
  }

  private SourceCache(@Nullable Map<Key, Cached> entries) {
    this.entries = entries;
  }

  /** The value for a project's source, which is computed again only if its bytes changed. */
  <T> T get(Class<T> type, String project, ModelSource source, Supplier<T> compute) {
    if (entries == null) {
      return compute.get();
    }
    Key key = new Key(type, project, source.name());
    Cached cached = entries.get(key);
    if (cached == null || !Arrays.equals(cached.bytes, source.bytes())) {
      cached = new Cached(source.bytes(), compute.get());
      entries.put(key, cached);
    }
    cached.used = true;
    return type.cast(cached.value);
  }

  /** The size of the sources that it holds, each counted once for each value. */
  public long bytes() {
    return entries == null
        ? 0
        : entries.values().stream().mapToLong(cached -> cached.bytes.length).sum();
  }

  /** Drops what no check has used since the last call. */
  public void dropUnused() {
    if (entries != null) {
      entries.values().removeIf(cached -> !cached.used);
      entries.values().forEach(cached -> cached.used = false);
    }
  }
}
