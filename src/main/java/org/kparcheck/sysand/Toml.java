package org.kparcheck.sysand;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.util.List;
import org.kparcheck.text.Quoted;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.TomlVersion;

/**
 * Reads TOML 1.1. Jackson reads only 1.0, but loads ten times as fast as tomlj, so tomlj gets only
 * the files that Jackson refuses.
 */
public final class Toml {
  /** tomlj keeps an exception for every faulty line, so a large broken file would take seconds. */
  private static final int MAX_CHARS_FOR_TOMLJ = 1 << 20;

  static final TomlMapper MAPPER = Records.strict(TomlMapper.builder());

  /** The file still has the markers of a merge. */
  public static final class MergeConflictException extends IOException {
    private static final long serialVersionUID = 1L;

    MergeConflictException(int line) {
      super("has a merge conflict (line " + line + ")");
    }
  }

  private Toml() {}

  /** The exception's message continues a sentence that starts with the file's name. */
  public static JsonNode parse(String text) throws IOException {
    String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try {
      return MAPPER.readTree(plain);
    } catch (JacksonException e) {
      refuseMergeConflict(plain);
      if (plain.length() > MAX_CHARS_FOR_TOMLJ) {
        String why = Quoted.clip(String.valueOf(e.getOriginalMessage()));
        throw new IOException("is not valid TOML" + Records.line(e) + ": " + why, e);
      }
      return Version11.parse(plain, e.getLocation() == null ? 0 : e.getLocation().getLineNr());
    }
  }

  private static void refuseMergeConflict(String text) throws MergeConflictException {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("<<<<<<<") || line.startsWith(">>>>>>>") || line.equals("=======")) {
        throw new MergeConflictException(i + 1);
      }
    }
  }

  /** A class of its own, so that tomlj loads only when it is called. */
  private static final class Version11 {
    private static final int LINES_OF_CONTEXT = 1000;

    /** Tries the text up to a little past Jackson's error first, so that junk is refused early. */
    static JsonNode parse(String text, int faultyLine) throws IOException {
      long enough = (long) faultyLine + LINES_OF_CONTEXT;
      if (text.lines().count() > enough) {
        read(String.join("\n", text.lines().limit(enough).toList()), faultyLine);
      }
      return node(read(text, Integer.MAX_VALUE));
    }

    /** Throws for an error up to that line. */
    private static TomlParseResult read(String text, int lastLine) throws IOException {
      TomlParseResult result =
          org.tomlj.Toml.parse(text, TomlParseOptions.sourceless().withVersion(TomlVersion.V1_1_0));
      TomlParseError error = result.hasErrors() ? result.errors().get(0) : null;
      if (error != null && error.position().line() <= lastLine) {
        throw new IOException(
            "is not valid TOML (line %s): %s"
                .formatted(
                    error.position().line(), Quoted.clip(String.valueOf(error.getMessage()))));
      }
      return result;
    }

    private static JsonNode node(Object value) {
      JsonNodeFactory nodes = JsonNodeFactory.instance;
      if (value instanceof TomlTable table) {
        ObjectNode object = nodes.objectNode();
        table.entrySet().forEach(entry -> object.set(entry.getKey(), node(entry.getValue())));
        return object;
      } else if (value instanceof TomlArray array) {
        ArrayNode items = nodes.arrayNode();
        array.toList().forEach(item -> items.add(node(item)));
        return items;
      } else if (value instanceof Boolean flag) {
        return nodes.booleanNode(flag);
      } else if (value instanceof Long integer) {
        return nodes.numberNode(integer);
      } else if (value instanceof Double real) {
        return nodes.numberNode(real);
      }
      return nodes.textNode(value.toString());
    }
  }
}
