package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.lookup.Resolution.Ambiguity;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Resolution.WrongKind;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Root;

/** Gathers what could be done about a name that does not resolve, and decides what is safe. */
final class NameAdvice {
  private static final int MOST_FIXES = 3;
  private static final int LONGEST_QUALIFIER = 8;

  private final SuggestionContext context;
  private final SemanticModel model;
  private final Outside outside;
  private final ImportFixes imports;
  private final MissingImports missingImports;
  private final ForeignNames foreign;
  private final UnitFixes units;
  private final ValueFixes values;
  private final DotFixes dots;
  private final DefinitionFixes definitions;
  private final RedefinitionFixes redefinitions;
  private final PathFixes paths;
  private final SpellingFixes spelling;

  NameAdvice(SemanticModel model, List<Root> own, Outside outside) {
    this.model = model;
    this.outside = outside;
    context = SuggestionContext.of(model, own);
    missingImports = new MissingImports(context);
    imports = new ImportFixes(context, missingImports);
    foreign = new ForeignNames(context);
    units = new UnitFixes(context);
    values = new ValueFixes(context);
    dots = new DotFixes(context);
    definitions = new DefinitionFixes(context);
    redefinitions = new RedefinitionFixes(context);
    paths = new PathFixes(context);
    spelling = new SpellingFixes(context);
  }

  Advice forUnknown(Failure failure, NotFound missing) {
    Use use = use(failure, missing.segment(), null);
    String fromProject = use.standsAlone() ? outside.adviceFor(use.text()) : null;
    if (fromProject != null) {
      return Advice.of(fromProject);
    }
    Element failed =
        use.standsAlone() && !use.holder().is(Kind.IMPORT) ? imports.failedImport(use) : null;
    return failed == null ? advise(use) : Advice.of("correct its import at " + Texts.place(failed));
  }

  Advice forWrongKind(Failure failure, WrongKind wrong) {
    return advise(use(failure, wrong.segment(), wrong.element()));
  }

  Advice forInvisible(Element member) {
    Texts texts = context.texts();
    if (!texts.isEditable(member)) {
      return Advice.of(
          (member.isStandard() ? "the standard library" : "its project")
              + " does not offer it to other models; use a public member");
    }
    Tokens tokens = texts.of(member);
    int first = tokens.memberStart(tokens.indexAt(member.start()));
    String help =
        "remove `%s` from its declaration at %s, or use a public member"
            .formatted(member.visibility().keyword(), Texts.place(member));
    return tokens.kind(first).isVisibility()
        ? rank(List.of(Suggestion.guess(help, Cost.REDECLARED, Texts.remove(tokens, first))), help)
        : Advice.of(help);
  }

  Advice forRedefined(Failure failure, Name segment, Element redefiner) {
    Use use = use(failure, segment, null);
    String help = "use " + model.describe(redefiner) + " in its place";
    String name = model.name(redefiner);
    Element found = name == null ? null : model.find(name, use.scope(), Kind.FEATURE);
    if (name == null
        || found == null
        || found == use.holder()
        || !Naming.isWritable(name)
        || (found != redefiner && !model.redefines(found, redefiner))) {
      return Advice.of(help);
    }
    Edit edit = use.replace(Naming.spell(name, use));
    // A parameter redefines by its position, which may be the mistake.
    boolean isCertain = redefiner.isStandard() || redefiner.reference(Link.REDEFINITION) != null;
    return rank(List.of(Suggestion.guess(help, Cost.EVIDENT, edit).certainIf(isCertain)), help);
  }

  Advice forFiltered(Failure failure, Name segment, Element member) {
    return rank(
        qualify(failure, segment, member, ", or give it the metadata that the filter asks for"),
        "write its qualified name, or give it the metadata that the filter asks for");
  }

  Advice forAmbiguous(Failure failure, Ambiguity ambiguity) {
    Name segment = ambiguity.segment();
    Element used =
        segment == failure.reference().first()
            ? model.find(segment.text(), use(failure, segment, null).scope(), Kind.ELEMENT)
            : null;
    List<Suggestion> both = new ArrayList<>();
    if (used != null) {
      both.addAll(qualify(failure, segment, used, ", or the other's qualified name"));
      both.addAll(qualify(failure, segment, ambiguity.rival(), ""));
    }
    return rank(both, "write the qualified name of the one that you mean");
  }

  private List<Suggestion> qualify(Failure failure, Name segment, Element member, String orElse) {
    Use use = use(failure, segment, null).withoutQualifier(segment);
    return context.naming().qualified(use, member, segment.text()).stream()
        .filter(text -> !isAfterDot(use))
        .map(
            text ->
                Suggestion.guess(
                    "write `" + text + "`" + orElse, Cost.SAME_NAME, use.replace(text)))
        .toList();
  }

