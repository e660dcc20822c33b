package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.FixJudge;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Resolution.Ambiguity;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Resolution.WrongKind;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.semantic.Diagnosis;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Root;

/** Gathers what could be done about a name that does not resolve, for {@link FixJudge}. */
final class NameAdvice {
  private static final int LONGEST_QUALIFIER = 8;

  /** Adds its proposals to those that the suggesters before it have found. */
  private interface Suggester {
    void suggest(FailedName use, List<Proposal> found);
  }

  /** What the name may mean, wherever it stands. */
  private static final List<Suggester> MEANINGS =
      List.of(ValueFixes::suggest, ImportFixes::suggest, ForeignNames::suggest, UnitFixes::suggest);

  private static final List<Suggester> MISTAKES =
      List.of(
          UnitFixes::asBound,
          DotFixes::qualifier,
          DotFixes::method,
          DotFixes::needlessPrefix,
          DefinitionFixes::suggest,
          PathFixes::suggest,
          SpellingFixes::unquoted,
          SpellingFixes::suggest,
          NameAdvice::otherQualifier);

  private final SuggestionContext context;
  private final SemanticModel model;

  NameAdvice(SuggestionContext context) {
    this.context = context;
    model = context.model;
  }

  Advice forUnknown(Failure failure, NotFound missing) {
    FailedName use = use(failure, missing.segment(), null);
    String known = use.standsAlone() ? Hints.knownCause(use) : null;
    if (known != null) {
      return Advice.of(known);
    }
    Advice advice = advise(use);
    boolean isSafe = advice.fixes().stream().anyMatch(Fix::safe);
    String sibling =
        use.standsAlone() && !isSafe ? context.outside.siblingDeclaring(use.text()) : null;
    return sibling == null ? advice : Advice.of(Hints.inSibling(sibling));
  }

  Advice forWrongKind(Failure failure, WrongKind wrong) {
    return advise(use(failure, wrong.segment(), wrong.element()));
  }

  /** The author hid it on purpose, so to expose it is no fix. */
  Advice forInvisible(Element member) {
    if (context.isEditable(member)) {
      return Advice.of(
          "use a public member, or remove `%s` from its declaration at %s"
              .formatted(member.visibility().keyword(), Proposal.place(member)));
    }
    String owner = member.isStandard() ? "the standard library" : "its project";
    return Advice.of(owner + " does not offer it to other models; use a public member");
  }

  Advice forRedefined(Failure failure, Name segment, Element redefiner) {
    FailedName use = use(failure, segment, null);
    String help = "use " + model.describe(redefiner) + " in its place";
    String name = model.name(redefiner);
    Element found = name == null ? null : model.find(name, use.scope(), Kind.FEATURE);
    if (name == null
        || found == null
        || found == use.holder()
        || !WrittenName.isWritable(name)
        || (found != redefiner && !model.redefines(found, redefiner))) {
      return Advice.of(help);
    }
    // A parameter redefines by its position, which may be the mistake.
    boolean isImplied = !redefiner.isStandard() && redefiner.reference(Link.REDEFINITION) == null;
    Proposal proposal = Proposal.of(Evidence.ONLY_READING, help, use.replace(use.spell(name)));
    return FixJudge.advise(List.of(proposal.doubtedIf(isImplied)), help);
  }

  Advice forAmbiguous(Failure failure, Ambiguity ambiguity) {
    Name segment = ambiguity.segment();
    Element used = model.find(segment.text(), use(failure, segment, null).scope(), Kind.ELEMENT);
    List<Proposal> both = new ArrayList<>();
    if (used != null && segment == failure.reference().first()) {
      both.addAll(qualify(failure, segment, used));
      qualify(failure, segment, ambiguity.rival()).forEach(one -> both.add(one.fartherBy(1)));
    }
    Advice advice = FixJudge.advise(both, "write the qualified name of the one that you mean");
    return new Advice(advice.help() + ", or import only one of them", advice.fixes());
  }

