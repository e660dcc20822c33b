package org.kparcheck.language.api;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiElement.Origin;
import org.kparcheck.language.api.ApiNames.NameProvider;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;

/** What one name means in the old release and in the new one. */
final class ElementPair {
  private final ApiElement before;
  private final ApiElement after;
  private final @Nullable ElementPair outer;
  private final String name;
  private final @Nullable Element place;
  private final Counterparts counterparts;
  private final ApiLookup lookup;
  private final UnpairedProviders unpaired;
  private @Nullable Boolean hasSameProviders;
  private @Nullable Set<Object> oldSupertypes;
  private @Nullable Set<Object> newSupertypes;

  /** The pair of the two top-level namespaces. */
  ElementPair(
      Api before,
      Api after,
      Counterparts counterparts,
      ApiLookup lookup,
      UnpairedProviders unpaired) {
    this.unpaired = unpaired;
    this.before = before.root();
    this.after = after.root();
    this.counterparts = counterparts;
    this.lookup = lookup;
    outer = null;
    name = "";
    place = null;
  }

  private ElementPair(
      ElementPair outer,
      String name,
      ApiElement before,
      ApiElement after,
      @Nullable Element place) {
    this.before = before;
    this.after = after;
    this.outer = outer;
    this.name = name;
    this.place = place;
    counterparts = outer.counterparts;
    lookup = outer.lookup;
    unpaired = outer.unpaired;
  }

  /** A pair that users reach from this one by a name. */
  ElementPair inner(String name, ApiElement before, ApiElement after) {
    return new ElementPair(
        this, name, before, after, after.origin() == Origin.LIBRARY ? after.declaration() : place);
  }

  /** The same where the new name is an alias or an import, which is then the place of a change. */
  ElementPair inner(String name, ApiElement before, ApiMember member) {
    boolean isOwn = member.namespace().origin() == Origin.LIBRARY;
    return member.isOwning() || !isOwn || counterparts.areSame(before, member.element())
        ? inner(name, before, member.element())
        : new ElementPair(this, name, before, member.element(), member.declaration());
  }

  /** The pair of a provider that users reach only through this pair, and so under its name. */
  ElementPair exposed(ApiElement oldProvider, ApiElement newProvider) {
    return new ElementPair(Objects.requireNonNull(outer), name, oldProvider, newProvider, place);
  }

  ApiElement before() {
    return before;
  }

  ApiElement after() {
    return after;
  }

  Counterparts counterparts() {
    return counterparts;
  }

  ApiLookup lookup() {
    return lookup;
  }

  @Nullable Element place() {
    return place;
  }

  /** The qualified name by which the pair was first reached. */
  String path() {
    return outer == null ? "" : outer.pathTo(name);
  }

  String pathTo(String member) {
    return ApiElement.join(path(), Name.spell(member));
  }

  /** False where the name has come to mean another element, such as a new redefinition. */
  boolean isSameElement() {
    return counterparts.areSame(before, after);
  }

  /**
   * Whether an old feature's name now leads to one of another type, such as the one it redefined.
   */
  boolean isDeclaredElsewhere() {
    ApiElement oldOwner = before.owner();
    ApiElement newOwner = after.owner();
    return before.has(Trait.FEATURED)
        && oldOwner != null
        && newOwner != null
        && !counterparts.areSame(oldOwner, newOwner);
  }

  /** Whether the name was inherited or imported, and a declaration that was added now has it. */
  boolean isShadowed() {
    return outer != null
        && !isSameElement()
        && outer.after.equals(after.owner())
        && outer.before.details().names().members().getOrDefault(name, List.of()).stream()
            .allMatch(member -> member.isImported() || member.isOwning());
  }

  /** Whether one of the two is a standard feature, which the other redefines. */
  boolean hasStandardSide() {
    return before.isStandard() || after.isStandard();
  }

  boolean gains(Trait trait) {
    return !before.has(trait) && after.has(trait);
  }

  boolean loses(Trait trait) {
    return before.has(trait) && !after.has(trait);
  }

  /**
   * Whether both have the same direct providers, each of which is compared by itself. Then all that
   * they inherit or import needs no further look, which keeps the comparison linear.
   */
  boolean hasSameProviders() {
    if (hasSameProviders == null) {
      List<NameProvider> old = before.details().names().providers();
      List<NameProvider> now = after.details().names().providers();
      boolean same = old.size() == now.size() && isSameElement();
      for (int i = 0; same && i < old.size(); i++) {
        ApiElement provider = old.get(i).element();
        same =
            (matches(old.get(i), now.get(i)) || hasMatch(old.get(i), now))
                && (isCompared(provider) || unpaired.hasKeptItsNames(this, provider));
      }
      hasSameProviders = same;
    }
    return hasSameProviders;
  }

  /** Whether an old provider is the same in both releases, or has a pair of its own. */
  boolean isCompared(ApiElement provider) {
    ApiElement port = provider.is(Kind.CONJUGATED_PORT_DEFINITION) ? provider.owner() : null;
    return provider.isStandard() || counterparts.isPaired(port != null ? port : provider);
  }

  private boolean hasMatch(NameProvider old, List<NameProvider> now) {
    lookup.spend(now.size());
    return now.stream().anyMatch(candidate -> matches(old, candidate));
  }

  private boolean matches(NameProvider old, NameProvider now) {
    return old.via() == now.via() && counterparts.areSame(old.element(), now.element());
  }

  /** Whether the new element is, or specializes, the counterpart of an old one. */
  boolean specializesNow(ApiElement old) {
    if (newSupertypes == null) {
      newSupertypes =
          lookup.supertypes(after).stream().map(Counterparts::keyAfter).collect(Collectors.toSet());
    }
    return newSupertypes.contains(counterparts.keyBefore(old));
  }

  /** Whether the old element was, or specialized, what has become a new one. */
  boolean specializedBefore(ApiElement now) {
    if (oldSupertypes == null) {
      oldSupertypes =
          lookup.supertypes(before).stream()
              .map(counterparts::keyBefore)
              .collect(Collectors.toSet());
    }
    return oldSupertypes.contains(Counterparts.keyAfter(now));
  }

  /** Whether two lists have the same elements, in any order. */
  boolean areSame(List<ApiElement> old, List<ApiElement> now) {
    lookup.spend(old.size() * now.size());
    boolean same = old.size() == now.size();
    for (int i = 0; same && i < old.size(); i++) {
      ApiElement element = old.get(i);
      same =
          counterparts.areSame(element, now.get(i))
              || now.stream().anyMatch(other -> counterparts.areSame(element, other));
    }
    return same;
  }

  Difference difference(RuleOutcome outcome) {
    return outcome.at(path(), place);
  }
}
