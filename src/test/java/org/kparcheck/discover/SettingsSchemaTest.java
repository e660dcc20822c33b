package org.kparcheck.discover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.constraints.Constraint;
import org.kparcheck.language.constraints.ConstraintCheck;

class SettingsSchemaTest {
  @Test
  void theSchemaHasTheKeysAndNamesThatAreRead() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(new File("docs/settings.schema.json"));
    assertEquals(
        SettingsReader.KEYS,
        schema.get("properties").propertyStream().map(Map.Entry::getKey).toList());
    Pattern name = Pattern.compile(schema.at("/$defs/name/pattern").asText());
    Stream<String> names =
        Stream.concat(
            Stream.of(RuleId.values()).flatMap(rule -> Stream.of(rule.id(), rule.group())),
            ConstraintCheck.catalogue().stream().map(Constraint::name));
    assertEquals(List.of(), names.filter(name.asMatchPredicate().negate()).toList());
  }
}
