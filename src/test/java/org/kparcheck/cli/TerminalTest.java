package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static Terminal onWindows(Map<String, String> given, Map<String, String> environment) {
    Properties properties = new Properties();
    properties.put("os.name", "Windows 11");
    properties.put("sun.stderr.encoding", "cp437");
    properties.putAll(given);
    return Terminal.detect(properties, environment);
  }

  @Test
  void aConsoleGetsItsCodePageAndAPipeGetsUtf8() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = onWindows(Map.of("kparcheck.terminals", "err"), Map.of());
    Console console = new Console(InputStream.nullInputStream(), out, err, Map.of(), terminal);
    console.printError("é");
    try (Writer writer = console.writer()) {
      writer.write("é");
    }
    assertArrayEquals(new byte[] {(byte) 0x82}, err.toByteArray());
    assertEquals("é", out.toString(UTF_8));
    assertEquals(UTF_8, onWindows(Map.of("kparcheck.console", "utf8"), Map.of()).charset());
  }

  @Test
  void aConsoleGetsColourOnlyWhereItIsKnownToShowIt() {
    assertFalse(onWindows(Map.of(), Map.of()).takesEscapes());
    assertTrue(onWindows(Map.of(), Map.of("WT_SESSION", "1")).takesEscapes());
    assertTrue(onWindows(Map.of("kparcheck.terminals", "out"), Map.of()).takesEscapes());
    assertFalse(Terminal.detect(new Properties(), Map.of("TERM", "dumb")).takesEscapes());
  }
}
