package org.kparcheck.language.advice.names;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.language.advice.DefKeyword;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Keyword;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.advice.names.FailedName.Purpose;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;
import org.kparcheck.text.Quoted;

/** A definition stands where a usage is needed, or the other way round, or one is missing. */
final class DefinitionFixes {

  private static final Set<String> SPECIALIZING =
      Set.of(":>", "specializes", "subsets", ":>>", "redefines", "::>", "references");

  private DefinitionFixes() {}

  static void suggest(FailedName use, List<Proposal> found) {
    Element wrong = use.wrong();
    String operator = use.source().text(use.operator());
    if (wrong == null) {
      declareSignal(use, found);

    } else if (wrong.is(Kind.FEATURE)) {
      if (use.purpose() == Purpose.SUPERTYPE || use.reference().isConjugated()) {
        boolean isLikely = DefKeyword.isNamedAsDefinition(wrong);
        addDef(use, wrong, isLikely ? Evidence.KNOWN_MISTAKE : Evidence.NONE, found);
      }

    } else if (!wrong.is(Kind.CLASSIFIER) || use.reference().isConjugated()) {
      return;
    } else if (SPECIALIZING.contains(operator)) {
      asType(use, wrong, operator, found);
    } else if (operator.equals("send") && use.followers().isEmpty() && !wrong.is(Kind.FUNCTION)) {
      String instance = "new " + written(use) + "()";
      found.add(
          use.withoutQualifier(use.name()).write(Evidence.KNOWN_MISTAKE, instance).fartherBy(1));
    } else {
      declareInPlace(use, wrong, operator, found);
      usageInsteadOf(use, wrong, found);
    }
  }

  /**
   * {@code part car :> Vehicle} needs a {@code :}, and {@code part Car :> Vehicle} a {@code def}.
   */
  private static void asType(
      FailedName use, Element definition, String operator, List<Proposal> found) {
    Element holder = use.holder();
    if (!isMeantAsType(use) || use.reference().isChain()) {
      return;
    }
    Keyword keyword = Keyword.of(holder);
    boolean isSubsetting = use.reference().link() == Link.SUBSETTING;
    if (isSubsetting && mayBeDefinition(use)) {
      boolean isLikely = use.index().isNamedAsType(holder.name()) || holder.owningType() == null;
      addDef(use, holder, isLikely ? Evidence.KNOWN_MISTAKE : Evidence.CONTEXT, found);
    }
    found.add(
        Proposal.of(
                mayBeDefinition(use) ? Evidence.KNOWN_MISTAKE : Evidence.DECLARED_NAME,
                "write `:` in place of `" + operator + "`, to make it the type",
                Change.replace(use.source(), use.operator(), ":"))
            .fartherBy(1)
            .doubtedIf(
                !isSubsetting
                    || holder.references().size() > 1
                    || (keyword != null && !definition.is(keyword.type()))));
  }

  /** Whether a definition follows the name of a feature that has no type, or follows {@code :>}. */
  static boolean isMeantAsType(FailedName use) {
    Element holder = use.holder();
    return use.purpose() == Purpose.FEATURE
        && use.name().next() == null
        && (use.reference().link() == Link.SUBSETTING
            || (holder.isNamed()
                && !holder.has(Flag.END)
                && holder.reference(Link.TYPING) == null));
  }

  private static boolean mayBeDefinition(FailedName use) {
    return DefKeyword.isNamedAsDefinition(use.holder())
        || use.index().isNamedAsType(use.holder().name());
  }

  /** {@code perform Brew;} becomes {@code perform action : Brew;}. */
  private static void declareInPlace(
      FailedName use, Element definition, String operator, List<Proposal> found) {
    String kind = WordTable.DECLARING.meaning(operator);
    Keyword keyword = Keyword.of(use.holder());
    Keyword own = Keyword.of(definition);
    if (operator.equals("variant") && own != null && WrittenName.isWritable(use.text())) {
      kind = own.text() + " " + use.spell(ForeignNames.uncapitalized(use.text()));
    }
    if (kind != null
        && use.name().next() == null
        && (keyword == null || definition.is(keyword.type()))) {
      found.add(
          Proposal.of(
                  Evidence.KNOWN_MISTAKE,
                  "declare a usage of it in place: `%s %s : %s`"
                      .formatted(operator, kind, Quoted.clip(written(use))),
                  Change.insert(use.source(), use.first().start(), kind + " : "))
              .fartherBy(2));
    }
  }

