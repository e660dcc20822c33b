package org.kparcheck.language.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiElement.Origin;
import org.kparcheck.language.api.NameComparison.Kept;
import org.kparcheck.language.api.NameComparison.Single;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Visibility;

/** The changes of single names: removed, renamed, moved, hidden, less visible, added. */
final class NameRules {
  private static final String CANNOT_NAME = "users can no longer name it";

  private final Counterparts counterparts;

  /** The declarations whose change was reported. Many namespaces can inherit one of them. */
  private final Map<ChangeType, Set<Element>> reported = new EnumMap<>(ChangeType.class);

  private final List<Difference> differences;

  NameRules(Counterparts counterparts, List<Difference> differences) {
    this.counterparts = counterparts;
    this.differences = differences;
  }

  void lost(ElementPair pair, List<Single> names) {
    List<Single> reExported = new ArrayList<>();
    List<Single> nested = new ArrayList<>();
    for (Single name : names) {
      ApiMember member = name.member();
      boolean isHome = member.isOwning() && member.namespace().equals(pair.before());
      if (isHome ? redefinesLostFeature(pair, name) : hasItsOwnFinding(pair, member)) {
        continue;
      }
      if (member.isImported()) {
        reExported.add(name);
      } else if (isHome && pair.isDeclaredElsewhere()) {
        nested.add(name);
      } else {
        lost(pair, name.name(), member);
      }
    }
    reExported.removeIf(
        name ->
            !name.member().namespace().equals(pair.before())
                && pair.isCompared(name.member().namespace()));
    if (!reExported.isEmpty()) {
      differences.add(pair.difference(notReExported(reExported)));
    }
    if (!nested.isEmpty()) {
      differences.add(
          pair.difference(
              new RuleOutcome(
                  ChangeType.REMOVED,
                  "is only inherited now",
                  "users can no longer name its " + NameComparison.list(nested),
                  "put the redefinition back")));
    }
  }

  /** Whether a feature lost its name together with the one that it redefines. */
  private boolean redefinesLostFeature(ElementPair pair, Single name) {
    ApiElement feature = name.member().element();
    return feature.is(Kind.FEATURE)
        && pair.lookup().supertypes(feature).stream()
            .anyMatch(
                general ->
                    !general.equals(feature)
                        && Objects.equals(general.name(), feature.name())
                        && counterparts.isDisplacedItself(general)
                        && !pair.lookup().supertypes(general).contains(feature));
  }

  /** Whether an alias, import or subtype lost an element because of a change at its declaration. */
  private boolean hasItsOwnFinding(ElementPair pair, ApiMember member) {
    ApiElement old = member.element();
    ApiElement now =
        member.isImported() && old.isPublic() && counterparts.isPaired(old)
            ? counterparts.of(old)
            : null;
    return counterparts.isDisplaced(old)
        || (now != null && MetadataRules.removed(pair.inner("", old, now)) != null);
  }

  static RuleOutcome notReExported(List<Single> names) {
    return new RuleOutcome(
        ChangeType.NOT_RE_EXPORTED,
        "no longer re-exports " + NameComparison.list(names),
        "users can no longer name " + (names.size() == 1 ? "it" : "them") + " there",
        "keep a `public import` that brings " + (names.size() == 1 ? "it" : "them"));
  }

  private void lost(ElementPair pair, String name, ApiMember old) {
    boolean isRenamed = counterparts.isDisplaced(old.element()) && old.declaration().isNamed();
    for (ApiElement provider : pair.lookup().providers(pair.after())) {
      ApiNames names = provider.details().names();
      List<ApiMember> invisible = names.members().getOrDefault(name, List.of());
      ApiElement redefinition = names.hidden().get(name);
      boolean isSameNamespace =
          provider.equals(pair.after()) || counterparts.areSame(old.namespace(), provider);
      if (!invisible.isEmpty()
          && !invisible.get(0).isVisible()
          && (isSameNamespace || redefinition != null)) {
        addOnce(pair, name, invisible.get(0), lessVisible(invisible.get(0)));
        return;
      } else if (redefinition != null && !isRenamed && !provider.isStandard()) {
        addOnce(pair, name, redefinition, redefinition.declaration(), hidden(redefinition));
        return;
      }
    }
    boolean isInherited =
        !old.namespace().equals(pair.before()) && pair.isCompared(old.namespace());
    if (!isInherited && isFirst(ChangeType.REMOVED, old.declaration())) {
      differences.add(removed(pair, name, old));
    }
  }

  private static RuleOutcome hidden(ApiElement redefinition) {
    return new RuleOutcome(
        ChangeType.HIDDEN,
        "is hidden by the redefinition " + redefinition.quoted(),
        CANNOT_NAME + " there",
        "give the redefinition the same name");
  }

  private static RuleOutcome lessVisible(ApiMember now) {
    return new RuleOutcome(
        ChangeType.LESS_VISIBLE,
        "was made " + now.declaration().visibility().keyword(),
        now.isVisible() ? "only subtypes can still name it" : CANNOT_NAME,
        "keep it as visible as it was");
  }

