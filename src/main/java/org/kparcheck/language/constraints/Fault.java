package org.kparcheck.language.constraints;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Reference;

/** The facts about a broken constraint, for those faults that may have a fix. */
public sealed interface Fault {
  /** A usage's keyword does not fit its type. */
  record Mistyped(Element usage, Element type) implements Fault {}

  /** A usage stands where a type must. */
  record TypedByUsage(Element usage, Element type, @Nullable Reference written) implements Fault {}

  /** An {@code enum} usage has no enumeration definition. */
  record UntypedEnumeration(Element usage) implements Fault {}

  /** An enumeration's literals have values of a type that it does not specialize. */
  record LiteralsOfOtherType(Element enumeration) implements Fault {}

  record EndIsNoPort(Element end, Element anInterface) implements Fault {}

  record SpecializesOtherKind(Element classifier, Element general) implements Fault {}

  record NoMetadataDefinition(Element metadata, Element type) implements Fault {}

  record TooFewEnds(Element association, int ends) implements Fault {}

  /** A connector relates fewer than two features. */
  record Unconnected(Element connector) implements Fault {}

  record NothingBeforeThen(Element succession) implements Fault {}

  record OutOfReach(Element holder, Reference written) implements Fault {}

  /** A feature of a chain is no feature of the previous one. */
  record BrokenChain(Element holder, Reference written, Element previous) implements Fault {}

  record EndsOfUnrelatedTypes(Element connector) implements Fault {}

  /** A flow's end names one feature, without its owner or without what flows. */
  record IncompleteFlowEnd(Element end, Element named, Direction wanted) implements Fault {}

  /** A {@code perform}, {@code exhibit} or {@code satisfy} refers to a usage of another kind. */
  record RefersToOtherKind(Element usage, Element target) implements Fault {}

  /** A declaration lacks a prefix that its place, or what it redefines, demands. */
  record MissingPrefix(Element element, String keyword) implements Fault {}

  /** A feature without a direction redefines one that has it. */
  record MissingDirection(Element feature, Direction wanted) implements Fault {}

  record VariantOutsideVariation(Element owner) implements Fault {}

  record ConstantCannotVary(Element feature) implements Fault {}

  record InitialValueCannotVary(Element feature) implements Fault {}

  record RedefinesPackageMember(Element feature, Reference written) implements Fault {}

  record OverridesFixedValue(Element holder, Element fixed) implements Fault {}

  record VisibleTopLevelImport(Element anImport) implements Fault {}

  record SubjectNotFirst(Element type, @Nullable Element subject) implements Fault {}

  /** A trigger's argument fits another keyword: {@code after}, {@code at} or {@code when}. */
  record OtherTrigger(Element payload, Expression trigger, String keyword) implements Fault {}

  record InvokesNoBehavior(Element holder, Expression call, Element invoked) implements Fault {}

  record TooManyArguments(Element holder, Expression call, Element invoked) implements Fault {}

  record BadBound(Element holder, Expression bound) implements Fault {}
}
