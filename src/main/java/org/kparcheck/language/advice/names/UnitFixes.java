package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.text.Quoted;

/** A unit in brackets that the library spells otherwise, builds from others, or lacks. */
final class UnitFixes {
  /** By lower-case spelling, without a plural's {@code s}. */
  private static final Map<String, String> SPELLINGS =
      ForeignNames.table(
          """
          s: sec second
          min: min minute
          h: hr hour
          d: day
          m: meter metre
          km: km kilometer kilometre
          cm: cm centimeter centimetre
          mm: mm millimeter millimetre
          kg: kg kilo kilogram kilogramme
          g: gm gram gramme
          L: l liter litre ltr
          mL: milliliter millilitre ml
          A: amp ampere
          V: v volt
          W: w watt
          kW: kw kilowatt
          J: j joule
          kJ: kj kilojoule
          N: newton
          Pa: pa pascal
          Hz: hz hertz
          K: kelvin
          dB: db decibel
          rad: radian
          degree: deg degree
          ohm: ohm
          tonne: t ton tonne
          °C: degc celsius degreec degreesc degreecelsius degreescelsius centigrade
          °F: degf fahrenheit degreef degreesf degreefahrenheit degreesfahrenheit
          ft: feet foot
          inch: inche inch
          mi: mile
          lb: lb pound
          knot: kt knot
          """);

  /** By spelling, since the case tells {@code Nm} from {@code nm}. */
  private static final Map<String, String> PRODUCTS =
      ForeignNames.table(
          """
          km/h: kph kmh kmph KPH
          m/s: mps
          m/s^2: mps2
          N*m: Nm newtonMeter newtonMetre
          W*h: Wh
          kW*h: kWh kwh KWh
          A*h: Ah
          L/min: lpm LPM
          bit/s: bps
          """);

  private static final Map<String, String> PREFIXES =
      Map.of(
          "n", "nano", "u", "micro", "µ", "micro", "m", "milli", "c", "centi", "h", "hecto", "k",
          "kilo", "M", "mega", "G", "giga", "T", "tera");

  private static final Set<String> TAKE_PREFIX =
      Set.of("s", "m", "g", "A", "V", "W", "J", "N", "Pa", "Hz", "F", "H", "L", "B", "bit", "ohm");

  /** A common unit that the library lacks, as a multiple of one that it has. */
  private record Multiple(String unit, String factor) {}

  private static final Map<String, Multiple> MULTIPLES =
      Map.of(
          "rpm", new Multiple("rad⋅s⁻¹", Double.toString(Math.PI / 30)),
          "percent", new Multiple("one", "0.01"),
          "%", new Multiple("one", "0.01"),
          "ppm", new Multiple("one", "0.000001"),
          "bar", new Multiple("Pa", "100000"),
          "mAh", new Multiple("C", "3.6"));

  private static final Pattern POWER = Pattern.compile("([A-Za-z]+)([234])");
  private static final Pattern QUOTIENT =
      Pattern.compile("([A-Za-z]+?)(?:_per_|Per|_)([A-Za-z]+?)([23]?)");
  private static final Pattern SYMBOL = Pattern.compile("[^*/^\\d]+");

  private final SuggestionContext context;
  private final SemanticModel model;

  UnitFixes(SuggestionContext context) {
    this.context = context;
    model = context.model();
  }

  /** The library's name for a unit that is written so, or else the same. */
  static String libraryName(String written) {
    String key = Similarity.key(written);
    String singular = key.length() > 2 ? key.replaceFirst("s$", "") : key;
    return SPELLINGS.getOrDefault(key, SPELLINGS.getOrDefault(singular, written));
  }

  List<Suggestion> suggest(Use use) {
    if (use.purpose() != Use.Purpose.UNIT || !use.followers().isEmpty()) {
      return List.of();
    }
    // `Mm` is no `mm` in the wrong case.
    Optional<Suggestion> mega = use.text().startsWith("M") ? prefixed(use) : Optional.empty();
    return mega
        .or(() -> context.suggestFromLibrary(use, libraryName(use.text()), Cost.FOREIGN, false))
        .or(() -> product(use))
        .or(() -> prefixed(use))
        .or(() -> multiple(use))
        .stream()
        .toList();
  }

  /** {@code attribute mass : Real [kg]}: the unit goes after the value, or else into a comment. */
  Optional<Suggestion> asBound(Use use) {
    Multiplicity bounds = use.holder().multiplicity();
    if (use.purpose() != Use.Purpose.BOUND
        || bounds == null
        || bounds.lower() != null
        || !use.isSimple()
        || use.holder().is(Kind.OCCURRENCE_USAGE)
        || !isUnitName(use.text())) {
      return Optional.empty();
    }
    Tokens tokens = context.texts().of(use.holder());
    int open = context.texts().before(use);
    int start = tokens.end(open - 1);
    int end = tokens.end(open + 2);
    String brackets = use.source().text(start, end).strip();
    Expression value = use.holder().value();
    if (brackets.contains("/")) {
      return Optional.empty();
    } else if (value != null && (value.form() == Form.INTEGER || value.form() == Form.RATIONAL)) {
      return Optional.of(
          Suggestion.guess(
              "a unit follows the value: write `%s %s`"
                  .formatted(Quoted.clip(value.text()), brackets),
              Cost.EVIDENT,
              use.edit(start, end, ""),
              use.edit(value.end(), value.end(), " " + brackets)));
    }
    String comment = "/* " + use.source().text(use.start(), use.end()) + " */";
    int last = tokens.declarationEnd(open);
    return Optional.of(
        Suggestion.guess(
            "brackets after a type hold a multiplicity, and a unit follows a value; keep this one as a comment, `"
                + comment
                + "`",
            Cost.EVIDENT,
            use.edit(start, end, ""),
            Texts.insert(tokens, tokens.end(last), " " + comment)));
  }

