package org.kparcheck.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as JSON: indented, without nulls, and safe to print on a terminal or in a CI log.
 */
final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .characterEscapes(new TerminalSafe())
          .build();
  private static final ObjectMapper MAPPER =
      new ObjectMapper(FACTORY).setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private Json() {}

  static void write(Object document, Writer out) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
    try (JsonGenerator json = new LogSafe(FACTORY.createGenerator(out).setPrettyPrinter(printer))) {
      MAPPER.writeValue(json, document);
    }
    out.write('\n');
  }

  /** Null for an empty list, so that its member is left out. */
  static <T> @Nullable List<T> unlessEmpty(List<T> list) {
    return list.isEmpty() ? null : list;
  }

  /** Escapes what would start a command in a CI log. The escape reads back as the same text. */
  private static final class LogSafe extends JsonGeneratorDelegate {
    LogSafe(JsonGenerator json) {
      super(json);
    }

    @Override
    public void writeString(String text) throws IOException {
      if (!text.contains("##[") && !text.contains("##vso[")) {
        super.writeString(text);
        return;
      }
      StringWriter quoted = new StringWriter();
      try (JsonGenerator inner = FACTORY.createGenerator(quoted)) {
        inner.writeString(text);
      }
      writeRawValue(quoted.toString().replace("[", "\\u005B"));
    }
  }

  private static final class TerminalSafe extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7F] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Escape.isUnsafe(c)
          ? new SerializedString("\\u" + HexFormat.of().withUpperCase().toHexDigits((char) c))
          : null;
    }
  }
}