  Advice forHidden(HiddenNames.Hiding hiding) {
    Element by = hiding.by();
    String rename = by.root() == null ? "rename yours" : "rename the one at " + Proposal.place(by);
    if (by.owner() instanceof Root) {
      boolean isElsewhere =
          context.outside.isLooseModels() && by.root() != hiding.at().holder().root();
      return Advice.of(
          isElsewhere
              ? rename
                  + "; if that file is another model, list the models under `sets` in kpar-check.toml"
              : rename);
    }
    Name first = Objects.requireNonNull(hiding.at().reference().first());
    Advice advice =
        FixJudge.advise(qualify(hiding.at(), first, hiding.meant()), "write its qualified name");
    String where =
        hiding.at().holder().is(Kind.IMPORT)
            ? " in the import at " + Proposal.place(hiding.at().holder())
            : "";
    return new Advice(advice.help() + where + ", or " + rename, advice.fixes());
  }

  private List<Proposal> qualify(Failure failure, Name segment, Element member) {
    FailedName use = use(failure, segment, null).withoutQualifier(segment);
    return Naming.qualified(use, member, segment.text()).stream()
        .filter(text -> !use.isAfterDot())
        .map(text -> use.write(Evidence.CONTEXT, text))
        .toList();
  }

  private FailedName use(Failure failure, Name segment, @Nullable Element wrong) {
    if (failure.resolution() instanceof NotFound missing) {
      Scope scope = missing.scope();
      Element type = scope.namespace();
      if (type == null || scope.mode() != Scope.Mode.INHERITED) {
        return FailedName.of(context, failure, segment, scope, wrong);
      }
      // A qualifier, and a flow's end with no dot, are sought outside the type as well.
      boolean isOutward =
          Diagnosis.isOutward(missing) || (type.is(Kind.FLOW_END) && !type.declaresSupertype());
      Element definition =
          wrong != null || type.is(Kind.FLOW_END)
              ? wrong
              : model.find(segment.text(), Scope.outward(type), Kind.CLASSIFIER);
      return FailedName.of(
          context, failure, segment, isOutward ? Scope.outward(type) : scope, definition);
    }
    FailedName use =
        FailedName.of(context, failure, segment, Scope.outward(failure.holder().owner()), wrong);
    return wrong == null || (segment == use.first() && !use.isAfterDot())
        ? use
        : FailedName.of(
            context, failure, segment, new Scope(Scope.Mode.MEMBER, wrong.owner()), wrong);
  }

  private static Advice advise(FailedName use) {
    List<Proposal> found = new ArrayList<>();
    MEANINGS.forEach(suggester -> suggester.suggest(use, found));
    MISTAKES.forEach(suggester -> suggester.suggest(use, found));
    found.removeIf(proposal -> proposal.change().isNone());
    return FixJudge.advise(found, found.isEmpty() ? Hints.of(use) : "");
  }

  /** The last names are right, but not the namespace before them: {@code ISQ::kg}. */
  private static void otherQualifier(FailedName use, List<Proposal> found) {
    // A qualifier that only lacks its import is not in doubt.
    if (use.standsAlone() && found.stream().anyMatch(one -> one.evidence() != Evidence.NONE)) {
      return;
    }
    Element namespace = use.scope().namespace();
    boolean isLibrary = !use.standsAlone() && namespace != null && namespace.isStandard();
    List<Proposal> meanings = new ArrayList<>();
    Name segment = use.name() == use.first() ? use.name().next() : use.name();
    for (int i = 0; i < LONGEST_QUALIFIER && segment != null && meanings.isEmpty(); i++) {
      FailedName alone = use.withoutQualifier(segment);
      if (alone.isAfterDot()) {
        break;
      }
      // The author's own package has no library name, and an unknown one may be a dependency's.
      if (isLibrary || (use.standsAlone() && ForeignNames.soundsStandard(use.text()))) {
        MEANINGS.forEach(suggester -> suggester.suggest(alone, meanings));
      } else if (!use.standsAlone()) {
        meanings.addAll(ImportFixes.inModels(alone, alone.text(), Evidence.CONTEXT));
      }
      segment = segment.next();
    }
    meanings.forEach(
        one ->
            found.add(
                isLibrary
                    ? one.doubtedIf(use.index().declares(use.text()))
                    : one.atMost(Evidence.CONTEXT)));
  }
}
