package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;

/** The name is right, but is declared somewhere out of scope. */
final class ImportFixes {
  /** Authors use these libraries without thinking of them as imports. */
  private static final Pattern EVERYDAY =
      Pattern.compile(
          "ScalarValues|ISQ.*|SI|SIPrefixes|USCustomaryUnits|.*Functions|QuantityCalculations");

  /** Of other libraries, an author would hardly think of a name of these kinds anew. */
  private static final List<Kind> TECHNICAL =
      List.of(
          Kind.PACKAGE, Kind.FUNCTION, Kind.METACLASS, Kind.VIEW_DEFINITION, Kind.RENDERING_USAGE);

  /** Which overload of a library function suits which type of first argument. */
  private static final List<Map.Entry<String, String>> OVERLOADS =
      List.of(
          Map.entry("Quantities::ScalarQuantityValue", "QuantityCalculations"),
          Map.entry("Quantities::ScalarQuantityValue", "SequenceFunctions"),
          Map.entry("VectorValues::VectorValue", "VectorFunctions"),
          Map.entry("Collections::Collection", "CollectionFunctions"),
          Map.entry("ScalarValues::Boolean", "BooleanFunctions"),
          Map.entry("ScalarValues::String", "StringFunctions"),
          Map.entry("ScalarValues::Integer", "IntegerFunctions"));

  /** How close a declaration is to the model that lacks it, the closest first. */
  private enum Closeness {
    /** In a package that the model already uses. */
    USED,
    /** In the same file or project, or in an everyday library. */
    AT_HAND,
    PLAUSIBLE,
    /** Another example among loose models, or a library element with a common word for a name. */
    UNRELATED
  }

  private static final List<String> OF_MANY = List.of("SequenceFunctions", "CollectionFunctions");

  private static final int MEMBERS_COMPARED = 50;

  private ImportFixes() {}

  static void suggest(FailedName use, List<Proposal> found) {
    if (use.standsAlone()) {
      found.addAll(inModels(use, use.text(), Evidence.DECLARED_NAME));
      if (use.purpose() != Purpose.UNIT || !use.followers().isEmpty()) {
        found.addAll(inLibrary(use, use.text(), Evidence.DECLARED_NAME));
      }
    }
  }

  /** Proposes the models' elements of a name, with the evidence that the name was meant. */
  static List<Proposal> inModels(FailedName use, String name, Evidence evidence) {
    List<Element> members = use.index().inModels(name);
    return propose(use, members, name, evidence).stream()
        .map(
            one ->
                one.doubtedIf(
                    members.size() == DeclarationIndex.MOST_NAMESAKES || use.wrong() != null))
        .toList();
  }

  /** The same for the library's, which rank behind. */
  static List<Proposal> inLibrary(FailedName use, String name, Evidence evidence) {
    return propose(use, overloads(use, name), name, evidence).stream()
        .map(one -> one.fartherBy(Rank.LIBRARY))
        .toList();
  }

  private static List<Proposal> propose(
      FailedName use, List<Element> members, String name, Evidence evidence) {
    List<Proposal> proposals = new ArrayList<>();
    for (Element member : members) {
      Element element = use.model().aliased(member);
      // An alias of the same name is no rival to its element.
      if (element == null
          || element == use.wrong()
          || (element != member && members.contains(element))) {
        continue;
      }
      Fit fit = Fit.of(use, member);
      boolean isAsWritten = name.equals(use.text());
      Closeness closeness = closeness(use, member);
      if (fit == Fit.NONE
          || (!isAsWritten && (fit == Fit.LOOSE || closeness == Closeness.UNRELATED))) {
        continue;
      }
      // A feature's name is often a common word, which a type in the model may have as well.
      boolean mayBeNamesake =
          Fit.isVariant(element)
              || (element.is(Kind.FEATURE)
                  && use.purpose() != Purpose.UNIT
                  && (!use.index().features(name).isEmpty()
                      || (closeness != Closeness.USED && !element.isStandard())));
      boolean isGuess = fit == Fit.LOOSE || mayBeNamesake || closeness == Closeness.PLAUSIBLE;
      use.context()
          .naming
          .propose(use, member, name, evidence)
          .map(one -> closeness == Closeness.UNRELATED ? asHint(use, one, member) : one)
          .map(one -> isGuess ? one.atMost(Evidence.KNOWN_MISTAKE).fartherBy(Rank.DOUBTFUL) : one)
          .map(one -> one.fartherBy(closeness.ordinal() + (fit == Fit.LOOSE ? Rank.DOUBTFUL : 0)))
          .ifPresent(proposals::add);
    }
    return proposals;
  }