  private boolean isUnitName(String written) {
    return unit(libraryName(written)).isPresent()
        || PRODUCTS.containsKey(written)
        || MULTIPLES.containsKey(written)
        || (written.length() > 1
            && PREFIXES.containsKey(written.substring(0, 1))
            && TAKE_PREFIX.contains(written.substring(1)));
  }

  private Optional<Suggestion> product(Use use) {
    String formula = formula(use.text());
    if (formula == null) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    List<Edit> edits = new ArrayList<>();
    Matcher symbol = SYMBOL.matcher(formula);
    while (symbol.find()) {
      String name = libraryName(symbol.group());
      Optional<Naming.Wording> wording =
          unit(name).flatMap(unit -> context.naming().wording(use, unit, name));
      if (wording.isEmpty()) {
        return Optional.empty();
      }
      symbol.appendReplacement(text, Matcher.quoteReplacement(wording.get().text()));
      edits.addAll(wording.get().edits());
    }
    symbol.appendTail(text);
    boolean isAlone = use.expressions().size() == 1 || use.expressions().get(1).isOperator("[");
    String product =
        isAlone || POWER.matcher(use.text()).matches() ? text.toString() : "(" + text + ")";
    String description =
        "write `" + product + "`" + (edits.isEmpty() ? "" : ", and import its units");
    edits.add(use.replace(product));
    return Optional.of(
        new Suggestion(description, Cost.FOREIGN, false, edits.stream().distinct().toList()));
  }

  private static @Nullable String formula(String written) {
    Matcher power = POWER.matcher(written);
    Matcher quotient = QUOTIENT.matcher(written);
    if (PRODUCTS.containsKey(written)) {
      return PRODUCTS.get(written);
    } else if (quotient.matches()) {
      String exponent = quotient.group(3).isEmpty() ? "" : "^" + quotient.group(3);
      return quotient.group(1) + "/" + quotient.group(2) + exponent;
    } else if (power.matches()) {
      return power.group(1) + "^" + power.group(2);
    }
    // A whole formula in quotes, such as 'm/s^2'.
    return written.matches("[A-Za-z]+(\\^\\d)?([*/][A-Za-z]+(\\^\\d)?){0,4}")
            && !Name.isBasic(written)
        ? written
        : null;
  }

  /** The library has the prefixes and the units, but few of their combinations. */
  private Optional<Suggestion> prefixed(Use use) {
    String written = use.text();

    for (Map.Entry<String, String> prefix : new TreeMap<>(PREFIXES).entrySet()) {
      String base =
          written.startsWith(prefix.getValue())
              ? libraryName(written.substring(prefix.getValue().length()))
              : written.startsWith(prefix.getKey()) ? written.substring(1) : "";
      if (TAKE_PREFIX.contains(base) && unit(written).isEmpty()) {
        return qualified(use, model.library("SIPrefixes::" + prefix.getValue()))
            .flatMap(name -> declare(use, base, "ConversionByPrefix", "prefix = " + name));
      }
    }
    return Optional.empty();
  }

  private Optional<Suggestion> multiple(Use use) {
    return Optional.ofNullable(MULTIPLES.get(use.text()))
        .flatMap(
            row ->
                declare(
                    use,
                    row.unit(),
                    "ConversionByConvention",
                    "conversionFactor = " + row.factor()));
  }

  /** Declares the unit by its conversion to one of the library's. */
  private Optional<Suggestion> declare(Use use, String base, String conversion, String setting) {
    List<String> names =
        unit(base).stream()
            .flatMap(
                unit ->
                    Stream.of(
                        model.types(unit).get(0),
                        model.library("MeasurementReferences::" + conversion),
                        unit))
            .flatMap(element -> qualified(use, element).stream())
            .toList();
    if (names.size() < 3 || use.isQualified() || use.source().language() != Language.SYSML) {
      return Optional.empty();
    }
    String declaration =
        "attribute %s : %s { :>> unitConversion : %s { :>> %s; :>> referenceUnit = %s; } }"
            .formatted(
                Naming.spell(use.text(), use), names.get(0), names.get(1), setting, names.get(2));

    Element home = context.naming().home(use.holder());
    return Optional.of(
        Suggestion.guess(
            "the library has no such unit; add `%s` to %s"
                .formatted(declaration, context.naming().describe(home)),
            Cost.FOREIGN,
            context.texts().addAtTop(home, declaration)));
  }

  private Optional<String> qualified(Use use, @Nullable Element element) {
    return element == null ? Optional.empty() : context.naming().qualified(use, element);
  }

  private Optional<Element> unit(String name) {
    return context.declarations().inLibrary(name).stream()
        .filter(member -> member.is(Kind.FEATURE) && Fit.isUnit(model, member))
        .findFirst();
  }
}
