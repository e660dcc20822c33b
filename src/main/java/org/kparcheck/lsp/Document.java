package org.kparcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.kparcheck.metadata.MetamodelLanguage;

/** One version of a file that is open in the editor. Immutable, and equal only to itself. */
final class Document {
  private final String uri;
  private final Path path;
  private final boolean isFile;
  private final int version;
  private final FileText text;

  private Document(String uri, Path path, boolean isFile, int version, FileText text) {
    this.uri = uri;
    this.path = path;
    this.isFile = isFile;
    this.version = version;
    this.text = text;
  }

  static Document of(TextDocumentItem item) {
    Path path = FileUris.toPath(item.getUri());
    return new Document(
        item.getUri(),
        path == null ? standIn(item) : path,
        path != null,
        item.getVersion(),
        FileText.ofEditor(item.getText().getBytes(UTF_8)));
  }

  /** A path of its own for a text that has none, such as an untitled one. */
  private static Path standIn(TextDocumentItem item) {
    boolean kerml =
        item.getLanguageId().equalsIgnoreCase("kerml") || item.getUri().endsWith(".kerml");
    boolean sysml =
        item.getLanguageId().regionMatches(true, 0, "sysml", 0, 5)
            || item.getUri().endsWith(".sysml");
    String extension = kerml ? ".kerml" : sysml ? ".sysml" : "";
    return Path.of(UUID.nameUUIDFromBytes(item.getUri().getBytes(UTF_8)) + extension)
        .toAbsolutePath();
  }

  Document edited(DidChangeTextDocumentParams params) {
    FileText edited = text;
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      edited =
          change.getRange() == null
              ? FileText.ofEditor(change.getText().getBytes(UTF_8))
              : edited.replace(change.getRange(), change.getText());
    }
    int next = Objects.requireNonNullElse(params.getTextDocument().getVersion(), version);
    return new Document(uri, path, isFile, next, edited);
  }

  /** As the editor spells it. */
  String uri() {
    return uri;
  }

  Path path() {
    return path;
  }

  /** Whether its URI names a file of this system, which need not exist yet. */
  boolean isFile() {
    return isFile;
  }

  boolean isModel() {
    return MetamodelLanguage.ofFile(path.toString()) != null;
  }

  int version() {
    return version;
  }

  FileText text() {
    return text;
  }
}
