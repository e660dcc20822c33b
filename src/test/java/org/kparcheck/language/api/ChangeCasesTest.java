package org.kparcheck.language.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.ReleaseComparison.Step;
import org.kparcheck.finding.Severity;

/** Each kind of change, on the cases in {@code breaking.txt} and {@code compatible.txt}. */
class ChangeCasesTest {
  record Case(
      String extension,
      String old,
      String now,
      String userFile,
      String user,
      List<String> expected) {
    Map<String, String> before() {
      return library(old);
    }

    Map<String, String> after() {
      return library(now);
    }

    private Map<String, String> library(String body) {
      return Map.of(
          "Lib" + extension, "package Lib { private import ScalarValues::*; " + body + " }");
    }

    List<Finding> errorsWith(Map<String, String> library) {
      return faultsWith(library).stream()
          .filter(fault -> fault.severity() == Severity.ERROR)
          .toList();
    }

    List<Finding> faultsWith(Map<String, String> library) {
      return Libraries.faults(library, userFile, "package User { " + user + " }");
    }

    @Override
    public String toString() {
      return old + " -> " + now;
    }
  }

  static List<Case> breaking() throws IOException {
    return read("breaking.txt");
  }

  static List<Case> compatible() throws IOException {
    return read("compatible.txt");
  }

  @ParameterizedTest
  @MethodSource("breaking")
  void aBreakHasAWitnessAndIsReportedOnce(Case change) {
    assertEquals(List.of(), change.errorsWith(change.before()));
    List<Finding> errors = change.errorsWith(change.after());
    // A few faults that the reference implementation refuses are only warnings here.
    assertTrue(
        !errors.isEmpty()
            || change.faultsWith(change.after()).size() > change.faultsWith(change.before()).size(),
        "the witness is still legal");
    errors.forEach(
        error -> assertEquals(change.userFile(), error.location().file(), error::toString));

    List<Difference> breaks =
        Libraries.compare(change.before(), change.after()).differences().stream()
            .filter(one -> one.type().needs() == Step.MAJOR)
            .toList();
    assertEquals(1, breaks.size(), breaks::toString);
    assertFalse(breaks.get(0).effect().isEmpty() || breaks.get(0).remedy().isEmpty());
    assertEquals(
        change.expected(), Libraries.changes(change.before(), change.after()).subList(0, 1));
  }

  @ParameterizedTest
  @MethodSource("compatible")
  void aCompatibleChangeKeepsItsUserLegal(Case change) {
    assertEquals(List.of(), change.errorsWith(change.before()));
    assertEquals(List.of(), change.errorsWith(change.after()));
    assertEquals(change.expected(), Libraries.changes(change.before(), change.after()));
  }

  @Test
  void everyLibraryEqualsItself() throws IOException {
    for (Case change : Stream.concat(breaking().stream(), compatible().stream()).toList()) {
      assertEquals(List.of(), Libraries.changes(change.before(), change.before()), change::old);
      assertEquals(List.of(), Libraries.changes(change.after(), change.after()), change::now);
    }
  }

  @Test
  void everyKindOfChangeHasACaseAndARowInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/releases.md"));
    for (ChangeType type : ChangeType.values()) {
      List<Case> cases = type.needs() == Step.MAJOR ? breaking() : compatible();
      assertTrue(
          cases.stream()
              .flatMap(change -> change.expected().stream())
              .anyMatch(line -> line.startsWith(type.label() + " ")),
          type::label);
      assertTrue(manual.contains("| `" + type.label() + "` |"), type::label);
    }
  }

  private static List<Case> read(String resource) throws IOException {
    String text;
    try (InputStream in = ChangeCasesTest.class.getResourceAsStream(resource)) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    List<Case> cases = new ArrayList<>();
    for (String block : text.split("\\R\\R", -1)) {
      if (!block.startsWith("#")) {
        String extension = lines(block, "in").isEmpty() ? ".sysml" : ".kerml";
        boolean isSysmlUser = !lines(block, "sysml").isEmpty();
        cases.add(
            new Case(
                extension,
                lines(block, "old").get(0),
                lines(block, "new").get(0),
                "User" + (isSysmlUser ? ".sysml" : extension),
                String.join(" ", lines(block, isSysmlUser ? "sysml" : "user")),
                lines(block, "is")));
      }
    }
    return cases;
  }

  private static List<String> lines(String block, String key) {
    return block
        .lines()
        .filter(line -> (line + " ").startsWith(key + " "))
        .map(line -> line.substring(key.length()).strip())
        .toList();
  }
}