  private static Proposal asHint(FailedName use, Proposal proposal, Element member) {
    String which =
        member.isStandard()
            ? "the standard library's " + member.kind().noun()
            : "the one at " + Proposal.place(member);
    return Proposal.of(
        Evidence.NONE,
        Hints.declare(use) + "; only if you mean " + which + ", " + proposal.description(),
        proposal.change());
  }

  private static Closeness closeness(FailedName use, Element member) {
    SuggestionContext context = use.context();
    Element top = member;
    while (top.owner() != null && !(top.owner() instanceof Root)) {
      top = top.owner();
    }
    String name = String.valueOf(top.name());
    boolean isUsed =
        context.declarations.usedAround(use.root()).contains(name)
            && !use.first().text().equals(name)
            && (top.isStandard()
                || use.model().find(name, Scope.outward(use.root()), Kind.NAMESPACE) == top);
    Root file = member.root();
    if (isUsed) {
      return Closeness.USED;
    } else if (file == use.root()) {
      return Closeness.AT_HAND;
    } else if (file == null || member.isStandard()) {
      if (EVERYDAY.matcher(name).matches()) {
        return Closeness.AT_HAND;
      }
      return TECHNICAL.stream().anyMatch(member::is)
              || Similarity.words(use.text()).size() > 1
              || !use.followers().isEmpty()
              || (name.matches("Time|Collections|VectorValues") && member.is(Kind.DATA_TYPE))
          ? Closeness.PLAUSIBLE
          : Closeness.UNRELATED;
    } else if (!context.isEditable(member)) {
      return Closeness.PLAUSIBLE;
    } else if (!context.outside.isLooseModels()) {
      return Closeness.AT_HAND;
    }
    // Two files that declare the same names are two versions of an example.
    boolean isAlternative =
        Objects.requireNonNull(member.owner()).members().stream()
            .limit(MEMBERS_COMPARED)
            .flatMap(other -> use.index().inModels(String.valueOf(other.name())).stream())
            .anyMatch(namesake -> namesake.root() == use.root());
    return !isAlternative
            && DeclarationIndex.folder(use.root()).startsWith(DeclarationIndex.folder(file))
        ? Closeness.PLAUSIBLE
        : Closeness.UNRELATED;
  }

  /** A string is one value, so its size as a sequence is always 1. */
  static boolean isString(FailedName use, Element value) {
    return value.multiplicity() == null && use.model().specializes(value, "ScalarValues::String");
  }

  /** The library's members of a name, with only the best of the functions among them. */
  static List<Element> overloads(FailedName use, String name) {
    List<Element> members = use.index().inLibrary(name);
    Expression call = use.purpose() == Purpose.FUNCTION ? use.expression(0) : null;
    Element argument =
        call == null || call.operands().isEmpty()
            ? null
            : use.model().result(use.holder(), call.operand(0));
    if (argument != null && isString(use, argument)) {
      members.removeIf(member -> OF_MANY.contains(Naming.path(use.model(), member).get(0)));
    }
    List<Element> functions = members.stream().filter(one -> one.is(Kind.FUNCTION)).toList();
    // The numerical functions take every argument that their namesakes take.
    List<String> order = new ArrayList<>(List.of("NumericalFunctions"));
    for (Map.Entry<String, String> row : OVERLOADS) {
      if (argument != null && use.model().specializes(argument, row.getKey())) {
        order.add(row.getValue());
      }
    }
    order.addAll(List.of("SequenceFunctions", "RealFunctions", "BaseFunctions"));
    for (String library : order) {
      for (Element function : functions) {
        if (library.equals(Objects.requireNonNull(function.owner()).name())) {
          members.removeIf(member -> member != function && functions.contains(member));
          return members;
        }
      }
    }
    return members;
  }
}
