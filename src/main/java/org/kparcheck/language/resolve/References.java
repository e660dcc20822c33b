package org.kparcheck.language.resolve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Resolution.Found;
import org.kparcheck.language.lookup.Resolution.WrongKind;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.solver.Solver;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Visibility;

/**
 * Chooses the scope in which each reference is resolved (KerML 8.2.3.5.2), and caches the answer.
 */
public final class References {
  private final Model model;

  /**
   * The element of a reference that plainly resolved, the {@link Resolution} of one that was {@link
   * #recall recalled}, and the {@link Answer} of any other.
   */
  private final NodeMap<Reference, Object> answers = new NodeMap<>();

  References(Model model) {
    this.model = model;
  }

  void forgetFiles() {
    answers.forgetFiles();
  }

  /** Restores a failure that was forgotten, so that it can be explained. */
  public void recall(NameCheck.Failure failure) {
    answers.put(failure.reference(), failure.resolution());
  }

  /** What a reference in an element's declaration names, if anything. */
  public @Nullable Element target(Element holder, Reference reference) {
    Element fixed = reference.fixed();
    if (fixed != null) {
      // `first x;` and a transition pass on the feature that they name.
      boolean passesOn = fixed.kind() == Kind.MEMBERSHIP || fixed.kind() == Kind.TRANSITION_USAGE;
      return passesOn
          ? target(fixed, fixed.reference(Link.ALIAS) != null ? Link.ALIAS : Link.REFERENT)
          : fixed;
    }
    if (answers.get(reference) instanceof Element known) {
      return known;
    }
    if (holder instanceof LibraryElement) {
      Element found = model.library(Objects.requireNonNull(reference.first()).text());
      if (found != null) {
        answers.put(reference, found);
      }
      return found;
    }
    return resolve(holder, reference, scope(holder, reference), reference.link() == Link.REFERENT);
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
    if (answers.get(reference) instanceof Element known) {
      return known;
    }
    if (expression.form() == Expression.Form.CHAIN) {
      Element source = model.results.of(holder, expression.operand(0));
      return source == null
          ? null
          : resolve(holder, reference, new Scope(Scope.Mode.FEATURE, source), true);
    }
    boolean namesType =
        expression.form() == Expression.Form.OPERATOR
            || expression.form() == Expression.Form.FUNCTION_REFERENCE;
    return resolve(holder, reference, scope(holder, expression), !namesType);
  }

  /** The feature that a named argument of an invocation or constructor is for. */
  public @Nullable Element parameter(Element holder, Expression call, Expression argument) {
    Reference reference = Objects.requireNonNull(argument.reference());
    if (answers.get(reference) instanceof Element known) {
      return known;
    }
    Element called = target(holder, call);
    boolean isQualified = reference.first() != reference.last() && !reference.isChain();
    if (called == null) {
      return null;
    }
    Scope scope =
        isQualified ? scope(holder, call) : argumentScope(holder, call, called, reference);
    return resolve(holder, reference, scope, false);
  }

  /**
   * An invocation specializes what it invokes, so it inherits protected parameters. A name that is
   * visible around the call, such as an alias, may stand for a parameter too.
   */
  private Scope argumentScope(Element holder, Expression call, Element called, Reference argument) {
    boolean invokes = call.form() == Expression.Form.INVOCATION;
    Scope inside =
        new Scope(Scope.Mode.FEATURE, called, invokes ? Visibility.PROTECTED : Visibility.PUBLIC);
    String name = Objects.requireNonNull(argument.first()).text();
    if (model.lookup.find(name, inside, Kind.FEATURE) != null) {
      return inside;
    }
    Scope around = scope(holder, call);
    Element found = model.lookup.find(name, around, Kind.FEATURE);
    boolean isParameter =
        found != null
            && (invokes || found.visibility() == Visibility.PUBLIC)
            && model.features.of(called, Selection.ALL).contains(found);
    return isParameter ? around : inside;
  }

  /** The element behind a member, which is the member itself unless that is an alias. */
  public @Nullable Element aliased(Element member) {
    return member.kind() == Kind.MEMBERSHIP ? target(member, Link.ALIAS) : member;
  }

  /**
   * How a reference failed, or why it has a caveat. Null where it plainly resolved, and where it
   * was never sought since what stands before it is unknown.
   */
  public @Nullable Resolution trouble(Reference reference) {
    Object known = answers.get(reference);
    if (known instanceof Answer answer) {
      return answer.resolution;
    }
    return known instanceof Resolution recalled ? recalled : null;
  }

