package org.kparcheck.rules.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kparcheck.testing.Kpar.quoted;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.finding.Profile;
import org.kparcheck.finding.Verdict;
import org.kparcheck.options.Options;
import org.kparcheck.testing.FakeIndex;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

class EncodingTest {
  private static Kpar saved(byte[] content) {
    return Kpar.good().source(Kpar.SOURCE, content, "Kettles");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, byte order mark", "UTF-16LE, UTF-16LE", "UTF-16BE, UTF-16BE", "UTF-32LE, UTF-32LE"})
  void markedEncodingIsNamed(String charset, String named) {
    saved(("\uFEFF" + Kpar.MODEL).getBytes(Charset.forName(charset))).check()
        .assertExactly("error model/encoding Kettles.sysml:1:1")
        .assertSays(named, "UTF-8 without a BOM");
  }

  @Test
  void utf16NeedsNoMark() {
    saved(Kpar.MODEL.getBytes(UTF_16LE)).check().assertExactly("error model/encoding Kettles.sysml:1:1").assertSays("UTF-16LE");
  }

  @Test
  void legacyCodePageIsShownAtItsFirstByte() {
    saved(("\r\n// thé\r\n" + Kpar.MODEL).getBytes(ISO_8859_1)).check()
        .assertExactly("error model/encoding Kettles.sysml:2:6")
        .assertSays("Windows-1252", "0xE9");
  }

  @Test
  void kermlAllowsAByteOrderMark() {
    saved(("\uFEFF" + Kpar.MODEL).getBytes(UTF_8)).check(Options.builder().profile(Profile.KERML)).assertExactly();
  }

  @Test
  void legalTextThatTheClientCannotScanIsAWarning() {
    Kpar.good().source("b.sysml", "package B;\nindividual def A;", "A", "B").check()
        .assertExactly("warning model/client-scanner b.sysml:2:16")
        .assertSays("into a package");
    Kpar.good().source("b.sysml", "package B { attribute a = \"C:\\\\\"; }", "B").check()
        .assertExactly("warning model/client-scanner b.sysml:1:31")
        .assertSays("backslash");
  }
}
