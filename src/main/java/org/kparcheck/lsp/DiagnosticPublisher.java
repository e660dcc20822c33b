package org.kparcheck.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.jspecify.annotations.Nullable;

/** Remembers what the editor shows for each file, and sends only what differs. For one thread. */
final class DiagnosticPublisher {
  /** How much of the findings' help a check computed. */
  enum Help {
    SOME,
    ALL
  }

  private record Shown(
      String scope, String uri, @Nullable Document document, List<Diagnostic> diagnostics) {}

  private final MessageConsumer editor;
  private final Map<Path, Shown> shown = new HashMap<>();

  DiagnosticPublisher(MessageConsumer editor) {
    this.editor = editor;
  }

  /** Replaces all the diagnostics of one scope. It throws as soon as they are stale. */
  void publish(
      String scope,
      Map<Path, List<Diagnostic>> byFile,
      Help help,
      EditorState state,
      BooleanSupplier isStale) {
    byFile.forEach(
        (file, diagnostics) -> {
          if (isStale.getAsBoolean()) {
            throw new CancellationException();
          }
          show(file, new Shown(scope, state.uri(file), state.document(file), diagnostics), help);
        });
    for (Path file : List.copyOf(shown.keySet())) {
      if (!byFile.containsKey(file)
          && Objects.requireNonNull(shown.get(file)).scope().equals(scope)) {
        clear(file);
      }
    }
  }

  /** Clears the files of every other scope. */
  void retain(Set<String> scopes) {
    for (Path file : List.copyOf(shown.keySet())) {
      if (!scopes.contains(Objects.requireNonNull(shown.get(file)).scope())) {
        clear(file);
      }
    }
  }

  List<Diagnostic> shownIn(Path file) {
    Shown known = shown.get(file);
    return known == null ? List.of() : known.diagnostics();
  }

  private void show(Path file, Shown next, Help help) {
    Shown last = shown.get(file);
    if (last != null
        && Objects.equals(last.document(), next.document())
        && isSame(last, next, help)) {
      shown.put(file, new Shown(next.scope(), last.uri(), last.document(), last.diagnostics()));
      return;
    } else if (last != null && !last.uri().equals(next.uri())) {
      clear(file);
    }
    shown.put(file, next);
    Document open = next.document();
    send(
        new PublishDiagnosticsParams(
            next.uri(), next.diagnostics(), open == null ? null : open.version()));
  }

  /** Help that is shown stays until a check has computed it again. */
  private static boolean isSame(Shown last, Shown next, Help help) {
    return help == Help.ALL
        ? last.diagnostics().equals(next.diagnostics())
        : withoutHelp(last).equals(withoutHelp(next));
  }

  private static List<Diagnostic> withoutHelp(Shown file) {
    return file.diagnostics().stream().map(Diagnostics::withoutHelp).toList();
  }

  private void clear(Path file) {
    Shown last = Objects.requireNonNull(shown.remove(file));
    if (!last.diagnostics().isEmpty()) {
      send(new PublishDiagnosticsParams(last.uri(), List.of()));
    }
  }

  private void send(PublishDiagnosticsParams params) {
    NotificationMessage message = new NotificationMessage();
    message.setMethod("textDocument/publishDiagnostics");
    message.setParams(params);
    editor.consume(message);
  }
}
