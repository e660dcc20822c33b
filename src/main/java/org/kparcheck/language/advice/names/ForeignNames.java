package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.value.Dimension;

/** The name is what another language, an older library or everyday speech calls the element. */
final class ForeignNames {
  private static final Pattern LEADING_CAPITALS = Pattern.compile("^\\p{Lu}(\\p{Lu}(?!\\p{Ll}))*");

  private ForeignNames() {}

  static void suggest(FailedName use, List<Proposal> found) {
    if (!use.standsAlone()) {
      return;
    }
    String key = Similarity.key(use.text());
    Element owner = use.holder().owner();
    switch (use.purpose()) {
      case TYPE, SUPERTYPE -> type(use, key, found);
      case FUNCTION -> guess(use, WordTable.FUNCTIONS.meanings(key).stream(), found);
      case ELEMENT -> {
        guess(use, WordTable.PACKAGES.meanings(key).stream(), found);
        if (use.followers().isEmpty() && use.reference().link() != Link.NAMESPACE_IMPORT) {
          type(use, key, found);
        }
      }
      case FEATURE -> {
        String node = WordTable.NODES.meaning(key);
        String type = WordTable.TYPES.meaningOr(key, "");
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
    return WordTable.FUNCTIONS.meaningOr(Similarity.key(written), written);
  }

  /** Whether an unknown package sounds like a guess at the name of a standard one. */
  static boolean soundsStandard(String name) {
    return WordTable.PACKAGES.meaning(Similarity.key(name)) != null
        || name.matches("(?i)sysml(v?2)?|std|standard(lib(rary)?)?|types");
  }

  private static void type(FailedName use, String key, List<Proposal> found) {
    String same = WordTable.SAME_TYPES.meaning(key);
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
    String word = Similarity.key(stem);
    List<String> names = new ArrayList<>(WordTable.TYPES.meanings(key));
    names.add(WordTable.TYPES.meaningOr(word, quantity));
    ofFeatures.forEach(names::add);
    // A `Weight` in newtons is a force, and in kilograms a mass.
    Expression value = use.expressions().isEmpty() ? use.holder().value() : null;
    Dimension given =
        value == null ? null : use.model().typer().of(use.holder(), value).dimension();
    if (given != null && !given.isOne()) {
      names.addAll(WordTable.QUANTITIES.meanings(word));
      names.removeIf(name -> !name.equals(quantity) && measuresOther(use, name, given));
    }
    guess(use, names.stream(), found);
  }

  private static boolean measuresOther(FailedName use, String type, Dimension given) {
    return type.endsWith("Value")
        && use.index().inLibrary(type).stream()
            .map(member -> ExpectedUnit.dimension(use, use.model().aliased(member)))
            .noneMatch(given::equals);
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

  /** {@code Pump} becomes {@code pump}, and {@code GPSUnit} {@code gpsUnit}. */
  static String uncapitalized(String name) {
    return LEADING_CAPITALS
        .matcher(name)
        .replaceFirst(found -> found.group().toLowerCase(Locale.ROOT));
  }
}
