package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;
import org.kparcheck.language.value.Dimension;
import org.kparcheck.text.Quoted;

/**
 * A unit that lacks its import, or that the library spells otherwise, builds from others or lacks.
 */
final class UnitFixes {

  private static final Pattern PREFIXED =
      Pattern.compile("([nuµmchkMGT])(s|m|g|A|V|W|J|N|Pa|Hz|F|H|L|B|bit|ohm)");

  /**
   * Symbols that engineers also write for another unit: {@code C} for °C, {@code g} for gravity.
   */
  private static final Set<String> AMBIGUOUS =
      Set.of("C", "F", "T", "S", "H", "B", "g", "a", "b", "t");

  private static final Pattern QUOTIENT =
      Pattern.compile("([A-Za-z]+?)(?:_per_|Per|_)([A-Za-z]+?)([23]?)");
  private static final Pattern FACTOR = Pattern.compile("([*/]?)([A-Za-z]+)(?:\\^(\\d))?");

  private UnitFixes() {}

  /** The library's name for a unit that is written so, or else the same. */
  static String libraryName(String written) {
    String key = Similarity.key(written);
    String singular = key.length() > 2 ? key.replaceFirst("s$", "") : key;
    return WordTable.UNITS.meaningOr(key, WordTable.UNITS.meaningOr(singular, written));
  }

  static void suggest(FailedName use, List<Proposal> found) {
    if (use.purpose() != Purpose.UNIT
        || !use.standsAlone()
        || !use.followers().isEmpty()
        || mayBeIndex(use)) {
      return;
    }
    String written = use.text();
    Element same = unit(use, written);
    boolean isKnown = ExpectedUnit.isKnown(use);
    if (same != null && fitsQuantity(use, same)) {
      // The import would also silence the other uses, which may be of other quantities.
      boolean suitsAll =
          use.context().unitSuitsAllUses(written, other -> fitsQuantity(other, same));

      boolean isDoubted = !isKnown && AMBIGUOUS.contains(written);
      List<Proposal> imports = ImportFixes.inLibrary(use, written, Evidence.DECLARED_NAME);
      Element other = unit(use, libraryName(written));
      if (!suitsAll) {
        Naming.qualified(use, same, written)
            .ifPresent(
                name -> found.add(use.write(Evidence.DECLARED_NAME, name).doubtedIf(isDoubted)));
      } else if (!isDoubted || other == null || other == same) {
        imports.forEach(one -> found.add(one.doubtedIf(isDoubted)));
      }
      return;
    }
    // `Mm` is no `mm` in the wrong case, and only its quantity tells what a letter or a pound is.
    boolean isMega = written.startsWith("M") && PREFIXED.matcher(written).matches();
    Element other =
        isMega || (!isKnown && written.matches("[a-zA-Z&&[^lvw]]|pounds"))
            ? null
            : unit(use, libraryName(written));
    if (other != null && other != same && fitsQuantity(use, other)) {
      found.addAll(ImportFixes.inLibrary(use, libraryName(written), Evidence.KNOWN_MISTAKE));
    } else if (same == null && other == null) {
      product(use, found);
      declare(use, found);
    }
  }

  /** Whether the brackets follow a feature with several values, as an index does elsewhere. */
  static boolean mayBeIndex(FailedName use) {
    Expression outer = use.expression(1);
    Element before =
        outer != null && outer.isOperator("[")
            ? use.model().target(use.holder(), outer.operand(0))
            : null;
    return before != null && before.multiplicity() != null;
  }

  static boolean fitsQuantity(FailedName use, Element unit) {
    return ExpectedUnit.admits(use, ExpectedUnit.dimension(use, unit));
  }

  /** {@code attribute mass : MassValue [kg] = 2}: the unit goes after the value. */
  static void asBound(FailedName use, List<Proposal> found) {
    if (!isUnitAsBound(use)) {
      return;
    }
    Element holder = use.holder();
    TextSpan brackets = Objects.requireNonNull(Spans.of(holder).multiplicity());
    TextSpan before = Objects.requireNonNull(use.root().tokens().before(brackets.start()));
    String unit = use.source().text(before.end(), brackets.end()).strip();
    Expression value = holder.value();
    Element meant = unit(use, libraryName(use.text()));
    if (unit.contains("/") || (meant != null && !fitsQuantity(use, meant))) {
      return;
    }
    Change removal = Change.replace(use.source(), before.end(), brackets.end(), "");
    if (value == null) {
      String comment = "/* " + use.source().text(use.start(), use.name().end()) + " */";
      String help =
          "brackets after a type hold a multiplicity; move the unit into a comment, `"
              + comment
              + "`";
      found.add(
          Proposal.of(
              Evidence.KNOWN_MISTAKE,
              help,
              removal.and(Change.insert(use.source(), holder.span().end(), " " + comment))));
    } else if (value.form() == Form.INTEGER || value.form() == Form.RATIONAL) {
      String help =
          "move the unit after the value: `" + Quoted.clip(value.text()) + " " + unit + "`";
      found.add(
          Proposal.of(
              Evidence.KNOWN_MISTAKE,
              help,
              removal.and(Change.insert(use.source(), value.end(), " " + unit))));
    }
  }