  /** Where no usage of a definition is in reach, it becomes one, or gets one. */
  private static void usageInsteadOf(FailedName use, Element definition, List<Proposal> found) {
    Keyword keyword = Keyword.of(definition);
    Element owner = definition.owner();
    if (keyword == null
        || owner == null
        || definition.is(Kind.DATA_TYPE)
        || use.name() != use.first()
        || (definition.root() == use.root() && definition.span().contains(use.start()))) {
      return;
    }
    String name = ForeignNames.uncapitalized(use.text());
    boolean isUnused = !use.index().isNamedAsType(definition.name());
    boolean isFree =
        isTraced(use)
            ? use.model().find(name, Scope.outward(enclosingBody(use)), Kind.ELEMENT) == null
            : isUnused && !use.index().declares(name);
    if (owner.is(Kind.TYPE) || name.equals(use.text())) {
      if (isUnused && use.context().isEditable(definition)) {
        found.add(DefKeyword.remove(use.model(), definition).fartherBy(1));
      }
    } else if ((use.purpose() == Purpose.FEATURE || use.holder().role() == Role.SUBJECT)
        && use.standsAlone()
        && WrittenName.isWritable(name)
        && use.source().language() == Language.SYSML
        && isFree) {
      String usage =
          "%s %s : %s;".formatted(keyword.text(), use.spell(name), use.spell(use.text()));
      Element body = enclosingBody(use);
      Change added =
          body == owner
              ? MemberEdits.addAfter(definition, usage)
              : MemberEdits.addAtTop(body, usage);
      String description =
          "add `%s` to %s, and write `%s`"
              .formatted(usage, use.model().describe(body), use.spell(name));
      found.add(
          Proposal.of(Evidence.CONTEXT, description, added.and(use.replace(use.spell(name))))
              .fartherBy(Rank.LAST_RESORT));
    }
  }

  /**
   * Whether the name is an end of an allocation, or what satisfies a requirement. SysML v1 relates
   * the definitions there, so the author means no usage in particular.
   */
  static boolean isTraced(FailedName use) {
    Element owner = use.holder().owner();
    return use.isSimple()
        && (use.holder().has(Flag.END) || use.holder().role() == Role.SUBJECT)
        && owner != null
        && (owner.is(Kind.ALLOCATION_USAGE) || owner.is(Kind.SATISFY_REQUIREMENT_USAGE));
  }

  private static Element enclosingBody(FailedName use) {
    Element at = use.holder();
    for (TextSpan body = null;
        !(at instanceof Root) && (body == null || !body.contains(use.start()));
        body = Spans.of(at).body()) {
      at = Objects.requireNonNull(at.owner());
    }
    return at;
  }

  private static void addDef(
      FailedName use, Element usage, Evidence evidence, List<Proposal> found) {
    if (use.context().isEditable(usage) && usage.name() != null) {
      found.addAll(DefKeyword.add(use.model(), usage, evidence));
    }
  }

  /** A signal needs no more than a name, so some authors declare none. */
  private static void declareSignal(FailedName use, List<Proposal> found) {
    Element owner = use.holder().owner();
    if (use.purpose() == Purpose.TYPE
        && use.isSimple()
        && owner != null
        && owner.is(Kind.ACCEPT_ACTION_USAGE)
        && use.expressions().isEmpty()
        && WrittenName.isWritable(use.text())
        && !use.index().declares(use.text())
        && !use.index().declaresSignals()) {
      String signal = "item def " + use.spell(use.text()) + ";";
      Change change = MemberEdits.addAtTop(Naming.home(use), signal);
      found.add(
          Proposal.of(Evidence.CONTEXT, "declare the signal: " + Naming.adding(use, signal), change)
              .fartherBy(Rank.LAST_RESORT));
    }
  }

  private static String written(FailedName use) {
    return use.source().text(use.first().start(), use.name().end());
  }
}
