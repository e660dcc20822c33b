package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.advice.names.Similarity.Near;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;

/** The name is misspelt, or in another case. */
final class SpellingFixes {
  private static final int MOST_TRIED = 40;

  private static final int LONGEST_NAME = 100;
  private static final Pattern HYPHENATED = Pattern.compile("\\w+(-\\w+)+");

  private SpellingFixes() {}

  static void suggest(FailedName use, List<Proposal> found) {
    boolean isSettled = found.stream().anyMatch(one -> one.evidence().isConclusive());
    // Only a name in another case could rival that, and those are found without a bounded search.
    List<Near> names =
        isSettled
            ? use.index().inOtherCase(use.text()).stream()
                .map(name -> new Near(name, Evidence.SAME_MEANING, 0))
                .toList()
            : near(use);
    int before = found.size();
    names.forEach(near -> respell(use, near, found));
    if (isSettled
        && found.size() > before
        && found.get(before).evidence() == Evidence.SAME_MEANING) {
      // The author's own `Max` in scope is likelier than an import of the library's `max`.
      Proposal own = found.get(before);
      found.add(
          Proposal.of(Evidence.DECLARED_NAME, own.description(), own.change())
              .fartherBy(2)
              .doubtedIf(true));
    }
    boolean isSymbol = use.text().length() <= (use.purpose() == Purpose.UNIT ? 3 : 2);
    if (found.size() > before || isSettled || isSymbol || !use.standsAlone()) {
      return;
    }
    for (Near near : names) {
      List<Proposal> elsewhere =
          new ArrayList<>(ImportFixes.inModels(use, near.name(), near.evidence()));
      if (use.purpose() != Purpose.UNIT && isPlausibleInLibrary(use, near)) {
        elsewhere.addAll(ImportFixes.inLibrary(use, near.name(), near.evidence()));
      }
      elsewhere.forEach(one -> found.add(one.doubtedIf(true).fartherBy(near.distance() + 1)));
    }
  }

  /** Without its quotes, the declared name {@code 'steam-wand'} reads as a subtraction. */
  static void unquoted(FailedName use, List<Proposal> found) {
    int end = Math.min(use.source().utf8().length, use.start() + LONGEST_NAME);
    Matcher name = HYPHENATED.matcher(use.source().text(use.start(), end));
    if (name.lookingAt() && use.model().find(name.group(), use.scope(), Kind.FEATURE) != null) {
      String quoted = use.spell(name.group());
      Change change = Change.replace(use.source(), use.start(), use.start() + name.end(), quoted);
      found.add(Proposal.of(Evidence.DECLARED_NAME, "quote the name: `" + quoted + "`", change));
    }
  }

  /** The like names of the models, of the library's packages and of the use's own namespace. */
  private static List<Near> near(FailedName use) {
    SuggestionContext context = use.context();
    Similarity written = new Similarity(use.text());
    List<Near> near =
        new ArrayList<>(
            context.nearNames.computeIfAbsent(use.text(), absent -> search(use, written)));
    // The index has neither the members of the library's types nor names that are only inherited.
    Element namespace = use.scope().namespace();
    if (namespace != null && namespace.is(Kind.TYPE)) {
      Stream.concat(
              context.allFeaturesOf(namespace).stream(),
              namespace.isStandard() ? namespace.members().stream() : Stream.empty())
          .filter(member -> member.isStandard() || !member.isNamed())
          .flatMap(member -> Stream.ofNullable(use.model().name(member)))
          .flatMap(name -> Stream.ofNullable(written.to(name)))
          .forEach(near::add);
    }
    return near;
  }

  /** Names with the same key are found even after the allowance is spent: they may be rivals. */
  private static List<Near> search(FailedName use, Similarity written) {
    Map<String, List<String>> names = use.index().namesComparableTo(use.text());
    boolean canSearch = use.context().afford(names.size() * (1 + use.text().length() / 32));
    List<Near> near = new ArrayList<>();
    for (String key : canSearch ? names.keySet() : Set.of(Similarity.key(use.text()))) {
      for (String name : names.getOrDefault(key, List.of())) {
        Optional.ofNullable(written.to(name, key)).ifPresent(near::add);
      }
    }
    return near.stream()
        .sorted(
            Comparator.comparing(Near::evidence)
                .thenComparingInt(Near::distance)
                .thenComparing(Near::name))
        .limit(MOST_TRIED)
        .toList();
  }

  /** Proposes a like name that resolves in the use's place as it is. */
  private static void respell(FailedName use, Near near, List<Proposal> found) {
    boolean skipsOtherKinds = use.expressions().isEmpty() && use.name().next() == null;
    Kind kind = skipsOtherKinds ? use.reference().link().target() : Kind.ELEMENT;
    Element element = use.model().find(near.name(), use.scope(), kind);
    if (element == null
        || !WrittenName.isWritable(near.name())
        || !isPlausible(use, element, near)) {
      return;
    }
    Fit fit = Fit.of(use, element);
    boolean isOtherCase = near.name().equalsIgnoreCase(use.text());
    // In a symbol the case is seldom a slip: `dt` and `dT` are a time and a temperature.
    if ((fit != Fit.EXACT && !(fit == Fit.LOOSE && isOtherCase && use.followers().isEmpty()))
        || (use.text().length() <= 2 && use.standsAlone() && use.purpose() != Purpose.FEATURE)) {
      return;
    }
    // By itself, a feature's name may stand for one that the author forgot to declare.
    boolean isCertain =
        isOtherCase
            && near.name().length() > 2
            && use.wrong() == null
            && !(use.standsAlone() && element.is(Kind.FEATURE) && !element.is(Kind.STEP));
    String text = use.spell(near.name());
    found.add(
        Proposal.of(near.evidence(), "did you mean `" + text + "`?", use.replace(text))
            .atMost(fit == Fit.LOOSE ? Evidence.CONTEXT : near.evidence())
            .atMost(use.isWrittenNearby(text) ? Evidence.NONE : near.evidence())
            .fartherBy(near.distance() + (element.isStandard() ? 1 : 0))
            .doubtedIf(!isCertain));
  }

  private static boolean isPlausible(FailedName use, Element element, Near near) {
    if (Fit.isUnit(use.model(), element) || use.purpose() == Purpose.UNIT) {
      // In the symbol of a unit every letter counts, and so does its case.
      return Math.min(near.name().length(), use.text().length()) > 3
          && Name.isBasic(near.name())
          && near.distance() <= 1
          && UnitFixes.fitsQuantity(use, element);
    }
    // A redefinition means an inherited feature, though it also finds those further out.
    Element type = use.scope().namespace();
    if (use.scope().mode() == Scope.Mode.INHERITED
        && type != null
        && use.model().member(type, near.name(), Kind.FEATURE) == null
        && !near.name().equalsIgnoreCase(use.text())) {
      return false;
    }
    return !element.isStandard() || isPlausibleInLibrary(use, near);
  }

  /** The library has thousands of names, so a short word is near one of them by chance. */
  private static boolean isPlausibleInLibrary(FailedName use, Near near) {
    int length = near.name().length();
    return near.evidence() == Evidence.SAME_MEANING
        || (length >= 10 && use.text().length() >= 8)
        || (near.distance() == 1
            && length > (use.purpose() == Purpose.ELEMENT ? 5 : 3)
            && use.text().regionMatches(true, 0, near.name(), 0, 1));
  }
}
