package org.kparcheck.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.kparcheck.check.Tool;

/** Takes the editor's messages, on the thread that reads them. It never waits for a check. */
final class ProtocolHandler implements Endpoint {
  private enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final CheckLoop loop;
  private final Consumer<String> log;
  private Phase phase = Phase.NEW;
  private boolean exited;
  private CodeActions actions = new CodeActions(new ClientCapabilities());

  ProtocolHandler(CheckLoop loop, Consumer<String> log) {
    this.loop = loop;
    this.log = log;
  }

  boolean hasExited() {
    return exited;
  }

  /** The protocol wants 1 for an {@code exit} without a {@code shutdown}. */
  int exitStatus() {
    return exited && phase != Phase.SHUT_DOWN ? 1 : 0;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    if (phase == Phase.NEW) {
      return params instanceof InitializeParams initial
          ? completedFuture(initialize(initial))
          : refuse(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
    } else if (phase == Phase.SHUT_DOWN) {
      return refuse(ResponseErrorCode.InvalidRequest, "the server has shut down");
    }
    return switch (method) {
      case "initialize" -> refuse(ResponseErrorCode.InvalidRequest, "already initialized");
      case "shutdown" -> shutDown();
      case "textDocument/codeAction" ->
          params instanceof CodeActionParams asked ? codeActions(asked) : lacksParams();
      case "codeAction/resolve" ->
          params instanceof CodeAction action ? resolve(action) : lacksParams();
      default -> refuse(ResponseErrorCode.MethodNotFound, "no such method: " + method);
    };
  }

  @SuppressWarnings("deprecation") // Some editors send only rootUri.
  private InitializeResult initialize(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    List<Path> roots =
        folders == null || folders.isEmpty()
            ? paths(Stream.ofNullable(params.getRootUri()))
            : paths(folders);
    loop.update(state -> state.withRoots(roots));
    actions = new CodeActions(params.getCapabilities());
    phase = Phase.RUNNING;

    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    CodeActionOptions fixes = new CodeActionOptions(CodeActions.KINDS);
    fixes.setResolveProvider(true);
    WorkspaceFoldersOptions manyFolders = new WorkspaceFoldersOptions();
    manyFolders.setSupported(true);
    manyFolders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCodeActionProvider(fixes);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(manyFolders));
    return new InitializeResult(capabilities, new ServerInfo(Diagnostics.SOURCE, Tool.version()));
  }

  private CompletableFuture<?> shutDown() {
    phase = Phase.SHUT_DOWN;
    loop.close();
    return completedFuture(null);
  }

  private CompletableFuture<?> codeActions(CodeActionParams params) {
    Document document = loop.state().document(params.getTextDocument().getUri());
    return document == null
        ? completedFuture(List.of())
        : loop.submit(
            document,
            (check, shown) -> check == null ? List.of() : actions.list(check, shown, params));
  }

  private CompletableFuture<?> resolve(CodeAction action) {
    if (action.getData() == null) {
      return completedFuture(action);
    }
    Document document = CodeActions.documentOf(action, loop.state());
    return document == null
        ? refuse(ResponseErrorCode.ContentModified, "the text has changed")
        : loop.submit(
            document, (check, shown) -> check == null ? action : actions.resolve(check, action));
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    if (method.equals("exit")) {
      exited = true;
    } else if (phase == Phase.RUNNING) {
      try {
        loop.update(state -> next(state, params));
      } catch (RuntimeException e) {
        log.accept("cannot use " + method + ": " + e);
      }
    }
  }

  private static EditorState next(EditorState state, @Nullable Object params) {
    if (params instanceof DidOpenTextDocumentParams opened) {
      return state.with(Document.of(opened.getTextDocument()));
    } else if (params instanceof DidChangeTextDocumentParams changed) {
      Document document = state.document(changed.getTextDocument().getUri());
      return document == null ? state : state.with(document.edited(changed));
    } else if (params instanceof DidCloseTextDocumentParams closed) {
      Document document = state.document(closed.getTextDocument().getUri());
      return document == null ? state : state.without(document).withDiskChanged();
    } else if (params instanceof DidChangeWorkspaceFoldersParams folders) {
      List<Path> roots = new ArrayList<>(state.roots());
      roots.removeAll(paths(folders.getEvent().getRemoved()));
      roots.addAll(paths(folders.getEvent().getAdded()));
      return state.withRoots(roots);
    }
    boolean onDisk =
        params instanceof DidSaveTextDocumentParams
            || params instanceof DidChangeWatchedFilesParams;
    return onDisk ? state.withDiskChanged() : state;
  }

  private static List<Path> paths(List<WorkspaceFolder> folders) {
    return paths(folders.stream().map(WorkspaceFolder::getUri));
  }

  private static List<Path> paths(Stream<String> uris) {
    return uris.map(FileUris::toPath).filter(Objects::nonNull).toList();
  }

  private static CompletableFuture<?> lacksParams() {
    return refuse(ResponseErrorCode.InvalidParams, "the request has no parameters");
  }

  private static CompletableFuture<?> refuse(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(error(code, message));
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
