package org.kparcheck.language.reference;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kparcheck.testing.Generated;
import org.kparcheck.testing.Models;

class DeviationTest {
  private static final String PAGE =
      """
      # Deviations from the specification

      <!-- Generated from the code by DeviationTest. -->

      Models are judged as the OMG Pilot Implementation, the reference, judges them. This page lists where
      that differs from the clause given, or decides what the clause leaves open. In the source, each name
      is a constant of `Deviation`, and `@FollowsReference` marks the code that applies it.

      | Name | Clause | What holds |
      |---|---|---|
      %s\
      """;

  @TestFactory
  Stream<DynamicTest> eachHoldsInItsExample() {
    return Stream.of(Deviation.values())
        .map(
            deviation ->
                dynamicTest(
                    deviation.name(),
                    () -> Models.sysml(example(deviation).toArray(String[]::new))));
  }

  @Test
  void eachIsAppliedSomewhere() throws IOException {
    StringBuilder code = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/kparcheck/language"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        code.append(Files.readString(file));
      }
    }
    assertEquals(
        List.of(),
        Stream.of(Deviation.values())
            .filter(
                deviation ->
                    !Pattern.compile("@FollowsReference\\([^)]*\\." + deviation + "\\b")
                        .matcher(code)
                        .find())
            .toList());
  }

  @Test
  void thePageIsCurrent() throws IOException {
    Generated.assertCurrent(
        "docs/deviations.md",
        PAGE.formatted(
            Stream.of(Deviation.values())
                .map(row -> "| `%s` | %s | %s |\n".formatted(row, row.clause(), row.rule()))
                .collect(joining())));
  }

  /** The files of a model, marked as {@link Models} wants them. */
  private static List<String> example(Deviation deviation) {
    return switch (deviation) {
      case FIRST_IMPORT_WINS ->
          List.of(
              """
              package A { part def Pot { part lid; } } package B { part def Pot; }
              package C {
                private import A::*; private import B::*;
                part pot : Pot { part :>> lid; } //! ?unresolved
              }
              """);
      case IMPORT_SEES_LATER_IMPORTS ->
          List.of(
              """
              package A { package Inner { part def Pot; } }
              package C { private import Inner::*; private import A::*; part pot : Pot; }
              """);
      case RECURSIVE_IMPORT ->
          List.of(
              """
              package A { private package Inner { part def Pot; } }
              package C { private import A::**; part pot : Pot; } //! unresolved
              """);
      case IMPORT_ALL_PATH ->
          List.of(
              """
              package A { private package Back; private package Back { private part def Pot; } } //! ?validateNamespaceDistinguishibility
              package B { private import all A::Back::Pot; part pot : Pot; }
              view shelf { expose A::Back::Pot::**; }
              package C { private import all A::Back::*; } //! unresolved
              """);
      case IMPORT_ALL_OPENS ->
          List.of(
              """
              package A { package Back { private part def Pot; } }
              view shelf { expose A::*; part pot : Back::Pot; }
              package C { private import A::*; part pot : Back::Pot; } //! unresolved
              """);
      case PROTECTED_IMPORT ->
          List.of(
              """
              package A { part def Lid; }
              part def Pot { protected import A::*; }
              part def Urn :> Pot { part lid : Lid; } //! unresolved
              """);
      case PRIVATE_TOP_LEVEL -> List.of("private part def Pot;", "part pot : Pot;");
      case ABOUT_SCOPE ->
          List.of(
              """
              metadata def Review { attribute score; private attribute note; }
              @Review about score;
              @Review about Draft { part def Draft; }
              @Review about note; //! unresolved
              """);
      case NAMESAKES ->
          List.of(
              """
              package A {
                package Set;
                package Set { part def Pot; } //! ?validateNamespaceDistinguishibility
                part pot : Set::Pot;
              }
              """);
      case WRONG_KIND_IS_SKIPPED ->
          List.of(
              """
              part def Pot; attribute size;
              package A {
                package Pot; package size;
                part pot : Pot;
                attribute width = size; //! unresolved
              }
              """);
      case VALUE_SCOPE ->
          List.of(
              """
              enum def Leaf { green; }
              attribute leaf : Leaf = green; //! unresolved
              """);
      case REDEFINITION_SCOPE ->
          List.of(
              """
              attribute size;
              part def Pot { attribute width :>> size; }
              """);
      case SIMPLE_NAME_AFTER_DOT ->
          List.of(
              """
              attribute size; part pot;
              attribute width = pot.size; //! unresolved
              """);
      case REDEFINITION_HIDES_ON_ITS_PATH ->
          List.of(
              """
              part def Ware { attribute size; }
              part def Pot :> Ware { attribute volume :>> size; }
              part def Gift :> Ware;
              part def Urn :> Pot, Gift { attribute half :> size; }
              """);
      case RENAMED_LIBRARY_FEATURE ->
          List.of(
              """
              item def Order;
              action serve { action take accept order : Order; ref copy = take.payload; }
              """);
      case DEFAULT_VALUE_GIVES_NO_TYPE ->
          List.of(
              """
              part pot;
              attribute usual default pot;
              attribute fixed = pot; //! validateAttributeUsageType_
              """);
      case FILTER_PER_ANNOTATION ->
          List.of(
              """
              metadata def Draft;
              package A { #Draft part def Pot; }
              package B { public import A::*[not (@Draft)]; }
              part pot : B::Pot;
              """);
      case LIBRARY_FEATURE_REACH ->
          List.of(
              """
              part def Pot {
                ref begun = Actions::Action::start;
                ref ended :> Actions::Action::done; //! ?validateSubsettingFeaturingTypes
              }
              """);
      case VARIABLE_FEATURE_OF_ANOTHER_FILE ->
          List.of(
              """
              attribute width = Pot::size; //! ?checkFeatureReferenceExpressionBindingConnector
              """,
              "part def Pot { attribute size; }");
      case CONNECTOR_IN_PACKAGE ->
          List.of(
              """
              part def Pot { port a; port b; } port c;
              connect Pot::a to Pot::b;
              connect Pot::a to c; //! checkConnectorTypeFeaturing
              bind Pot::a = Pot::b; //! checkConnectorTypeFeaturing
              """);
      case CONNECTION_VARIES ->
          List.of(
              """
              part def Pot {
                part lid; action boil; ref action pour;
                allocate pour to lid;
                allocate boil to lid; //! ?checkConnectorTypeFeaturing
              }
              """);
      case FLOW_FROM_PERFORMED_ACTION ->
          List.of(
              """
              item def Tea;
              part def Kitchen { action brew { out tea; } action pour { in tea; } }
              use case def Serve {
                subject kitchen : Kitchen;
                perform kitchen.brew;
                perform kitchen.pour;
                flow of Tea from brew.tea to pour.tea; //! ?validateRedefinitionDirectionConformance
              }
              """);
      case MESSAGE_WITH_ENDS ->
          List.of(
              """
              occurrence def Order {
                ref part guest { event occurrence asked; }
                ref part host { event occurrence heard; }
                message wish from guest.asked to host.heard;
              }
              occurrence today : Order {
                message :>> wish { end :>> source = guest; end :>> target = host; } //! ?validateConnectorRelatedFeatures
              }
              """);
      case TRANSITION_STAYS_INSIDE ->
          List.of(
              """
              state def Kettle {
                state off;
                state on { state hot; transition first hot then off; } //! checkConnectorTypeFeaturing
              }
              """);
      case TRANSITION_SOURCE_REACH ->
          List.of(
              """
              state def Kettle { state on { state hot; } state off; transition first on::hot then off; }
              """);
      case OWN_ENDS_COUNT ->
          List.of(
              """
              connection def Fit { end a; end b; } connection def Seal { end c; end d; }
              connection def Lid :> Fit, Seal;
              """);
      case ASSIGNED_NAME ->
          List.of(
              """
              action def Pour { part pot { part lid { attribute open; } } assign pot.lid::open := true; }
              """);
      case METADATA_IN_RELATIONSHIP ->
          List.of(
              """
              metadata def Bought { :>> annotatedElement : SysML::PartUsage; } part pot;
              alias urn for pot { @Bought; } //! ?validateMetadataFeatureAnnotatedElement
              """);
      case ONLY_OPERATORS_ARE_EVALUATED ->
          List.of(
              """
              metadata def Box { attribute count; }
              @Box { count = SequenceFunctions::size((1, 2)); } //! validateMetadataFeatureBody
              """);
      case DECLARED_RESULT_TYPES ->
          List.of(
              """
              action watch {
                attribute cold = not true;
                accept when cold; //! validateTriggerInvocationExpressionWhenArgument
              }
              """);
      case TIME_ARITHMETIC ->
          List.of(
              """
              action steep {
                attribute time : ISQ::DurationValue;
                accept after time * time;
                accept after time * 2; //! validateTriggerInvocationExpressionAfterArgument
              }
              """);
      case BOUND_BY_VALUE ->
          List.of(
              """
              attribute two : ScalarValues::Real = 2; attribute some : ScalarValues::Natural;
              part cups[two];
              part pots[some]; //! ?validateMultiplicityRangeBoundResultTypes
              """);
      case ARGUMENT_POSITIONS ->
          List.of(
              """
              calc def Brew { out steam; in leaves; }
              ref tea = Brew(1); //! validateInvocationExpressionParameterRedefinition
              """);
      case ARGUMENT_IS_AN_INPUT ->
          List.of(
              """
              item def Cup { out attribute size; }
              item cup = new Cup(size = 1); //! validateRedefinitionDirectionConformance
              """);
      case IMPLIED_TYPE_COUNTS ->
          List.of("calc larger : RealFunctions::max; //! validateCalculationUsageType_");
      case CHAIN_IS_UNIQUE ->
          List.of(
              """
              part pot { part lids[*] nonunique; }
              part spare[*] nonunique :> pot.lids; //! validateSubsettingUniquenessConformance
              """);
      case VARIATION_OWNS_PARAMETERS ->
          List.of(
              """
              variation use case serve { subject pot; actor guest; variant use case hot; }
              """);
      case TRANSITION_PARAMETERS ->
          List.of(
              """
              item def Stop;
              state def Kettle {
                state on; state off;
                transition first on accept Stop then off { out steam; } //! ?validateRedefinitionDirectionConformance
              }
              """);
    };
  }
}
