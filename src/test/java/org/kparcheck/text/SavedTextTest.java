package org.kparcheck.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SavedTextTest {
  private static SavedText of(String text) {
    return new SavedText(text.getBytes(UTF_8));
  }

  @Test
  void insertedTextGetsTheLineEndOfItsPlace() {
    SavedText mixed = of("a\r\nb\nc\rd");
    assertEquals("x\r\ny\r\n", mixed.withOwnLineEnds("x\ny\r\n", 1));
    assertEquals("x\n", mixed.withOwnLineEnds("x\n", 3));
    assertEquals("x\r", mixed.withOwnLineEnds("x\n", 8));
    assertEquals("x\n", of("a").withOwnLineEnds("x\n", 0));
  }

  @Test
  void onlyValidUtf8HasOffsets() {
    assertEquals(3, of("\uFEFFé").bomBytes());
    assertTrue(of("\uFEFFé").isUtf8());
    assertFalse(new SavedText("\357\273\277é".getBytes(ISO_8859_1)).isUtf8());
    assertFalse(of("a\0b\0").isUtf8());
  }
}
