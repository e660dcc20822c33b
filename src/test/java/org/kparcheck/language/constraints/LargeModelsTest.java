package org.kparcheck.language.constraints;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Finding;
import org.kparcheck.testing.Models;

/**
 * The checks charge their loops to the model's steps, so one that grew faster would end in a limit.
 */
class LargeModelsTest {
  private static final int MANY = 20_000;

  @Test
  void valuesThatUseEachOtherTwiceAreFollowedOnce() {
    Models.sysml(
        "attribute n0 = 0; attribute b0 = true; attribute r0 = 1.5;\n"
            + repeat(
                60, "attribute n> = n# * n#; attribute b> = b# & b#; attribute r> = r# + r#;\n")
            + """
            part wheels[n60];
            package Chosen { filter b60 == true; }
            action wait { accept after r60; } //! validateTriggerInvocationExpressionAfterArgument
            """);
  }

  @Test
  void aLongSumIsMeasuredOnce() {
    Models.sysml(
        "action wait { accept after 1"
            + " + 1".repeat(200)
            + "; } //! validateTriggerInvocationExpressionAfterArgument");
  }

  @Test
  void longSumsThatUseEachOtherDoNotExhaustTheStack() {
    Models.sysml(
        "attribute n0 = 1;\n"
            + repeat(100, "attribute n> = n#" + " + 1".repeat(5_000) + ";\n")
            + "part wheels[n100];");
  }

  @Test
  void aCalculationWithManyParametersIsInvokedOften() {
    Models.sysml(
        "calc def Mix {"
            + repeat(MANY, "in p#;")
            + "}"
            + repeat(MANY, "attribute a# = Mix(p# = 1);"));
  }

  @Test
  void aDefinitionWithManyFeaturesIsConstructedOften() {
    Models.sysml(
        "item def Crate {"
            + repeat(MANY, "attribute p#;")
            + "}"
            + repeat(MANY, "item i# = new Crate(1);"));
  }

  @Test
  void metadataWithManyFeaturesIsUsedOften() {
    Models.sysml(
        "metadata def Tag {"
            + repeat(MANY, "attribute p#;")
            + "}"
            + repeat(MANY, "part a# { @Tag; }"));
  }

  @Test
  void aConnectorHasManyEnds() {
    Models.kerml(
        "class Net {"
            + repeat(MANY, "feature f#;")
            + "connector ("
            + repeat(MANY, "f#, ")
            + "f0); }");
  }

  @Test
  void manyEndsCross() {
    Models.kerml(
        "class Node { feature next : Node; } assoc Net {"
            + repeat(MANY, "end e# : Node crosses last.next;")
            + "end last : Node; }");
  }

  @Test
  void eachOfManyEntryActionsIsReported() {
    String model = "state def Busy {" + repeat(MANY, "attribute a#;") + "entry;".repeat(MANY) + "}";
    assertEquals(MANY - 1, Models.run(".sysml", model).result().findings().size());
  }

  @Test
  void aDeclarationWithEndlessReferencesPassesTheLimit() {
    List<Finding> findings =
        Models.run(".kerml", "feature a; feature b subsets a" + ", a".repeat(10 * MANY) + ";")
            .result()
            .findings();
    assertEquals(
        List.of("model/limit"), findings.stream().map(found -> found.rule().id()).toList());
  }

  /** The text so many times, with the count for {@code #} and the next count for {@code >}. */
  private static String repeat(int times, String text) {
    return IntStream.range(0, times)
        .mapToObj(i -> text.replace("#", Integer.toString(i)).replace(">", Integer.toString(i + 1)))
        .collect(joining());
  }
}
