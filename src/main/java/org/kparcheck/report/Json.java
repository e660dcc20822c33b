package org.kparcheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** How the JSON reports are written: indented, and safe to print on a terminal or in a CI log. */
final class Json {
  private Json() {}

  static JsonGenerator generator(Writer out) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return new JsonFactory()
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .setCharacterEscapes(new TerminalSafe())
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
  }

  /** Writes a string member, or nothing for null. */
  static void member(JsonGenerator json, String name, @Nullable String value) throws IOException {
    if (value == null) {
      return;
    }
    json.writeFieldName(name);
    // These would start a command in a CI log; the escape reads back as the same text.
    if (value.contains("##[") || value.contains("##vso[")) {
      StringWriter quoted = new StringWriter();
      try (JsonGenerator inner = generator(quoted)) {
        inner.writeString(value);
      }
      json.writeRawValue(quoted.toString().replace("[", "\\u005B"));
    } else {
      json.writeString(value);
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
