package org.kparcheck.lsp;

import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.jspecify.annotations.Nullable;

/**
 * LSP4J's parser stops at bad parameters, and would leave a request whose id follows unanswered.
 */
final class MessageParser extends MessageJsonHandler {
  MessageParser(Map<String, JsonRpcMethod> methods) {
    super(methods);
  }

  @Override
  public Message parseMessage(Reader body) {
    String text = read(body);
    try {
      return super.parseMessage(new StringReader(text));
    } catch (MessageIssueException bad) {
      Message request =
          bad.getRpcMessage() instanceof RequestMessage ? null : withoutParameters(text);
      throw request == null ? bad : new MessageIssueException(request, bad.getIssues());
    }
  }

  private static String read(Reader body) {
    StringWriter text = new StringWriter();
    try {
      body.transferTo(text);
    } catch (IOException e) {
      throw new JsonIOException(e);
    }
    return text.toString();
  }

  /** Null where the text is no request. */
  private @Nullable Message withoutParameters(String text) {
    try {
      JsonObject request = new JsonObject();
      if (JsonParser.parseString(text) instanceof JsonObject whole) {
        for (String key : List.of("jsonrpc", "id", "method")) {
          if (whole.get(key) instanceof JsonPrimitive value) {
            request.add(key, value);
          }
        }
      }
      return request.has("id") && request.has("method")
          ? super.parseMessage(new StringReader(request.toString()))
          : null;
    } catch (JsonParseException | MessageIssueException e) {
      return null;
    }
  }
}
