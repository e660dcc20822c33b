package org.kparcheck.language.advice.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/** The name is what another language, an older library or everyday speech calls the element. */
final class ForeignNames {
  /** These have one counterpart in every language that has them. */
  private static final Map<String, String> EVIDENT_TYPES =
      table(
          """
          Integer: int integer int16 int32 int64
          Real: real float double float32 float64
          Boolean: bool boolean
          String: str string
          """);

  private static final Map<String, String> TYPES =
      table(
          """
          Integer: long short int8 i8 i16 i32 i64 bigint biginteger byte
          Natural: uint unsigned unsignedint uint8 uint16 uint32 uint64 u8 u16 u32 u64 count
          Natural: unlimitednatural nat
          Real: decimal bigdecimal numeric f32 f64 single percent percentage ratio probability
          Boolean: flag
          String: text char character varchar uuid url uri
          DateTime: timestamp localdatetime instant
          Date: localdate
          Anything: any
          DurationValue: time timespan period
          MassValue: weight
          TemperatureValue: celsius fahrenheit degc
          SpeedValue: velocity
          AngularMeasureValue: angle
          ElectricCurrentValue: current
          ElectricChargeValue: charge
          ElectricPotentialDifferenceValue: voltage
          VolumeFlowRateValue: flowrate
          """);

  private static final Map<String, String> FUNCTIONS =
      table(
          """
          size: len length count sizeof
          sum: total
          isEmpty: empty
          includes: contains
          forAll: every
          exists: any some
          collect: map
          max: maximum
          min: minimum
          abs: fabs absolute
          arcsin: asin
          arccos: acos
          arctan: atan
          ToString: str
          """);

  private static final Map<String, String> PACKAGES =
      table(
          """
          ScalarValues: scalartypes scalars primitivetypes primitives primitivevaluetypes basictypes
          ScalarValues: basetypes standardtypes datatypes valuetypes
          SI: units siunits sidefinitions sibaseunits
          ISQ: isqquantities siquantities physicalquantities quantitykinds iso80000
          MeasurementReferences: unitsandscales
          USCustomaryUnits: usunits imperialunits
          Parts: blocks
          Actions: activities
          Flows: flowconnections
          RealFunctions: math mathfunctions
          """);

  /** The ends of a sequence of actions. */
  private static final Map<String, String> NODES =
      table(
          """
          start: initial init begin
          done: end final finish stop
          """);

  private final SuggestionContext context;
  private final SemanticModel model;

  ForeignNames(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  /** Reads lines of a meaning, a colon, and the {@link Similarity#key keys} that stand for it. */
  static Map<String, String> table(String lines) {
    Map<String, String> table = new HashMap<>();
    lines
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(row -> Stream.of(row[1].split(" ")).forEach(word -> table.put(word, row[0])));
    return Map.copyOf(table);
  }

  List<Suggestion> suggest(Use use) {
    String key = Similarity.key(use.text());
    Optional<Suggestion> suggestion =
        switch (use.purpose()) {
          case TYPE, SUPERTYPE -> note(use).or(() -> type(use, key));
          case FUNCTION -> fromTable(use, FUNCTIONS, key);
          case FEATURE -> node(use, key).or(() -> quantityFeature(use, key));
          case ELEMENT -> fromTable(use, PACKAGES, key).or(() -> type(use, key));
          default -> Optional.empty();
        };
    return suggestion.stream().toList();
  }

  /** The library's name for a function that is written so, which may be the same. */
  static String function(String written) {
    return FUNCTIONS.getOrDefault(Similarity.key(written), written);
  }

  /** {@code # Sensors} at the end of a line is a comment elsewhere, and metadata here. */
  private Optional<Suggestion> note(Use use) {
    Tokens tokens = context.texts().of(use.holder());
    int hash = context.texts().before(use);
    boolean isNote =
        tokens.kind(hash) == Token.HASH
            && use.isSimple()
            && use.source().text(tokens.end(hash), use.start()).equals(" ")
            && tokens.startsLine(hash + 2)
            && use.source()
                .text(use.end(), tokens.start(hash + 2))
                .lines()
                .findFirst()
                .orElse("")
                .isBlank();
    return isNote
        ? Optional.of(
            Suggestion.guess(
                "start a note with `//`, since `#` applies metadata",
                Cost.TYPO + 1,
                Texts.replace(tokens, hash, "//")))
        : Optional.empty();
  }

  private Optional<Suggestion> type(Use use, String key) {
    String evident = EVIDENT_TYPES.get(key);
    if (evident != null) {
      return context.suggestFromLibrary(use, evident, Cost.OTHER_CASE, true);
    }
    String stem = use.text().replaceFirst("(?<=.)_?(Value|Quantity|Type)$", "");
    return fromTable(use, TYPES, key)
        .or(() -> quantity(use, capitalized(stem) + "Value"))
        .or(() -> fromTable(use, TYPES, Similarity.key(stem)))
        .or(() -> typeOfQuantity(use, uncapitalized(stem)))
        .or(() -> typeOfQuantity(use, UnitFixes.libraryName(stem)));
  }

  private Optional<Suggestion> quantity(Use use, String name) {
    boolean isInIsq = use.isQualified() && use.first().text().equals("ISQ");
    return context.suggestFromLibrary(use, name, isInIsq ? Cost.WELL_KNOWN : Cost.FOREIGN, isInIsq);
  }

  /** {@code Distance} is {@code ISQ::distance}, a length; {@code Volt} measures a potential. */
  private Optional<Suggestion> typeOfQuantity(Use use, String name) {
    return context.declarations().inLibrary(name).stream()
        .flatMap(member -> Stream.ofNullable(model.aliased(member)))
        .filter(feature -> feature.is(Kind.ATTRIBUTE_USAGE) && use.text().length() > 1)
        .flatMap(feature -> model.types(feature).stream().limit(1))
        .map(type -> String.valueOf(type.name()).replaceFirst("Unit$", "Value"))
        .filter(type -> type.endsWith("Value"))
        .flatMap(type -> context.suggestFromLibrary(use, type, Cost.FOREIGN + 1, false).stream())
        .findFirst();
  }

  /** After {@code :>}, a quantity is named by its feature, such as {@code ISQ::speed}. */
  private Optional<Suggestion> quantityFeature(Use use, String key) {
    String type = TYPES.getOrDefault(key, "");
    return type.endsWith("Value") && use.reference().link() == Link.SUBSETTING
        ? context.suggestFromLibrary(
            use, uncapitalized(type.replaceFirst("Value$", "")), Cost.FOREIGN, false)
        : Optional.empty();
  }

  private Optional<Suggestion> node(Use use, String key) {
    String name = NODES.get(key);
    Element owner = use.holder().owner();
    boolean isInSequence =
        use.holder().kind() == Kind.MEMBERSHIP || (owner != null && owner.is(Kind.SUCCESSION));
    Element node =
        name == null || !isInSequence ? null : model.find(name, use.scope(), Kind.FEATURE);
    return name == null || node == null
        ? Optional.empty()
        : context.suggest(use, node, name, Cost.TYPO + 1, false);
  }

  private Optional<Suggestion> fromTable(Use use, Map<String, String> table, String key) {
    return Optional.ofNullable(table.get(key))
        .flatMap(name -> context.suggestFromLibrary(use, name, Cost.FOREIGN, false));
  }

  static String capitalized(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static String uncapitalized(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
