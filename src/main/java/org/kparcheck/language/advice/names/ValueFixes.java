package org.kparcheck.language.advice.names;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.advice.names.Similarity.Near;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.text.Quoted;

/**
 * What reads as a name is meant as a literal: of an enumeration, a string, a Boolean or a bound.
 */
final class ValueFixes {

  private static final Pattern UNBOUNDED =
      Pattern.compile("n|(?i)many|any|inf(inity|inite)?|unbounded|unlimited");

  private ValueFixes() {}

  static void suggest(FailedName use, List<Proposal> found) {
    if (!use.standsAlone() || !use.followers().isEmpty()) {
      return;
    }
    int before = found.size();
    if (use.purpose() == Purpose.VALUE || use.purpose() == Purpose.FEATURE) {
      ExpectedType.of(use).stream()
          .filter(type -> type.is(Kind.ENUMERATION_DEFINITION) || type.has(Flag.VARIATION))
          .forEach(type -> variants(use, type, found));
    }
    Multiplicity bounds = use.holder().multiplicity();
    if (found.size() > before || !use.isSimple()) {
      return;
    } else if (use.purpose() == Purpose.VALUE) {
      literal(use, found);
    } else if (bounds != null
        && bounds.upper() == use.expression(0)
        && (UNBOUNDED.matcher(use.text()).matches()
            || (use.text().equals("N") && bounds.lower() != null))
        && !use.index().declares(use.text())) {
      found.add(Proposal.of(Evidence.KNOWN_MISTAKE, "write `*` for any number", use.replace("*")));
    }
  }

  private static void variants(FailedName use, Element type, List<Proposal> found) {
    List<Near> names = List.of(new Near(use.text(), Evidence.ONLY_READING, 0));
    if (use.model().ownedMembers(type, use.text()).isEmpty()) {

      // Other languages put the type into the literal: `LEAF_GREEN`.
      Similarity written = new Similarity(use.text());
      names =
          type.members().stream()
              .filter(member -> use.context().afford(8))
              .flatMap(member -> Stream.ofNullable(member.name()))
              .flatMap(
                  name ->
                      use.text().equalsIgnoreCase(type.name() + "_" + name)
                          ? Stream.of(new Near(name, Evidence.KNOWN_MISTAKE, 0))
                          : Stream.ofNullable(written.to(name)))
              .toList();
    }
    // A feature of that name may have been meant, and a search that was cut short may miss a rival.
    boolean isDoubted =
        use.isQualified()
            || !use.index().features(use.text()).isEmpty()
            || (names.size() == 1
                && !names.get(0).name().equals(use.text())
                && !use.context().afford(0));
    for (Near near : names) {
      use.model().ownedMembers(type, near.name()).stream()
          .filter(Fit::isVariant)
          .flatMap(variant -> Naming.qualified(use, variant, near.name()).stream())
          .map(text -> use.write(near.evidence(), text).fartherBy(near.distance() + Rank.PREFERRED))
          .forEach(proposal -> found.add(proposal.doubtedIf(isDoubted)));
    }
  }

  private static void literal(FailedName use, List<Proposal> found) {
    String key = use.text().toLowerCase(Locale.ROOT);
    boolean isString = ExpectedType.is(use, "ScalarValues::String");
    boolean isQuoted = use.source().utf8()[use.start()] == '\'';
    String literal = WordTable.LITERALS.meaning(key);
    if (literal == null && ExpectedType.is(use, "ScalarValues::Boolean")) {
      literal = WordTable.BOOLEANS.meaning(key);
    }
    if (literal != null && !(isQuoted && isString)) {
      boolean isSame = literal.equals(key) && !isQuoted && !isString;
      found.add(use.write(isSame ? Evidence.SAME_MEANING : Evidence.KNOWN_MISTAKE, literal));
      return;
    }
    boolean isUntyped =
        use.expressions().size() == 1
            && ExpectedType.of(use).stream().noneMatch(type -> type.reference(Link.TYPING) != null);
    if (use.index().declares(use.text()) || !(isString || (isQuoted && isUntyped))) {
      return;
    }
    String written = use.source().text(use.start(), use.name().end());
    String string =
        Pattern.compile("\\\\.|\"")
            .matcher(isQuoted ? written.substring(1, written.length() - 1) : written)
            .replaceAll(match -> match.group().equals("\"") ? "\\\\\"" : "$0");
    // A word without any quotes may as well be a feature that is missing.
    Evidence evidence = isString ? Evidence.SAME_MEANING : Evidence.CONTEXT;
    found.add(
        Proposal.of(
            isQuoted ? evidence : Evidence.NONE,
            (isQuoted ? "a string has double quotes:" : "declare it, or for a string")
                + " write `\""
                + Quoted.clip(string)
                + "\"`",
            use.replace("\"" + string + "\"")));
  }
}
