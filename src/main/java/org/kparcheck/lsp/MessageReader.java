package org.kparcheck.lsp;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueHandler;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** LSP4J's reader, made to answer a malformed message and to find the start of the next one. */
final class MessageReader extends StreamMessageProducer {
  /** Room for the largest model, even if JSON escapes much of it. */
  private static final int MAX_BYTES = 256 << 20;

  private final MessageConsumer editor;
  private final Consumer<String> log;

  MessageReader(
      InputStream in,
      MessageJsonHandler json,
      MessageIssueHandler issues,
      MessageConsumer editor,
      Consumer<String> log) {
    super(
        new BufferedInputStream(in),
        json,
        (message, found) -> {
          log.accept("bad message: " + found.get(0).getText());
          if (message instanceof RequestMessage) {
            issues.handle(message, found);
          }
        });
    this.editor = editor;
    this.log = log;
  }

  @Override
  public void listen(MessageConsumer consumer) {
    try {
      super.listen(consumer);
    } catch (JsonRpcException e) {
      log.accept("cannot read from the editor: " + e.getMessage());
    }
  }

  /** After a wrong length, the rest of that body stands in front of the next header. */
  @Override
  protected void parseHeader(String line, Headers headers) {
    String name = CONTENT_LENGTH_HEADER + ":";
    for (int at = line.length() - name.length(); at >= 0; at--) {
      if (line.regionMatches(true, at, name, 0, name.length())) {
        super.parseHeader(name + line.substring(at + name.length()), headers);
        return;
      }
    }
  }

  @Override
  protected boolean handleMessage(InputStream in, Headers headers) {
    if (headers.contentLength > MAX_BYTES) {
      refuse(String.format(Locale.ROOT, "it is over the limit of %d MiB", MAX_BYTES >> 20));
      return true;
    }
    return super.handleMessage(in, headers);
  }

  @Override
  protected void fireError(Throwable error) {
    refuse(String.valueOf(error.getMessage()).lines().findFirst().orElse(""));
  }

  private void refuse(String reason) {
    log.accept("bad message: " + reason);
    ResponseMessage response = new ResponseMessage();
    response.setError(new ResponseError(ResponseErrorCode.ParseError, reason, null));
    editor.consume(response);
  }
}
