package org.kparcheck.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the editor has told the server, at one moment.
 *
 * @param documents the open ones, the last edited first
 * @param roots the folders that are open
 * @param diskChanges how often something changed on disk
 */
record EditorState(List<Document> documents, List<Path> roots, long diskChanges) {
  static final EditorState EMPTY = new EditorState(List.of(), List.of(), 0);

  EditorState {
    documents = List.copyOf(documents);
    roots = List.copyOf(roots);
  }

  EditorState with(Document document) {
    List<Document> open = new ArrayList<>(without(document).documents);
    open.add(0, document);
    return new EditorState(open, roots, diskChanges);
  }

  EditorState without(Document document) {
    List<Document> open =
        documents.stream().filter(other -> !other.path().equals(document.path())).toList();
    return new EditorState(open, roots, diskChanges);
  }

  EditorState withRoots(List<Path> folders) {
    return new EditorState(documents, folders, diskChanges);
  }

  EditorState withDiskChanged() {
    return new EditorState(documents, roots, diskChanges + 1);
  }

  /** The open document of that URI, however it is spelt. */
  @Nullable Document document(String uri) {
    Path path = FileUris.toPath(uri);
    return path != null
        ? document(path)
        : documents.stream().filter(open -> open.uri().equals(uri)).findFirst().orElse(null);
  }

  @Nullable Document document(Path path) {
    return documents.stream().filter(open -> open.path().equals(path)).findFirst().orElse(null);
  }

  /** The editor's text of an open file, and otherwise the disk's. Null if there is none. */
  @Nullable FileText text(Path path) {
    Document open = document(path);
    return open == null ? FileText.read(path) : open.text();
  }

  String uri(Path path) {
    Document open = document(path);
    return open == null ? path.toUri().toString() : open.uri();
  }

  Map<Path, byte[]> unsaved() {
    Map<Path, byte[]> texts = new HashMap<>();
    documents.forEach(open -> texts.put(open.path(), open.text().bytes()));
    return texts;
  }

  /** The innermost open folder that holds the file. */
  @Nullable Path rootOf(Path file) {
    return roots.stream()
        .filter(file::startsWith)
        .reduce((one, other) -> one.startsWith(other) ? one : other)
        .orElse(null);
  }
}