  private Difference removed(ElementPair pair, String name, ApiMember old) {
    ApiElement now = counterparts.of(old.element());
    String path = pair.pathTo(name);
    if (old.namespace().origin() == Origin.DEPENDENCY) {
      return new RuleOutcome(
              ChangeType.REMOVED,
              "was removed from a dependency",
              CANNOT_NAME,
              "depend on a version that has it")
          .at(path, pair.place());
    } else if (now == null
        || now.name() == null
        || !now.isPublic()
        || now.origin() != Origin.LIBRARY) {
      return new RuleOutcome(ChangeType.REMOVED, "was removed", CANNOT_NAME, "put it back")
          .at(path, pair.place());
    }
    boolean isSibling = pair.after().equals(now.owner());
    String detail = "was removed as a second name of " + now.quoted();
    if (old.isOwning() && name.equals(old.element().name())) {
      detail =
          isSibling
              ? "seems to be renamed to " + now.quoted()
              : "seems to have moved to `" + now.qualifiedName() + "`";
    }
    AliasRemedy alias = AliasRemedy.of(pair.after(), name, now);
    String remedy = alias == null ? "keep the old name" : alias.description();
    return new RuleOutcome(
            ChangeType.REMOVED, detail, "users can no longer use the old name", remedy)
        .at(path, now.declaration(), alias == null ? Change.NONE : alias.edit());
  }

  void kept(ElementPair pair, Kept name) {
    RuleOutcome outcome = changeOf(pair, name);
    if (outcome != null) {
      addOnce(pair, name.name(), name.after(), outcome);
    }
  }

  private static @Nullable RuleOutcome changeOf(ElementPair pair, Kept name) {
    ApiMember old = name.before();
    ApiMember now = name.after();
    if (old.visibility() == Visibility.PUBLIC && now.visibility() == Visibility.PROTECTED) {
      return lessVisible(now);
    } else if (old.visibility() == Visibility.PROTECTED && now.visibility() == Visibility.PUBLIC) {
      return RuleOutcome.of(ChangeType.RELAXED, "was made public");
    } else if (isNoLongerConjugable(name)) {
      return new RuleOutcome(
          ChangeType.NOT_CONJUGABLE,
          "is now only a second name of the port definition " + now.element().quoted(),
          "users can no longer write `~" + Name.spell(name.name()) + "`",
          "keep the old name, and make the new one the alias");
    } else if (pair.before().owner() == null
        && isDeclaredName(name.name(), old)
        && !isDeclaredName(name.name(), now)) {
      return new RuleOutcome(
          ChangeType.TOP_LEVEL_ALIAS,
          "is now only a second name of " + now.element().quoted(),
          "the reference implementation no longer finds it from a user's file",
          "keep the old name");
    } else if (isNoLongerAFeature(pair, old, now)) {
      return new RuleOutcome(
          ChangeType.OUT_OF_REACH,
          "is no longer a feature of " + pair.after().quoted() + ", but of another type",
          "users can no longer redefine it or name it after a dot",
          "declare it there, or inherit it");
    }
    return null;
  }

  private static boolean isDeclaredName(String name, ApiMember member) {
    return member.isOwning() && name.equals(member.element().name());
  }

  /** {@code ~Plug} is looked up by the definition's declared name (SysML 8.2.2.12). */
  private static boolean isNoLongerConjugable(Kept name) {
    ApiElement now = name.after().element();
    return now.is(Kind.PORT_DEFINITION)
        && name.before().element().is(Kind.PORT_DEFINITION)
        && name.name().equals(name.before().element().declaration().name())
        && !name.name().equals(now.declaration().name());
  }

  private static boolean isNoLongerAFeature(ElementPair pair, ApiMember old, ApiMember now) {
    boolean isDeclaredHere = now.isOwning() && now.namespace().equals(pair.after());
    return !isDeclaredHere
        && !now.element().isStandard()
        && old.element().has(Trait.FEATURED)
        && now.element().has(Trait.FEATURED)
        && old.element().declaration().role().isFeatureMembership()
        && pair.lookup().supertypes(pair.before()).contains(old.element().owner())
        && !pair.lookup().supertypes(pair.after()).contains(now.element().owner());
  }

  void gained(ElementPair pair, List<Single> names) {
    List<Single> reExported = new ArrayList<>();
    for (Single name : names) {
      ApiMember now = name.member();
      boolean isOwn = now.namespace().equals(pair.after());
      boolean wasHidden = pair.before().details().names().hidden().containsKey(name.name());
      if (now.isImported() && isOwn) {
        reExported.add(name);
      } else if (!now.isImported()
          && (isOwn || wasHidden || !counterparts.isTaken(now.namespace()))) {
        addOnce(pair, name.name(), now, RuleOutcome.of(ChangeType.ADDED, "was added"));
      }
    }
    if (!reExported.isEmpty()) {
      differences.add(
          pair.difference(
              RuleOutcome.of(
                  ChangeType.ADDED, "now re-exports " + NameComparison.list(reExported))));
    }
  }

  private boolean isFirst(ChangeType type, Element declaration) {
    return reported.computeIfAbsent(type, key -> new HashSet<>()).add(declaration);
  }

  private void addOnce(ElementPair pair, String name, ApiMember now, RuleOutcome outcome) {
    addOnce(pair, name, now.namespace(), now.declaration(), outcome);
  }

  private void addOnce(
      ElementPair pair, String name, ApiElement holder, Element declaration, RuleOutcome outcome) {
    if (isFirst(outcome.type(), declaration)) {
      Element place = holder.origin() == Origin.LIBRARY ? declaration : pair.place();
      differences.add(outcome.at(pair.pathTo(name), place));
    }
  }
}
