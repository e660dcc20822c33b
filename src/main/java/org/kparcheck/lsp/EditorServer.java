package org.kparcheck.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;
import org.kparcheck.options.Options;

/** Serves one editor by the Language Server Protocol. */
public final class EditorServer {
  /** It logs a stack trace for each bad message. The field keeps the level from being collected. */
  private static final Logger LSP4J_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private EditorServer() {}

  /**
   * Serves until the editor says {@code exit} or its input ends, and gives the exit status.
   *
   * @param log takes one line for each bad message or internal fault
   * @param baseline the file that {@code --baseline} names
   */
  public static int serve(
      InputStream in,
      OutputStream out,
      Consumer<String> log,
      Options options,
      @Nullable Path baseline) {
    LSP4J_LOG.setLevel(Level.OFF);
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    MessageJsonHandler json = new MessageParser(methods);
    MessageConsumer writer = new StreamMessageConsumer(out, json);
    MessageConsumer editor =
        message -> {
          try {
            writer.consume(message);
          } catch (JsonRpcException e) {
            // The editor is gone, so its input ends too.
          }
        };
    Options offline = options.toBuilder().index(null).against(null).maxFindings(0).build();
    try (CheckLoop loop =
        new CheckLoop(
            new EditorWorkspace(offline, baseline), new DiagnosticPublisher(editor), log)) {
      ProtocolHandler handler = new ProtocolHandler(loop, log);
      RemoteEndpoint endpoint = new RemoteEndpoint(editor, handler);
      json.setMethodProvider(endpoint);
      MessageConsumer validated = new ReflectiveMessageValidator(endpoint);
      MessageReader reader = new MessageReader(in, json, endpoint, editor, log);
      loop.start();
      reader.listen(
          message -> {
            validated.consume(message);
            if (handler.hasExited()) {
              reader.close();
            }
          });
      return handler.exitStatus();
    }
  }
}
