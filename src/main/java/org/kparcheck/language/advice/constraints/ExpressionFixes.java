package org.kparcheck.language.advice.constraints;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.constraints.Fault;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.DeclarationEdits;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.FeatureGroups.Group;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;

/** Fixes in values, calls, triggers and bounds, and in what a usage refers to. */
final class ExpressionFixes {
  private final SemanticModel model;

  ExpressionFixes(SemanticModel model) {
    this.model = model;
  }

  List<Proposal> propose(Fault fault) {
    if (fault instanceof Fault.InvokesNoBehavior call) {
      return construct(source(call.holder()), call.call(), call.invoked());
    } else if (fault instanceof Fault.TooManyArguments call) {
      return passSequence(call.holder(), call.call(), call.invoked());

    } else if (fault instanceof Fault.OtherTrigger other) {
      Expression trigger = other.trigger();
      Change change =
          Change.replace(
              source(other.payload()),
              trigger.start(),
              trigger.start() + trigger.text().length(),
              other.keyword());
      return List.of(
          Proposal.of(
              Evidence.CONTEXT, "write `" + other.keyword() + "`, which fits this value", change));

    } else if (fault instanceof Fault.BadBound bad) {
      return dropThirdDot(source(bad.holder()), bad.bound().start());
    } else if (fault instanceof Fault.RefersToOtherKind other
        && !other.usage().has(Flag.IMPLICIT)) {
      return otherReference(other.usage(), other.target());
    }
    return List.of();
  }

  private static List<Proposal> construct(Source source, Expression call, Element type) {
    boolean isAfterArrow = written(call.reference()).start() != call.start();
    // `Real(x)` is meant as a conversion.
    boolean isScalar = type.isStandard() && type.is(Kind.DATA_TYPE) && !type.is(Kind.DEFINITION);
    if (type.is(Kind.FEATURE) || isAfterArrow || isScalar) {
      return List.of();
    }
    return List.of(
        Proposal.of(
                Evidence.ONLY_READING,
                "put `new` before it to make an instance",
                Change.insert(source, call.start(), "new "))
            .doubtedIf(!Selection.PARAMETERS.ownedBy(type).isEmpty()));
  }

  /** {@code sum(a, b)} means {@code sum((a, b))}. */
  private List<Proposal> passSequence(Element holder, Expression call, Element function) {
    Source source = source(holder);
    TextSpan name = written(call.reference());
    TextSpan open = Spans.of(holder).tokens().after(name.end());
    if (call.form() != Form.INVOCATION
        || name.start() != call.start()
        || open == null
        || !reducesSequence(function)) {
      return List.of();
    }
    Change change =
        Change.insert(source, open.end(), "(").and(Change.insert(source, call.end() - 1, ")"));
    return List.of(
        Proposal.of(
            Evidence.KNOWN_MISTAKE,
            "pass the values as one sequence: `" + source.text(name) + "((...))`",
            change));
  }

  private boolean reducesSequence(Element function) {
    Set<Element> inputs = model.groups().of(function, Group.INPUTS);
    if (inputs.size() != 1) {
      return false;
    }
    if (function.isStandard()) {
      return model.hasName(function, "sum") || model.hasName(function, "product");
    }
    Multiplicity bounds = inputs.iterator().next().multiplicity();
    return bounds != null && bounds.upper().form() == Form.INFINITY;
  }

  /** {@code [2...10]} reads as the range from 2 to .10. */
  private static List<Proposal> dropThirdDot(Source source, int bound) {
    return bound >= 2 && source.text(bound - 2, bound + 1).equals("...")
        ? List.of(
            Proposal.of(
                Evidence.ONLY_READING,
                "write two dots between the bounds",
                Change.replace(source, bound, bound + 1, "")))
        : List.of();
  }

  private List<Proposal> otherReference(Element usage, Element target) {
    Source source = source(usage);
    Reference reference = usage.reference(Link.REFERENCE_SUBSETTING);
    TextSpan name = reference == null ? null : reference.span();
    if (name == null) {
      return List.of();
    }
    Element subject = usage.member(Role.SUBJECT);
    Expression value = usage.value();
    if (subject != null) {
      return swapSatisfy(name, subject, target);

    } else if (value != null
        && target.is(Kind.ATTRIBUTE_USAGE)
        && usage.is(Kind.PERFORM_ACTION_USAGE)
        && usage.role() != Role.FEATURE
        && usage.role() != Role.MEMBER) {
      // `do count = 0`
      Change sign =
          DeclarationEdits.of(usage).replaceBefore(value.start(), Map.of("=", ":=", ":=", ":="));
      return List.of(
          Proposal.of(
              Evidence.KNOWN_MISTAKE,
              "to set it, write `assign " + source.text(name) + " := ...`",
              Change.insert(source, name.start(), "assign ").and(sign)));
    }
    return List.of();
  }

  /** {@code satisfy part by requirement}. */
  private List<Proposal> swapSatisfy(TextSpan first, Element subject, Element target) {
    Expression by = subject.value();
    Element named = by == null ? null : model.target(subject, by);
    if (by == null
        || named == null
        || target.is(Kind.CONSTRAINT_USAGE)
        || !model.featureTarget(named).is(Kind.REQUIREMENT_USAGE)) {
      return List.of();
    }
    Source source = source(subject);
    String requirement = source.text(by.span());
    String satisfier = source.text(first);
    return List.of(
        Proposal.of(
            Evidence.KNOWN_MISTAKE,
            "name the requirement first: `satisfy " + requirement + " by " + satisfier + "`",
            Change.replace(source, first, requirement)
                .and(Change.replace(source, by.span(), satisfier))));
  }

  private static TextSpan written(@Nullable Reference name) {
    return Objects.requireNonNull(Objects.requireNonNull(name).span());
  }

  private static Source source(Element element) {
    return Spans.of(element).source();
  }
}