  private Use use(Failure failure, Name segment, @Nullable Element wrong) {
    Element holder = failure.holder();
    if (failure.resolution() instanceof NotFound missing) {
      Scope scope = missing.scope();
      Element type = scope.namespace();
      if (type == null || scope.mode() != Scope.Mode.INHERITED) {
        return Use.of(model, failure, segment, scope, wrong);
      }
      // A qualifier, and a flow's end with no dot, are sought outside the type as well.
      boolean isOutward =
          Diagnosis.isOutward(missing) || (type.is(Kind.FLOW_END) && !type.declaresSupertype());
      Element definition =
          wrong != null || type.is(Kind.FLOW_END)
              ? wrong
              : model.find(segment.text(), Scope.outward(type), Kind.CLASSIFIER);
      return Use.of(model, failure, segment, isOutward ? Scope.outward(type) : scope, definition);
    }
    Use use = Use.of(model, failure, segment, Scope.outward(holder.owner()), wrong);
    return wrong == null || (segment == use.first() && !isAfterDot(use))
        ? use
        : Use.of(model, failure, segment, new Scope(Scope.Mode.MEMBER, wrong.owner()), wrong);
  }

  private static boolean isAfterDot(Use use) {
    Expression expression = use.expression(0);
    if (expression != null && expression.form() == Form.CHAIN) {
      return true;
    }
    for (Name at = use.first(); at != use.name(); ) {
      at = Objects.requireNonNull(at.next());
      if (at.followsDot()) {
        return true;
      }
    }
    return use.name().followsDot();
  }

  private Advice advise(Use use) {
    List<Suggestion> all = new ArrayList<>(units.asBound(use).stream().toList());
    all.addAll(dots.suggest(use));
    all.addAll(definitions.suggest(use));
    all.addAll(redefinitions.suggest(use));
    if (use.standsAlone()) {
      all.addAll(meanings(use));
    }
    // The searches cost far more than the tables, and can find no rival to what is evident.
    if (lowestCost(all) > Cost.WELL_KNOWN) {
      all.addAll(paths.suggest(use));
      all.addAll(spelling.inScope(use));
      // A qualifier that only lacks its import is not in doubt.
      if (!use.standsAlone() || lowestCost(all) >= Cost.OTHER_CASE) {
        all.addAll(otherQualifier(use));
      }
      if (use.standsAlone() && lowestCost(all) > Cost.OTHER_CASE) {
        all.addAll(spelling.elsewhere(use));
      }
    }
    if (all.isEmpty()) {
      all.addAll(missingImports.suggest(use));
    }
    return all.isEmpty() ? Advice.of(Hints.of(context, use)) : rank(all, "");
  }

  private List<Suggestion> meanings(Use use) {
    return Stream.of(
            values.suggest(use), imports.suggest(use), foreign.suggest(use), units.suggest(use))
        .flatMap(List::stream)
        .toList();
  }

  /** The last names are right, but not the namespace before them: {@code ISQ::kg}. */
  private List<Suggestion> otherQualifier(Use use) {
    List<Suggestion> all = new ArrayList<>();
    Element namespace = use.scope().namespace();
    // A qualifier that is unknown, or the author's own, may be right and lack the member.
    boolean isLibrary = !use.standsAlone() && namespace != null && namespace.isStandard();
    Name segment = use.name() == use.first() ? use.name().next() : use.name();
    for (int i = 0; i < LONGEST_QUALIFIER && segment != null && all.isEmpty(); i++) {
      Use alone = use.withoutQualifier(segment);
      if (isAfterDot(alone)) {
        break;
      }
      for (Suggestion found : meanings(alone)) {
        int cost = found.cost() + (isLibrary ? 0 : Cost.SAFE_LEAD);
        all.add(
            new Suggestion(
                found.description(), cost, isLibrary && found.isCertain(), found.edits()));
      }
      segment = segment.next();
    }
    return all;
  }

  private static int lowestCost(List<Suggestion> suggestions) {
    return suggestions.stream().mapToInt(Suggestion::cost).min().orElse(Integer.MAX_VALUE);
  }

  /** Only the best can be safe, and only with a clear lead. */
  private static Advice rank(List<Suggestion> suggestions, String fallback) {
    Set<List<Edit>> seen = new HashSet<>();
    List<Suggestion> ranked =
        suggestions.stream()
            .sorted(Comparator.comparingInt(Suggestion::cost))
            .filter(suggestion -> seen.add(suggestion.edits()))
            .limit(MOST_FIXES)
            .toList();
    List<Fix> fixes = new ArrayList<>();
    for (Suggestion suggestion : ranked) {
      boolean isSafe =
          fixes.isEmpty()
              && suggestion.isCertain()
              && (ranked.size() == 1 || ranked.get(1).cost() >= suggestion.cost() + Cost.SAFE_LEAD);
      fixes.add(new Fix(suggestion.description(), isSafe, suggestion.edits()));
    }
    return Advice.of(fixes, fallback);
  }
}
