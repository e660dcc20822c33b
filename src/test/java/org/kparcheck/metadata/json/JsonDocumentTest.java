package org.kparcheck.metadata.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.text.Place;

class JsonDocumentTest {
  private static JsonDocument read(String text) {
    return JsonDocument.read(text.getBytes(UTF_8));
  }

  private static void assertFault(String text, String phrase, int line, int column) {
    List<JsonFault> faults = read(text).faults();
    assertEquals(1, faults.size(), faults::toString);
    assertTrue(faults.get(0).message().contains(phrase), faults::toString);
    Place place = faults.get(0).place();
    assertEquals(List.of(line, column), List.of(place.line(), place.column()), faults::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void valuesKnowTheirPlaceInCodePoints(String lineEnd) {
    JsonValue root = read("{" + lineEnd + "\t\"🫖/~\": [1, \"t\\u00e9a\"]}").root();
    JsonValue member = root.members().get(0);
    JsonValue item = member.items().get(1);
    assertEquals(new Place(2, 2, 5), member.keyPlace());
    assertEquals(new Place(2, 13, 10), item.place());
    assertEquals("téa", item.text());
    assertEquals("/🫖~1~0/1", item.pointer());
  }

  @Test
  void namesTheSlipAtItsPlace() {
    assertFault("{\"a\": 1,\n}", "a comma after the last item", 1, 8);
    assertFault("{\"a\": [1,]}", "a comma after the last item", 1, 9);
    assertFault("// x\n{}", "no comments", 1, 1);
    assertFault("{\"a\": 1\n \"b\": 2}", "a comma is missing", 2, 2);
    assertFault("{\"a\" 1}", "a colon is missing", 1, 6);
    assertFault("{'a': 1}", "wrong kind of quotes", 1, 2);
    assertFault("{\"a\": “b”}", "wrong kind of quotes", 1, 7);
    assertFault("{a: 1}", "a key without quotes", 1, 2);
    assertFault("{\"a\": True}", "no JSON value", 1, 7);
    assertFault("{\"a\": NaN}", "no JSON value", 1, 7);
    assertFault("{\"a\": \"b\n}", "line break", 1, 9);
    assertFault("{\"a\": \"C:\\x\"}", "unknown escape", 1, 11);
    assertFault("{\"a\": 01}", "malformed number", 1, 8);
    assertFault("{\n<<<<<<< HEAD\n}", "merge conflict", 2, 1);
    assertFault("{\"a\": [1\n", "ends too early", 1, 9);
    assertFault("{\"a\": \"b", "ends too early", 1, 9);
    assertFault("{} x", "text after the end", 1, 4);
    assertFault(" \n", "is empty", 1, 1);
    assertFault("{\"a\": {\"b\": 1, \"\\u0062\": 2}}", "\"b\" twice", 1, 16);
    assertFault("{\"\\udc00\": 1}", "half of a surrogate pair", 1, 9);
    assertFault("{\"\\ud83e\\uded6\": \"\\ud83e\"}", "\\ud83e, half of a surrogate pair", 1, 18);
    assertFault("\uFEFF{}", "byte order mark", 1, 1);
  }

  @Test
  void readsOnWhereTheMeaningIsClear() {
    JsonDocument document = read("\uFEFF{\"a\": 1, /* c */ \"a\": \"last\",}");
    assertEquals(3, document.faults().size());
    assertEquals("last", document.root().string("a"));
    assertNull(document.canonicalForm());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, UTF-16BE",
    "UTF-16LE, UTF-16LE",
    "X-UTF-32LE-BOM, UTF-32LE",
    "windows-1252, Windows-1252"
  })
  void namesAndDecodesOtherEncodings(String charset, String named) {
    JsonDocument document =
        JsonDocument.read("{\"a\": \"thé\"}".getBytes(Charset.forName(charset)));
    assertEquals(1, document.faults().size());
    assertTrue(document.faults().get(0).message().contains(named));
    assertEquals("thé", document.root().string("a"));
  }

  @Test
  void limitsHoldExactly() {
    assertEquals(List.of(), read("[".repeat(64) + "]".repeat(64)).faults());
    assertFault("[".repeat(200_000), "limit of 64", 1, 65);
    assertEquals(List.of(), read("[" + "0,".repeat(65_534) + "0]").faults());
    assertFault("[" + "0,".repeat(65_535) + "0]", "65,535 items", 1, 131_072);
    String members =
        IntStream.range(0, 65_535)
            .mapToObj(i -> "\"" + i + "\":0")
            .collect(Collectors.joining(","));
    assertEquals(List.of(), read("{" + members + "}").faults());
    assertFault("{" + members + ",\n\"x\":0}", "65,535 members", 2, 5);
    assertEquals(List.of(), read("0" + " ".repeat((10 << 20) - 1)).faults());
    assertFault("0" + " ".repeat(10 << 20), "10 MiB", 1, 1);
  }

  @Test
  void canonicalFormSortsComposesAndEscapesLeast() {
    JsonDocument document =
        read(
            "{ \"🫖\": 1.50, \"\\uff21\": [true, null], \"b\": \"e\\u0301\\/\\u000a\\u001F\", \"a\": {} }");
    String canonical = "{\"a\":{},\"b\":\"\u00e9/\\n\\u001f\",\"\uff21\":[true,null],\"🫖\":1.50}";
    assertEquals(canonical, document.canonicalForm());
  }
}
