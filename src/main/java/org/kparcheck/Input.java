package org.kparcheck;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.discover.Discovery;
import org.kparcheck.discover.FileErrors;

/** A path or a stream to check. */
public final class Input {
  private final String name;
  private final Consumer<Discovery> addition;
  private final @Nullable OutputStream sbom;

  private Input(String name, Consumer<Discovery> addition, @Nullable OutputStream sbom) {
    this.name = name;
    this.addition = addition;
    this.sbom = sbom;
  }

  /** An archive, a model, a folder, or a file of a project. */
  public static Input of(Path path) {
    return new Input(path.toString(), discovery -> discovery.add(path.toString(), path), null);
  }

  /** The same, by a path as a user typed it. */
  public static Input of(String path) {
    return new Input(path, discovery -> discovery.add(path), null);
  }

  /** The archive in a stream, which is left open. */
  public static Input of(String name, InputStream archive) {
    return new Input(name, discovery -> discovery.add(name, archive), null);
  }

  /** The project or workspace that the current folder is in, or null. */
  public static @Nullable Input enclosingProject() {
    Path project = Discovery.enclosingProject();
    return project == null ? null : of(project);
  }

  /**
   * The same input, whose check by {@link KparCheck#checkAll} also writes an SPDX 2.3 document in
   * JSON to the stream. It writes nothing for a workspace, for loose models, and for a project that
   * cannot be read whole.
   */
  public Input withSbom(OutputStream sbom) {
    return new Input(name, addition, sbom);
  }

  /** The name that it was given by. */
  public String name() {
    return name;
  }

  /** Why a file could not be used, in plain words. */
  public static String describe(IOException failure) {
    return FileErrors.describe(failure);
  }

  @Nullable OutputStream sbom() {
    return sbom;
  }

  void addTo(Discovery discovery) {
    addition.accept(discovery);
  }
}
