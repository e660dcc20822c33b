package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;

/**
 * A name that did not resolve, and what its place asks of it.
 *
 * @param name the segment in question
 * @param start where the text to replace starts: at the segment, or at a qualifier that is in doubt
 * @param scope where that text is resolved
 * @param wrong the element of another kind that has the name, if one does
 * @param expressions the expression that has the name, then those around it; none in a declaration
 */
record FailedName(
    SuggestionContext context,
    Element holder,
    Reference reference,
    Name name,
    int start,
    Scope scope,
    @Nullable Element wrong,
    List<Expression> expressions,
    Purpose purpose) {

  /** What the whole reference is there to name. */
  enum Purpose {
    TYPE,
    SUPERTYPE,
    /** A feature that a declaration subsets, redefines or refers to. */
    FEATURE,
    VALUE,
    UNIT,
    FUNCTION,
    /** A bound of a multiplicity. */
    BOUND,
    /** The name before {@code =} in an argument list. */
    PARAMETER,
    /** What is imported, aliased or annotated. */
    ELEMENT
  }

  /** How much of a long statement {@link #isWrittenNearby} reads on each side, in bytes. */
  private static final int NEARBY = 500;

  static FailedName of(
      SuggestionContext context, Failure failure, Name name, Scope scope, @Nullable Element wrong) {
    Element holder = failure.holder();
    Multiplicity bounds = holder.multiplicity();
    List<Expression> path = new ArrayList<>();
    if (bounds != null) {
      descend(bounds.lower(), name.start(), path);
      descend(bounds.upper(), name.start(), path);
    }
    Purpose purpose = Purpose.BOUND;
    if (path.isEmpty()) {
      descend(holder.value(), name.start(), path);
      Collections.reverse(path);
      purpose = path.isEmpty() ? purpose(failure.reference().link()) : purpose(path);
    }
    context.model.spend(path.size());
    if (purpose == Purpose.VALUE && Fit.isUnit(context.model, holder)) {
      purpose = Purpose.UNIT;
    }
    return new FailedName(
        context, holder, failure.reference(), name, name.start(), scope, wrong, path, purpose);
  }

  /** Adds the expressions around an offset, outermost first. A sequence may have thousands. */
  private static void descend(@Nullable Expression at, int offset, List<Expression> path) {
    if (at != null && at.span().contains(offset)) {
      path.add(at);
      List<Expression> operands = at.operands();
      int index =
          -1
              - Collections.binarySearch(
                  operands, at, (one, unused) -> one.end() <= offset ? -1 : 1);
      descend(index < operands.size() ? operands.get(index) : null, offset, path);
    }
  }

  private static Purpose purpose(Link link) {
    if (link == Link.SUBCLASSIFICATION || link == Link.SPECIALIZATION) {
      return Purpose.SUPERTYPE;
    } else if (link.target().is(Kind.FEATURE)) {
      return Purpose.FEATURE;
    }
    return link.target().is(Kind.TYPE) ? Purpose.TYPE : Purpose.ELEMENT;
  }

  private static Purpose purpose(List<Expression> expressions) {
    return switch (expressions.get(0).form()) {
      case INVOCATION, FUNCTION_REFERENCE -> Purpose.FUNCTION;
      case OPERATOR, CONSTRUCTOR -> Purpose.TYPE;
      case NAMED_ARGUMENT -> Purpose.PARAMETER;
      case METADATA_ACCESS -> Purpose.ELEMENT;
      default -> levelOfQuantity(expressions) > 0 ? Purpose.UNIT : Purpose.VALUE;
    };
  }

  /** The index of the {@code value [unit]} whose brackets hold the first expression, or 0. */
  static int levelOfQuantity(List<Expression> expressions) {
    for (int i = 1; i < expressions.size(); i++) {
      Expression outer = expressions.get(i);
      if (outer.isOperator("[") && outer.operand(1) == expressions.get(i - 1)) {
        return i;
      }
    }
    return 0;
  }

  SemanticModel model() {
    return context.model;
  }

  DeclarationIndex index() {
    return context.declarations;
  }

  /** The name of an element, as an edit must write it here. */
  String spell(Element named) {
    return spell(context.nameOf(named));
  }

  String text() {
    return name.text();
  }

  Name first() {
    return Objects.requireNonNull(reference.first());
  }

  Root root() {
    return Objects.requireNonNull(holder.root());
  }

  Source source() {
    return root().source();
  }

  /** The expression so many levels around the one that has the name, which is level 0. */
  @Nullable Expression expression(int level) {
    return level < expressions.size() ? expressions.get(level) : null;
  }

  /** The sign or keyword before the reference. */
  TextSpan operator() {
    return Objects.requireNonNull(root().tokens().before(first().start()));
  }

  /** Whether the text could be any name in scope, rather than only a member of something. */
  boolean standsAlone() {
    return scope.mode() == Scope.Mode.OUTWARD;
  }

  /** Whether the name is the whole reference, with nothing before or after it. */
  boolean isSimple() {
    return name == first() && standsAlone() && followers().isEmpty();
  }

  /** Whether the text to replace includes a qualifier. */
  boolean isQualified() {
    return start < name.start();
  }

  boolean isAfterDot() {
    for (Name at = first(); at != null && at.start() <= name.start(); at = at.next()) {
      if (at.followsDot()) {
        return true;
      }
    }
    return !expressions.isEmpty() && expressions.get(0).form() == Form.CHAIN;
  }

  /** The segments after the name. In an expression, those after a dot are a reference apart. */
  List<Name> followers() {
    List<Name> followers = new ArrayList<>();
    for (Name next = name.next(); next != null; next = next.next()) {
      followers.add(next);
    }
    Expression outer = expression(1);
    if (outer != null && outer.form() == Form.CHAIN && purpose != Purpose.FUNCTION) {
      Name first = Objects.requireNonNull(outer.reference()).first();
      for (Name next = first; next != null; next = next.next()) {
        followers.add(
            new Name(next.text(), next.start(), next.end(), next == first || next.followsDot()));
      }
    }
    return followers;
  }

  /**
   * Whether the same value or connector already has what a replacement would write. An author who
   * writes {@code radius / Radius} means two things.
   */
  boolean isWrittenNearby(String replacement) {
    Element statement = holder;
    while (statement.has(Flag.IMPLICIT) && statement.owner() != null) {
      statement = statement.owner();
    }
    TextSpan span =
        expressions.isEmpty()
            ? Spans.of(statement).declaration()
            : expressions.get(expressions.size() - 1).span();
    int end = followers().stream().mapToInt(Name::end).max().orElse(name.end());
    String whole = Pattern.quote(replacement + source().text(name.end(), end));
    return standsAlone()
        && (purpose == Purpose.VALUE
            || (purpose == Purpose.FEATURE && statement.is(Kind.CONNECTOR)))
        && Pattern.compile("(?<![\\w.:])" + whole + "(?![\\w.]|\\s*=[^=])")
            .matcher(
                source()
                    .text(
                        Math.max(span.start(), start - NEARBY), Math.min(span.end(), end + NEARBY)))
            .find();
  }

  /** The use of a later segment as if it stood alone, with all before it to be replaced. */
  FailedName withoutQualifier(Name segment) {
    Scope around = Scope.outward(holder.owner());
    return new FailedName(
        context, holder, reference, segment, first().start(), around, null, expressions, purpose);
  }

  String spell(String other) {
    return WrittenName.of(other, source().language());
  }

  Change replace(String text) {
    return Change.replace(source(), start, name.end(), text);
  }

  Proposal write(Evidence evidence, String text) {
    return Proposal.of(evidence, "write `" + text + "`", replace(text));
  }
}
