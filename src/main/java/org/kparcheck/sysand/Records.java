package org.kparcheck.sysand;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.text.Quoted;

/**
 * Binds the client's JSON and TOML to records, as strictly as the client does: unknown fields are
 * ignored, no value is converted to another type, and a field is required unless its {@link
 * JsonSetter} says what to do without it.
 */
public final class Records {
  private Records() {}

  // A mapper takes tens of milliseconds to load, so it waits for its first use.
  private static final class Json {
    static final ObjectMapper MAPPER = strict(JsonMapper.builder());
  }

  /** The exception's message reads on from the name of the file. */
  public static <T> T fromJson(byte[] bytes, Class<T> type) throws IOException {
    try (JsonParser parser = Json.MAPPER.createParser(bytes)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      return bind(Json.MAPPER.readTree(parser), type, Json.MAPPER);
    } catch (JsonProcessingException e) {
      // The parser's own message quotes the text, in which a server may have echoed a secret.
      throw new IOException("is not valid JSON with unique keys" + line(e));
    }
  }

  /** For JSON whose syntax is known to be sound; of a repeated key, the last one counts. */
  public static <T> T fromCheckedJson(byte[] bytes, Class<T> type) throws IOException {
    return bind(Json.MAPPER.readTree(bytes), type, Json.MAPPER);
  }

  /** Binds what {@link Toml#parse} gave. The exception's message reads on from the file's name. */
  public static <T> T fromToml(JsonNode tree, Class<T> type) throws IOException {
    return bind(tree, type, Toml.MAPPER);
  }

  private static <T> T bind(@Nullable JsonNode tree, Class<T> type, ObjectMapper mapper)
      throws IOException {
    if (tree == null || !tree.isObject()) {
      throw new IOException("is not an object");
    }
    try {
      return mapper.treeToValue(tree, type);
    } catch (InvalidNullException e) {
      throw new IOException("lacks " + field(e), e);
    } catch (JsonMappingException e) {
      throw new IOException("has a value of the wrong type in " + field(e), e);
    }
  }

  static String line(JacksonException failure) {
    JsonLocation at = failure.getLocation();
    return at == null || at.getLineNr() < 1 ? "" : " (line " + at.getLineNr() + ")";
  }

  /** Such as {@code `project[2].version`}. */
  private static String field(JsonMappingException failure) {
    String path =
        failure.getPath().stream()
            .map(s -> s.getFieldName() == null ? "[" + s.getIndex() + "]" : "." + s.getFieldName())
            .collect(Collectors.joining());
    return Quoted.code(path.replaceFirst("^\\.", ""));
  }

  static <M extends ObjectMapper> M strict(MapperBuilder<M, ?> builder) {
    return builder
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
        .withCoercionConfig(
            LogicalType.Textual,
            text ->
                text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                    .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                    .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
        .build();
  }
}
