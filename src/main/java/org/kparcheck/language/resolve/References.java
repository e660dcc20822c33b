package org.kparcheck.language.resolve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Failure.Place;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/**
 * Finds the namespace in which each reference is resolved (KerML 8.2.3.5.2), and keeps the answer.
 */
public final class References {
  private final Model model;

  References(Model model) {
    this.model = model;
  }

  /** What a reference in an element's declaration names, if anything. */
  public @Nullable Element target(Element holder, Reference reference) {
    if (reference.memo() instanceof Element known) {
      return known;
    }
    Element fixed = reference.fixed();
    if (fixed != null) {
      // `first x;` and a transition pass on the feature that they name.
      boolean passesOn = fixed.kind() == Kind.MEMBERSHIP || fixed.kind() == Kind.TRANSITION_USAGE;
      return passesOn ? target(fixed, Link.REFERENT) : fixed;
    }
    if (holder instanceof LibraryElement) {
      Element found = model.library(Objects.requireNonNull(reference.first()).text());
      reference.setMemo(found);
      return found;
    }
    Element owner = holder.owner();
    if (reference.link() == Link.REDEFINITION && holder.owningType() != null) {
      return resolve(holder, reference, owner, Place.INHERITED);
    }
    if (reference.link().startsInsideDeclaration()) {
      return resolve(holder, reference, holder, Place.OUTWARD);
    }
    if (reference.link() == Link.REFERENCE_SUBSETTING
        && owner != null
        && owner.is(Kind.CONNECTOR)
        && (holder.has(Flag.END) || holder.role() == Role.PARAMETER)) {
      Element outside = owner.owner();
      boolean ofTransition =
          outside != null && outside.is(Kind.TRANSITION_USAGE) && owner.role() == Role.MEMBER;
      owner = outside != null && ofTransition ? outside.owner() : outside;
    }
    return resolve(holder, reference, owner, Place.OUTWARD);
  }

  /** What the element's first reference of a kind names. */
  public @Nullable Element target(Element holder, Link link) {
    Reference reference = holder.reference(link);
    return reference == null ? null : target(holder, reference);
  }

  /** What the name in an expression stands for. For a named argument, see {@link #parameter}. */
  public @Nullable Element target(Element holder, Expression expression) {
    Reference reference = expression.reference();
    if (reference == null) {
      return null;
    }
    if (reference.memo() instanceof Element known) {
      return known;
    }
    if (expression.form() != Expression.Form.CHAIN) {
      return resolve(holder, reference, holder, Place.OUTWARD);
    }
    Element source = model.results.of(holder, expression.operand(0));
    return source == null ? null : resolve(holder, reference, source, Place.FEATURE);
  }

  /** The feature that a named argument of an invocation or constructor is for. */
  public @Nullable Element parameter(Element holder, Expression call, Expression argument) {
    Element called = target(holder, call);
    Reference reference = Objects.requireNonNull(argument.reference());
    if (reference.memo() instanceof Element known) {
      return known;
    }
    return called == null ? null : resolve(holder, reference, called, Place.FEATURE);
  }

  /** The element behind a member, which is the member itself unless that is an alias. */
  public @Nullable Element aliased(Element member) {
    return member.kind() == Kind.MEMBERSHIP ? target(member, Link.ALIAS) : member;
  }

  /** Whether its answer is final, so that asking for it starts no search. */
  boolean isSettled(Reference reference) {
    return reference.memo() instanceof Resolution resolution
        ? model.solver.isSettled(resolution)
        : reference.memo() != null;
  }

  /** What a reference without a target leaves unknown; nothing while it is still pending. */
  @Nullable Doubt doubtFrom(Reference reference, Doubt.Weight weight) {
    boolean pending =
        reference.memo() instanceof Resolution resolution && !model.solver.isSettled(resolution);
    return pending ? null : new Doubt(weight, reference);
  }

  private @Nullable Element resolve(
      Element holder, Reference reference, @Nullable Element scope, Place place) {
    Resolution resolution =
        reference.memo() instanceof Resolution started
            ? started
            : new Resolution(model, holder, reference, scope, place);
    reference.setMemo(resolution);
    if (!model.solver.solve(resolution)) {
      return null;
    }
    if (resolution.target != null && resolution.ambiguous == null) {
      reference.setMemo(resolution.target);
    }
    return resolution.target;
  }
}