  boolean isSettled(Reference reference) {
    Object answer = answers.get(reference);
    return answer instanceof Answer lazy ? lazy.isSettled() : answer != null;
  }

  /** Whether the reference is being resolved right now. */
  boolean isPending(Reference reference) {
    return answers.get(reference) instanceof Answer answer && answer.isPending();
  }

  @FollowsReference(Deviation.ABOUT_SCOPE)
  private static Scope scope(Element holder, Reference reference) {
    Link link = reference.link();
    Element owner = holder.owner();
    // In `redefinition a redefines b;`, `b` is sought as it is in `feature a redefines b;`.
    boolean isRedefined =
        holder.kind() == Kind.REDEFINITION
            ? owner != null && owner.is(Kind.TYPE) && reference != holder.references().get(0)
            : link == Link.REDEFINITION && holder.owningType() != null;
    if (isRedefined) {
      return new Scope(Scope.Mode.INHERITED, owner);
    }
    if (link.startsInsideDeclaration() || (link == Link.ANNOTATION && holder.is(Kind.TYPE))) {
      return Scope.outward(holder);
    }
    if (link == Link.REFERENCE_SUBSETTING
        && owner != null
        && owner.is(Kind.CONNECTOR)
        && (holder.has(Flag.END) || holder.role() == Role.PARAMETER)) {
      Element outside = owner.owner();
      boolean ofTransition =
          outside != null && outside.is(Kind.TRANSITION_USAGE) && owner.role() == Role.MEMBER;
      return Scope.outward(outside != null && ofTransition ? outside.owner() : outside);
    }
    return Scope.outward(owner);
  }

  @FollowsReference(Deviation.VALUE_SCOPE)
  private static Scope scope(Element holder, Expression expression) {
    Expression value = holder.value();
    boolean inValue =
        value != null && value.start() <= expression.start() && expression.start() < value.end();
    return Scope.outward(inValue ? holder.owner() : holder);
  }

  private @Nullable Element resolve(
      Element holder, Reference reference, Scope scope, boolean stopsAtAnyKind) {
    Object known = answers.get(reference);
    if (known instanceof Resolution recalled) {
      return recalled instanceof Found found ? found.element() : null;
    }
    Answer answer =
        known instanceof Answer started
            ? started
            : new Answer(holder, reference, scope, stopsAtAnyKind);
    answers.put(reference, answer);
    if (!model.solver.solve(answer) || !(answer.resolution instanceof Found found)) {
      return null;
    }
    if (found.caveat() == null) {
      answers.put(reference, found.element());
    }
    return found.element();
  }

  private final class Answer extends Solver.Lazy {
    private final Element holder;
    private final Reference reference;
    private final Scope scope;
    private final boolean stopsAtAnyKind;
    @Nullable Resolution resolution;

    Answer(Element holder, Reference reference, Scope scope, boolean stopsAtAnyKind) {
      this.holder = holder;
      this.reference = reference;
      this.scope = scope;
      this.stopsAtAnyKind = stopsAtAnyKind;
    }

    /** A target that was found is final, as in the reference implementation. */
    @Override
    protected boolean compute() {
      Kind kind = reference.link().target();
      resolution =
          model.lookup.resolve(holder, reference, scope, stopsAtAnyKind ? Kind.ELEMENT : kind);
      if (resolution instanceof Found found && reference.isConjugated()) {
        resolution = conjugate(found);
      } else if (resolution instanceof Found found && !found.element().is(kind)) {
        resolution = new WrongKind(Objects.requireNonNull(reference.last()), found.element(), kind);
      } else if (resolution instanceof Resolution.NotFound missing
          && missing.wanted() == Kind.ELEMENT) {
        resolution = new Resolution.NotFound(missing.segment(), missing.scope(), kind);
      }
      return resolution instanceof Found;
    }

    /** {@code ~Port} stands for {@code Port::'~Port'} (SysML 8.2.2.12). */
    private Resolution conjugate(Found port) {
      Name name = Objects.requireNonNull(reference.last());
      Element conjugated =
          model.lookup.member(port.element(), "~" + name.text(), Kind.CONJUGATED_PORT_DEFINITION);
      return conjugated == null
          ? new WrongKind(name, port.element(), Kind.PORT_DEFINITION)
          : new Found(conjugated, port.caveat());
    }
  }
}
