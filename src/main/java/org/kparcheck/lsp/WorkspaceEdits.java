package org.kparcheck.lsp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.kparcheck.discover.PathNames;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;

/** Writes edits in the form that the editor takes. */
final class WorkspaceEdits {
  private final boolean takesVersions;
  private final boolean createsFiles;

  WorkspaceEdits(@Nullable ClientCapabilities capabilities) {
    Optional<WorkspaceEditCapabilities> edits =
        Optional.ofNullable(capabilities)
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getWorkspaceEdit);
    takesVersions = edits.map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false);
    createsFiles =
        edits
            .map(WorkspaceEditCapabilities::getResourceOperations)
            .orElse(List.of())
            .contains(ResourceOperationKind.Create);
  }

  WorkspaceEdit inDocument(ScopeCheck check, List<TextEdit> edits) {
    return of(check.state(), Map.of(check.document().path(), edits), List.of());
  }

  /** Null for a fix that the editor cannot or must not apply. */
  @Nullable WorkspaceEdit of(ScopeCheck check, Fix fix) {
    Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
    List<Path> created = new ArrayList<>();
    for (Edit edit : fix.edits()) {
      Path file = check.scope().resolve(edit.file());
      FileText text = check.state().text(file);
      if (text == null && createsFiles && takesVersions && Files.notExists(file, NOFOLLOW_LINKS)) {
        text = FileText.ofEditor(new byte[0]);
        created.add(file);
      }
      if (text == null || !text.takes(edit) || !mayEdit(check, file)) {
        return null;
      }
      byFile.computeIfAbsent(file, key -> new ArrayList<>()).add(text.toTextEdit(edit));
    }
    return byFile.isEmpty() ? null : of(check.state(), byFile, created);
  }

  /** As with {@code --fix}, no dependency is edited, and no file that a link reaches outside. */
  private static boolean mayEdit(ScopeCheck check, Path file) {
    Path root = check.scope().root();
    Path existing = file;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return file.equals(check.document().path())
        || (!isDependency(file) && PathNames.real(existing).startsWith(PathNames.real(root)));
  }

  static boolean isDependency(Path file) {
    for (Path part : file) {
      if (part.toString().equals(".sysand") || part.toString().equals("sysand_env")) {
        return true;
      }
    }
    return false;
  }

  /** With versions, the editor refuses an edit that the user's typing has overtaken. */
  private WorkspaceEdit of(
      EditorState state, Map<Path, List<TextEdit>> byFile, List<Path> created) {
    if (!takesVersions) {
      Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
      byFile.forEach((file, edits) -> byUri.put(state.uri(file), edits));
      return new WorkspaceEdit(byUri);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    created.forEach(file -> changes.add(Either.forRight(new CreateFile(state.uri(file)))));
    byFile.forEach(
        (file, edits) -> {
          Document open = state.document(file);
          VersionedTextDocumentIdentifier id =
              new VersionedTextDocumentIdentifier(
                  state.uri(file), open == null ? null : open.version());
          changes.add(
              Either.forLeft(
                  new TextDocumentEdit(
                      id,
                      edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList())));
        });
    return new WorkspaceEdit(changes);
  }
}
