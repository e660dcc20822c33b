package org.kparcheck.language.advice.constraints;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.constraints.Fault;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.DeclarationEdits;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;

/** Fixes that add or change a declaration's prefix or sign, or add or move a member. */
final class MemberFixes {
  private final SemanticModel model;
  private final DefinitionEvidence evidence;

  MemberFixes(SemanticModel model, DefinitionEvidence evidence) {
    this.model = model;
    this.evidence = evidence;
  }

  List<Proposal> propose(Fault fault) {
    if (fault instanceof Fault.MissingPrefix missing) {
      return List.of(prefix(Evidence.CONTEXT, missing.element(), missing.keyword()));
    } else if (fault instanceof Fault.MissingDirection missing) {
      Evidence strength =
          missing.wanted() == Direction.INOUT ? Evidence.CONTEXT : Evidence.ONLY_READING;
      return List.of(
          prefix(strength, missing.feature(), missing.wanted().name().toLowerCase(Locale.ROOT)));
    } else if (fault instanceof Fault.TooFewEnds few) {
      return markEnds(few.association(), few.ends());
    } else if (fault instanceof Fault.Unconnected unconnected) {
      return referenceEnds(unconnected.connector());
    } else if (fault instanceof Fault.NothingBeforeThen then) {
      return addStart(then.succession());
    } else if (fault instanceof Fault.VariantOutsideVariation variant) {
      return makeVariation(variant.owner());
    } else if (fault instanceof Fault.SubjectNotFirst late) {
      return subjectFirst(late.type(), late.subject());
    } else if (fault instanceof Fault.OverridesFixedValue override
        && override.fixed().root() == override.holder().root()) {
      return makeDefault(override.fixed());
    } else if (fault instanceof Fault.ConstantCannotVary constant
        && constant.feature().hasFixedValue()) {
      return known(
          "remove `constant`; a value after `=` is already fixed",
          edits(constant.feature()).remove("constant"));
    } else if (fault instanceof Fault.InitialValueCannotVary initial
        && initial.feature().is(Kind.USAGE)) {
      return known("write `=` in place of `:=`", edits(initial.feature()).replace(":=", "="));
    } else if (fault instanceof Fault.RedefinesPackageMember redefines) {
      return subsetInstead(redefines.feature(), redefines.written());
    } else if (fault instanceof Fault.VisibleTopLevelImport visible) {
      String visibility = visible.anImport().visibility().name().toLowerCase(Locale.ROOT);
      return known(
          "write `private import`", edits(visible.anImport()).replace(visibility, "private"));
    }
    return List.of();
  }

  /** Features that are just enough to be the ends were meant as such. */
  private List<Proposal> markEnds(Element association, int ends) {
    List<Element> candidates =
        Selection.ALL.ownedBy(association).stream()
            .filter(feature -> couldBeEnd(feature, association))
            .toList();
    if (ends + candidates.size() != 2) {
      return ends == 0 ? declareEnds(association) : List.of();
    }
    Change change =
        candidates.stream()
            .map(feature -> edits(feature).addPrefix("end"))
            .reduce(Change::and)
            .orElse(Change.NONE);
    String names = candidates.stream().map(model::describe).collect(Collectors.joining(" and "));
    return List.of(Proposal.of(Evidence.KNOWN_MISTAKE, "put `end` before " + names, change));
  }

  /** A definition without ends has two if each of its usages connects two things. */
  private List<Proposal> declareEnds(Element definition) {
    List<Element> uses = evidence.uses(definition);
    boolean isBinary =
        definition.is(Kind.DEFINITION)
            && uses.stream().anyMatch(use -> Selection.ENDS.ownedBy(use).size() == 2)
            && uses.stream()
                .allMatch(use -> use.is(Kind.CONNECTOR) && Selection.ENDS.ownedBy(use).size() <= 2)
            && model.ownedMembers(definition, "source").isEmpty()
            && model.ownedMembers(definition, "target").isEmpty();
    String ends = "end source; end target;";
    return isBinary
        ? known(
            "declare the two ends that its usages connect: `" + ends + "`",
            MemberEdits.addAtTop(definition, ends))
        : List.of();
  }

  private static boolean couldBeEnd(Element feature, Element association) {
    if (feature.has(Flag.END) || feature.direction() != Direction.NONE) {
      return false;
    }
    return switch (association.kind()) {
      case INTERFACE_DEFINITION ->
          feature.is(Kind.PORT_USAGE) || feature.kind() == Kind.REFERENCE_USAGE;
      case CONNECTION_DEFINITION, ALLOCATION_DEFINITION ->
          feature.is(Kind.ITEM_USAGE) || feature.kind() == Kind.REFERENCE_USAGE;
      default -> !association.is(Kind.DEFINITION);
    };
  }

