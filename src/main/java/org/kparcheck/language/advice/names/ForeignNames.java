package org.kparcheck.language.advice.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;

/** The name is what another language, an older library or everyday speech calls the element. */
final class ForeignNames {
  /** These have one counterpart in every language that has them. */
  private static final Map<String, String> SAME_TYPES =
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
          Integer: long short int8 i8 i16 i32 i64 bigint biginteger
          Natural: uint unsigned unsignedint uint8 uint16 uint32 uint64 u8 u16 u32 u64
          Natural: unlimitednatural nat
          Real: decimal bigdecimal numeric f32 f64
          String: text char character varchar
          DateTime: timestamp localdatetime
          DurationValue: time timespan
          MassValue: weight
          TemperatureValue: celsius fahrenheit degc
          SpeedValue: velocity
          AngularMeasureValue: angle
          ElectricCurrentValue: current
          ElectricChargeValue: charge
          ElectricPotentialDifferenceValue: voltage
          Flow: flowconnection
          Message: messageconnection
          SuccessionFlow: successionflowconnection
          """);

  private static final Map<String, String> FUNCTIONS =
      table(
          """
          size: len length count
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
          """);

  private static final Map<String, String> PACKAGES =
      table(
          """
          ScalarValues: scalartypes scalars primitivetypes primitives primitivevaluetypes basictypes
          SI: units siunits sidefinitions sibaseunits
          ISQ: isqquantities siquantities quantitykinds iso80000
          MeasurementReferences: unitsandscales
          USCustomaryUnits: usunits imperialunits
          Parts: blocks
          Actions: activities
          Flows: flowconnections
          RealFunctions: math mathfunctions
          """);

  /** The ends of a sequence of actions. */
  private static final Map<String, String> NODES = table("start: initial\ndone: end final finish");

  private ForeignNames() {}

  /** Reads lines of a meaning, a colon, and the words that stand for it. */
  static Map<String, String> table(String lines) {
    Map<String, String> table = new HashMap<>();
    lines
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(row -> Stream.of(row[1].split(" ")).forEach(word -> table.put(word, row[0])));
    return Map.copyOf(table);
  }

  static void suggest(FailedName use, List<Proposal> found) {
    if (!use.standsAlone()) {
      return;
    }
    String key = Similarity.key(use.text());
    Element owner = use.holder().owner();
    switch (use.purpose()) {
      case TYPE, SUPERTYPE -> type(use, key, found);
      case FUNCTION -> guess(use, Stream.ofNullable(FUNCTIONS.get(key)), found);
      case ELEMENT -> {
        if (PACKAGES.containsKey(key)) {
          guess(use, Stream.of(PACKAGES.get(key)), found);
        } else if (use.followers().isEmpty() && use.reference().link() != Link.NAMESPACE_IMPORT) {
          type(use, key, found);
        }
      }
      case FEATURE -> {
        String node = NODES.get(key);
        String type = TYPES.getOrDefault(key, "");
        if (node != null
            && (use.holder().kind() == Kind.MEMBERSHIP
                || (owner != null && owner.is(Kind.SUCCESSION)))) {
          if (use.model().find(node, use.scope(), Kind.FEATURE) != null) {
            found.add(use.write(Evidence.CONTEXT, node));
          }
        } else if (type.endsWith("Value") && use.reference().link() == Link.SUBSETTING) {
          // After `:>`, a quantity is named by its feature, such as `ISQ::speed`.
          guess(use, Stream.of(uncapitalized(type.replaceFirst("Value$", ""))), found);
        }
      }
      default -> {}
    }
  }

  /** The library's name for a function that is written so, which may be the same. */
  static String function(String written) {
    return FUNCTIONS.getOrDefault(Similarity.key(written), written);
  }

  /** Whether an unknown package sounds like a guess at the name of a standard one. */
  static boolean soundsStandard(String name) {
    return PACKAGES.containsKey(Similarity.key(name))
        || name.matches("(?i)sysml(v?2)?|std|standard(lib(rary)?)?|types");
  }

  private static void type(FailedName use, String key, List<Proposal> found) {
    String same = SAME_TYPES.get(key);
    if (same != null && !same.equals(use.text())) {
      ImportFixes.inLibrary(use, same, Evidence.SAME_MEANING)
          .forEach(one -> found.add(one.fartherBy(Rank.PREFERRED)));
    }
    // What is accepted or flows under the name `Charge` or `Power` is a signal or an item.
    Element owner = use.holder().owner();
    if (same != null
        || use.holder().is(Kind.PAYLOAD_FEATURE)
        || (owner != null && owner.is(Kind.ACCEPT_ACTION_USAGE))) {
      return;
    }
    String stem = use.text().replaceFirst("(?<=.)_?(Value|Quantity|Type)$", "");
    String quantity = capitalized(stem) + "Value";
    if (use.isQualified() && use.first().text().equals("ISQ") && !quantity.equals(use.text())) {
      ImportFixes.inLibrary(use, quantity, Evidence.SAME_MEANING)
          .forEach(one -> found.add(one.fartherBy(Rank.PREFERRED)));
    }
    // `Distance` is `ISQ::distance`, which is a length, and `Volt` measures a potential.
    Stream<String> ofFeatures =
        Stream.of(uncapitalized(stem), UnitFixes.libraryName(stem))
            .filter(name -> stem.length() > 1 && !name.matches("(?i)bit|byte|octet"))
            .flatMap(name -> use.index().inLibrary(name).stream())
            .flatMap(member -> Stream.ofNullable(use.model().aliased(member)))
            .filter(feature -> feature.is(Kind.ATTRIBUTE_USAGE))
            .flatMap(feature -> use.model().types(feature).stream().limit(1))
            .map(type -> String.valueOf(type.name()).replaceFirst("Unit$", "Value"))
            .filter(type -> type.endsWith("Value"));
    String ofStem = TYPES.getOrDefault(Similarity.key(stem), quantity);
    guess(
        use,
        Stream.concat(Stream.of(TYPES.getOrDefault(key, quantity), ofStem), ofFeatures),
        found);
  }

  /** Proposes the first of the library's names that fits. */
  private static void guess(FailedName use, Stream<String> names, List<Proposal> found) {
    names
        .filter(name -> !name.equals(use.text()))
        .flatMap(name -> ImportFixes.inLibrary(use, name, Evidence.KNOWN_MISTAKE).stream())
        .findFirst()
        .ifPresent(found::add);
  }

  static String capitalized(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static String uncapitalized(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