  static boolean isUnitAsBound(FailedName use) {
    Multiplicity bounds = use.holder().multiplicity();
    String written = use.text();
    return use.purpose() == Purpose.BOUND
        && bounds != null
        && bounds.lower() == null
        && use.isSimple()
        && !use.holder().is(Kind.OCCURRENCE_USAGE)
        && !use.index().declares(written)
        && !written.matches("[a-zN&&[^msg]]")
        && (unit(use, libraryName(written)) != null
            || WordTable.PRODUCTS.meaning(written) != null
            || WordTable.MULTIPLES.meaning(written) != null
            || PREFIXED.matcher(written).matches());
  }

  /** {@code Nm}, {@code m2}, {@code m_per_s} and {@code 'm/s^2'} become formulas. */
  private static void product(FailedName use, List<Proposal> found) {
    Matcher quotient = QUOTIENT.matcher(use.text());
    String formula =
        WordTable.PRODUCTS
            .meaningOr(
                use.text(), quotient.matches() ? quotient.replaceFirst("$1/$2$3") : use.text())
            .replaceFirst("(?<=[A-Za-z])([234])$", "^$1");
    if (Name.isBasic(formula)
        || !formula.matches("[A-Za-z]+(\\^\\d)?([*/][A-Za-z]+(\\^\\d)?){0,4}")) {
      return;
    }
    StringBuilder text = new StringBuilder();
    List<Naming.Phrase> phrases = new ArrayList<>();
    Dimension dimension = Dimension.ONE;
    for (Matcher factor = FACTOR.matcher(formula); factor.find(); ) {
      String name = libraryName(factor.group(2));
      Element unit = unit(use, name);
      Naming.Phrase phrase =
          unit == null ? null : use.context().naming.phrase(use, unit, name).orElse(null);
      if (unit == null || phrase == null) {
        return;
      }
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      dimension =
          ExpectedUnit.product(
              dimension,
              ExpectedUnit.dimension(use, unit),
              factor.group(1).equals("/") ? -power : power);
      text.append(factor.group(1)).append(phrase.text()).append(power == 1 ? "" : "^" + power);
      phrases.add(phrase);
    }
    Expression outer = use.expression(1);
    boolean isBare =
        outer == null
            || outer.isOperator("[")
            || (phrases.size() == 1 && !outer.isOperator("^") && !outer.isOperator("**"));
    Proposal proposal =
        use.write(Evidence.KNOWN_MISTAKE, isBare ? text.toString() : "(" + text + ")");
    for (Naming.Phrase phrase : new LinkedHashSet<>(phrases)) {
      proposal = phrase.complete(proposal);
    }
    if (ExpectedUnit.admits(use, dimension)) {
      found.add(proposal);
    }
  }

  /** Declares a unit that the library lacks by its conversion to one that it has. */
  private static void declare(FailedName use, List<Proposal> found) {
    Matcher prefixed = PREFIXED.matcher(use.text());
    boolean isFrequency = use.text().equalsIgnoreCase("rpm") && ExpectedUnit.isFrequency(use);
    String[] multiple =
        (isFrequency ? 1.0 / 60 + " Hz" : WordTable.MULTIPLES.meaningOr(use.text(), " "))
            .split(" ", 2);
    boolean hasPrefix = prefixed.matches();
    Element base = unit(use, hasPrefix ? prefixed.group(2) : multiple[1]);
    if (base == null
        || use.isQualified()
        || use.source().language() != Language.SYSML
        || !fitsQuantity(use, base)) {
      return;
    }
    String setting =
        hasPrefix
            ? "prefix = SIPrefixes::" + WordTable.PREFIXES.meaning(prefixed.group(1))
            : "conversionFactor = " + multiple[0];
    List<String> names =
        Stream.of(use.model().types(base).get(0), base)
            .flatMap(one -> Naming.qualified(use, one, use.context().nameOf(one)).stream())
            .toList();
    if (names.size() == 2) {
      String unit =
          "attribute %s : %s { :>> unitConversion : MeasurementReferences::ConversionBy%s { :>> %s; :>> referenceUnit = %s; } }"
              .formatted(
                  use.spell(use.text()),
                  names.get(0),
                  hasPrefix ? "Prefix" : "Convention",
                  setting,
                  names.get(1));
      String help = "the library has no such unit; " + Naming.adding(use, unit);
      found.add(
          Proposal.of(Evidence.KNOWN_MISTAKE, help, MemberEdits.addAtTop(Naming.home(use), unit))
              .fartherBy(Rank.LAST_RESORT));
    }
  }

  /** The library's unit of a name. */
  static @Nullable Element unit(FailedName use, String name) {
    return use.index().inLibrary(name).stream()
        .flatMap(member -> Stream.ofNullable(use.model().aliased(member)))
        .filter(element -> Fit.isUnit(use.model(), element))
        .findFirst()
        .orElse(null);
  }
}
