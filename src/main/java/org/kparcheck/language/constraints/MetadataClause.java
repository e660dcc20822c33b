package org.kparcheck.language.constraints;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.kparcheck.language.reference.Deviation;
import org.kparcheck.language.reference.FollowsReference;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.Conformance;
import org.kparcheck.language.semantic.Evaluability;
import org.kparcheck.language.semantic.FeatureGroups;
import org.kparcheck.language.semantic.FeatureGroups.Group;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;

/** KerML 8.3.4.12 and 8.3.4.13: metadata, and the filters of packages and imports. */
final class MetadataClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint ANNOTATED =
      DEFINED.error(
          "validateMetadataFeatureAnnotatedElement",
          "8.3.4.12.3",
          "Metadata annotates only the kinds of element that its `annotatedElement` features allow.");
  private static final Constraint BODY =
      DEFINED.error(
          "validateMetadataFeatureBody",
          "8.3.4.12.3",
          "Each feature in the body of metadata redefines one of its definition's, with a value that can be evaluated from the model alone.");
  private static final Constraint METACLASS =
      DEFINED.error(
          "validateMetadataFeatureMetaclass",
          "8.3.4.12.3",
          "Metadata is typed by one metaclass or metadata definition.");
  private static final Constraint NOT_ABSTRACT =
      DEFINED.error(
          "validateMetadataFeatureMetaclassNotAbstract",
          "8.3.4.12.3",
          "The definition of metadata is not abstract.");
  private static final Constraint FILTER_BOOLEAN =
      DEFINED.error(
          "validateElementFilterMembershipConditionIsBoolean",
          "8.3.4.13.2",
          "The condition of a filter is Boolean.");
  private static final Constraint FILTER_EVALUABLE =
      DEFINED.error(
          "validateElementFilterMembershipConditionIsModelLevelEvaluable",
          "8.3.4.13.2",
          "The condition of a filter can be evaluated from the model alone.");

  private static final String USE_CONSTANTS =
      "use literals, enumerated values, features of metadata and the standard operators";

  MetadataClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind.is(Kind.METADATA_FEATURE) || kind == Kind.EXPRESSION;
  }

  @Override
  void check(Element element) {
    Expression condition = element.value();
    if (element.is(Kind.METADATA_FEATURE)) {
      metadata(element);
    } else if (element.role() == Role.FILTER && condition != null) {
      filter(element, condition);
    }
  }

  private void filter(Element filter, Expression condition) {
    if (evaluable(FILTER_EVALUABLE, filter, condition, "this part of the filter")
        == Conformance.BROKEN) {
      return;
    }
    Conformance isBoolean = resultTypes.isBoolean(filter, condition);
    if (isBoolean == Conformance.BROKEN) {
      report(
          FILTER_BOOLEAN,
          at(filter, condition),
          "the condition of a filter must be Boolean",
          "test for metadata with `@Name`, or compare a value");
    } else if (isBoolean == Conformance.NOT_PORTABLE) {
      reportNotPortable(
          FILTER_BOOLEAN,
          at(filter, condition),
          "the condition of this filter is not of the type `Boolean`",
          "write `(...) == true`, or join tests with `and`, `or` and `not`");
    }
  }

  private Conformance evaluable(
      Constraint constraint, Element holder, Expression expression, String what) {
    Evaluability.Obstacle obstacle = evaluability.obstacle(holder, expression);
    if (obstacle == null) {
      return Conformance.MET;
    }
    Span part = at(holder, obstacle.part());
    if (obstacle.verdict() == Conformance.BROKEN) {
      report(constraint, part, what + " cannot be evaluated from the model alone", USE_CONSTANTS);
      markMisdeclared(holder);
    } else {
      reportNotPortable(
          constraint,
          part,
          what + " needs a function that is no operator, or a parameter",
          USE_CONSTANTS);
    }
    return obstacle.verdict();
  }

  private void metadata(Element metadata) {
    Reference typing = Objects.requireNonNull(metadata.reference(Link.TYPING));
    Element metaclass = Objects.requireNonNull(target(metadata, typing));
    if (!metaclass.is(Kind.METACLASS)) {
      String wanted = metadata.is(Kind.USAGE) ? "a metadata definition" : "a metaclass";
      report(
          METACLASS,
          at(metadata, typing),
          "metadata must be typed by " + wanted + ", but " + isA(metaclass),
          "name " + wanted,
          new Fault.NoMetadataDefinition(metadata, metaclass));
      return;
    }
    if (metaclass.isAbstract()) {
      report(
          NOT_ABSTRACT,
          at(metadata, typing),
          name(metaclass) + " is abstract, so it cannot be used as metadata",
          "use a definition that specializes it, or remove `abstract` from it");
    }
    annotated(metadata, typing, metaclass);
    body(metadata);
  }

  private void annotated(Element metadata, Reference typing, Element metaclass) {
    // The usage's body may narrow `annotatedElement`.
    Collection<Element> allowed =
        groups.of(narrowsAnnotatedElement(metadata) ? metadata : metaclass, Group.ANNOTATED);
    model.spend(allowed.size());
    // An abstract one only stands for those that subset it.
    List<Element> concrete = new ArrayList<>();
    for (Element feature : allowed) {
      if (!feature.isAbstract()) {
        concrete.add(feature);
      }
    }
    allowed = concrete.isEmpty() ? allowed : concrete;
    if (metadata.reference(Link.ANNOTATION) == null) {
      annotates(metadata, typing, metaclass, Objects.requireNonNull(metadata.owner()), allowed);
    }
    for (Reference reference : metadata.references()) {
      if (reference.link() == Link.ANNOTATION) {
        annotates(
            metadata,
            reference,
            metaclass,
            Objects.requireNonNull(target(metadata, reference)),
            allowed);
      }
    }
  }

  private boolean narrowsAnnotatedElement(Element metadata) {
    return Selection.ALL.ownedBy(metadata).stream()
        .anyMatch(feature -> model.specializes(feature, FeatureGroups.ANNOTATED_ELEMENT));
  }

  @FollowsReference(Deviation.METADATA_IN_RELATIONSHIP)
  private void annotates(
      Element metadata,
      Reference at,
      Element metaclass,
      Element annotated,
      Collection<Element> allowed) {
    Element kind = model.metaclass(annotated);
    List<Element> wanted = new ArrayList<>();
    for (Element feature : allowed) {
      model.spend(8);
      boolean conforms = true;
      for (Element type : model.types(feature)) {
        if (kind != null && !model.specializes(kind, type)) {
          conforms = false;
          wanted.add(type);
        }
      }
      if (conforms || !model.isComplete(feature)) {
        return;
      }
    }
    if (!wanted.isEmpty()) {
      // The reference implementation does not check the metadata that a relationship owns.
      boolean isInRelationship =
          metadata.reference(Link.ANNOTATION) == null
              && annotated.is(Kind.RELATIONSHIP)
              && !annotated.is(Kind.TYPE);
      report(
          isInRelationship ? ANNOTATED.asWarning() : ANNOTATED,
          at(metadata, at),
          name(metaclass)
              + " cannot annotate "
              + annotated.kind().aNoun()
              + "; it is for "
              + names(wanted),
          "declare what it annotates with the keyword of that kind, as `action` for `ActionUsage`, or move it");
    }
  }

  private void body(Element owner) {
    for (Element feature : Selection.ALL.ownedBy(owner)) {
      Element redefined = model.target(feature, Link.REDEFINITION);
      Element definer = redefined == null ? null : redefined.owningType();
      if (redefined == null || !model.isComplete(feature)) {
        continue;
      }
      if (definer == null || !model.specializes(owner, definer)) {
        report(
            BODY,
            at(feature),
            name(redefined) + " is not a feature of this metadata's definition",
            "declare it there, or remove it here");
      }
      Expression value = feature.value();
      if (value != null) {
        evaluable(BODY, feature, value, "this value of metadata");
      }
      body(feature);
    }
  }
}