  /** {@code end a :>> pump} and {@code end a = pump} mean {@code end a ::> pump}. */
  private List<Proposal> referenceEnds(Element connector) {
    List<Element> ends = Selection.ENDS.ownedBy(connector);
    List<Change> changes =
        ends.stream()
            .filter(end -> end.reference(Link.REFERENCE_SUBSETTING) == null)
            .map(this::referenceEnd)
            .toList();
    return ends.size() < 2
        ? List.of()
        : known(
            "write `::>` before the feature that each end connects",
            changes.stream().reduce(Change::and).orElse(Change.NONE));
  }

  private Change referenceEnd(Element end) {
    DeclarationEdits edits = edits(end);
    Spans spans = Spans.of(end);
    Expression value = end.value();
    if (value != null) {
      boolean isPath = value.form() == Form.REFERENCE || value.form() == Form.CHAIN;
      boolean isBare = new TextSpan(value.start(), value.end()).equals(spans.value());
      return isPath && isBare && end.hasFixedValue()
          ? edits.replace(spans.valueOperator(), "::>")
          : Change.NONE;
    }
    List<Reference> connected =
        end.references().stream()
            .filter(reference -> reference.link().isSubsetting() && reference.first() != null)
            .filter(
                reference -> {
                  Element target = model.target(end, reference);
                  return target != null && !target.has(Flag.END);
                })
            .toList();
    TextSpan sign = connected.size() == 1 ? spans.operatorBefore(connected.get(0)) : null;
    return spans.tokens().is(sign, ",") ? Change.NONE : edits.replace(sign, "::>");
  }

  private static List<Proposal> addStart(Element succession) {
    Element owner = succession.owner();
    if (succession.has(Flag.IMPLICIT) || owner == null) {
      return List.of();
    }
    String start =
        switch (owner.kind()) {
          case STATE_DEFINITION, STATE_USAGE, EXHIBIT_STATE_USAGE -> "entry;";
          case ACTION_DEFINITION,
              ACTION_USAGE,
              PERFORM_ACTION_USAGE,
              USE_CASE_DEFINITION,
              USE_CASE_USAGE ->
              "first start;";
          default -> null;
        };
    return start == null
        ? List.of()
        : known("put `" + start + "` before it", MemberEdits.addBefore(succession, start));
  }

  private List<Proposal> makeVariation(Element owner) {
    if (!owner.is(Kind.TYPE) || !Selection.ALL.ownedBy(owner).isEmpty()) {
      return List.of();
    }
    return owner.has(Flag.ABSTRACT)
        ? known(
            "declare " + model.describe(owner) + " with `variation` in place of `abstract`",
            edits(owner).replace("abstract", "variation"))
        : List.of(prefix(Evidence.KNOWN_MISTAKE, owner, "variation"));
  }

  private List<Proposal> subjectFirst(Element type, @Nullable Element subject) {
    Element first = type.members().stream().filter(Element::isParameter).findFirst().orElse(null);
    if (first == null
        || first == subject
        || first.has(Flag.IMPLICIT)
        || (subject != null && subject.has(Flag.IMPLICIT))) {
      return List.of();
    }
    return subject == null
        ? known(
            "declare `subject;` before " + model.describe(first),
            MemberEdits.addBefore(first, "subject;"))
        : List.of(
            Proposal.of(
                Evidence.ONLY_READING,
                "move `subject` before " + model.describe(first),
                MemberEdits.moveBefore(subject, first)));
  }

  private List<Proposal> makeDefault(Element feature) {
    Expression value = feature.value();
    if (value == null) {
      return List.of();
    }
    return known(
        "make the value on line " + Spans.of(feature).source().line(value.start()) + " a `default`",
        edits(feature).replaceBefore(value.start(), Map.of("=", "default", ":=", "default :=")));
  }

  /** A usage in a package can be subsetted, but not redefined. */
  private static List<Proposal> subsetInstead(Element feature, Reference written) {
    Name first = written.first();
    return first == null || !feature.isNamed()
        ? List.of()
        : known(
            "subset it with `:>`; only an inherited feature can be redefined",
            edits(feature).replaceBefore(first.start(), Map.of(":>>", ":>", "redefines", ":>")));
  }

  private Proposal prefix(Evidence evidence, Element element, String keyword) {
    return Proposal.of(
        evidence,
        "declare " + model.describe(element) + " with `" + keyword + "`",
        edits(element).addPrefix(keyword));
  }

  private static List<Proposal> known(String description, Change change) {
    return List.of(Proposal.of(Evidence.KNOWN_MISTAKE, description, change));
  }

  private static DeclarationEdits edits(Element element) {
    return DeclarationEdits.of(element);
  }
}
