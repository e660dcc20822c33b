package org.kparcheck.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.testing.TestEditor;

/** A repository that is open in an editor. */
abstract class EditorTest {
  static final String KETTLES = "package Kettles { part def Old; }\n";
  static final String USER = "package U { part k : Kettles::Old; }\n";

  @TempDir Path root;
  TestEditor editor;

  @BeforeEach
  void start() throws IOException {
    Files.createDirectory(root.resolve(".git"));
    editor = TestEditor.in(root);
  }

  @AfterEach
  void stop() throws Exception {
    editor.close();
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  void open(String name) throws IOException {
    editor.open(name, Files.readString(root.resolve(name)));
  }

  void assertShown(String... diagnostics) {
    assertEquals(List.of(diagnostics), editor.settle().shown());
  }

  /** For what the server has to notice by itself. */
  void awaitShown(String... diagnostics) {
    editor.await(() -> editor.shown().equals(List.of(diagnostics)));
  }
}
