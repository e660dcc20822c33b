package org.kparcheck.baseline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The baselines of one run, each read once. Safe for many threads. */
public final class Baselines {
  /** The name of a baseline that neither an option nor a setting names. */
  public static final String DEFAULT_FILE = "kpar-check-baseline.json";

  private final @Nullable Path given;
  private final boolean updates;
  private final Map<Path, Baseline> opened = new TreeMap<>();
  private final Map<Path, IOException> broken = new HashMap<>();
  private volatile boolean recording;

  /**
   * Reads nothing yet.
   *
   * @param given the file of {@code --baseline}, which wins over the settings
   * @param updates whether the run is to rewrite the files
   */
  public Baselines(@Nullable Path given, boolean updates) {
    this.given = given;
    this.updates = updates;
  }

  public @Nullable Path given() {
    return given;
  }

  public boolean updates() {
    return updates;
  }

  /**
   * Makes the checks from here on count towards {@link Baseline#update}. Until then an update
   * silences nothing, so that {@code --fix} sees every finding.
   */
  public void startRecording() {
    recording = true;
  }

  boolean isRecording() {
    return recording;
  }

  /**
   * The baseline in a file.
   *
   * @param name what messages call it
   * @throws IOException with a message for the user, if it is missing or broken
   */
  public synchronized Baseline open(Path file, String name) throws IOException {
    Path path = file.toAbsolutePath().normalize();
    IOException failure = broken.get(path);
    if (failure != null) {
      throw failure;
    }
    Baseline baseline = opened.get(path);
    if (baseline == null) {
      try {
        baseline = new Baseline(path, name, this);
      } catch (IOException e) {
        broken.put(path, e);
        throw e;
      }
      opened.put(path, baseline);
    }
    return baseline;
  }

  /** In the order of their paths. */
  public synchronized List<Baseline> opened() {
    return List.copyOf(opened.values());
  }
}
