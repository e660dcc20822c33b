package org.kparcheck.subject;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.parse.ParsedFile;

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

  /** The value for a project's file, which is computed again only if its bytes changed. */
  public <T> T get(Class<T> type, String project, String name, byte[] bytes, Supplier<T> compute) {
    if (entries == null) {
      return compute.get();
    }
    Key key = new Key(type, project, name);
    Cached cached = entries.get(key);
    if (cached == null || !Arrays.equals(cached.bytes, bytes)) {
      cached = new Cached(bytes, compute.get());
      entries.put(key, cached);
    }
    cached.used = true;
    return type.cast(cached.value);
  }

  /** The size of the sources whose trees it holds. */
  public long bytes() {
    return entries == null
        ? 0
        : entries.values().stream()
            .filter(cached -> cached.value instanceof ParsedFile)
            .mapToLong(cached -> cached.bytes.length)
            .sum();
  }

  /** Drops what no check has used since the last call. */
  public void dropUnused() {
    if (entries != null) {
      entries.values().removeIf(cached -> !cached.used);
      entries.values().forEach(cached -> cached.used = false);
    }
  }
}
