package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Source;

/**
 * A name that did not resolve, and what its place asks of it.
 *
 * @param name the segment in question
 * @param start where the text to replace starts: at the segment, or at a qualifier that is in doubt
 * @param scope where that text is resolved
 * @param wrong the element of another kind that has the name, if one does
 * @param expressions the expression that has the name, then those around it; none in a declaration
 */
record Use(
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

  static Use of(
      SemanticModel model, Failure failure, Name name, Scope scope, @Nullable Element wrong) {
    Element holder = failure.holder();
    Reference reference = failure.reference();
    Multiplicity bounds = holder.multiplicity();
    List<Expression> inBound = List.of();
    if (bounds != null) {
      inBound = around(model, name, bounds.upper());
      inBound = inBound.isEmpty() ? around(model, name, bounds.lower()) : inBound;
    }
    List<Expression> expressions =
        inBound.isEmpty() ? around(model, name, holder.value()) : inBound;
    Purpose purpose =
        !inBound.isEmpty()
            ? Purpose.BOUND
            : expressions.isEmpty() ? purpose(reference.link()) : purpose(expressions);
    if (purpose == Purpose.VALUE && Fit.isUnit(model, holder)) {
      purpose = Purpose.UNIT;
    }
    return new Use(holder, reference, name, name.start(), scope, wrong, expressions, purpose);
  }

  private static List<Expression> around(
      SemanticModel model, Name name, @Nullable Expression outermost) {
    List<Expression> path = new ArrayList<>();
    Expression at = outermost;
    while (at != null && at.start() <= name.start() && name.start() < at.end()) {
      model.spend(1);
      path.add(at);
      at = operandAt(at.operands(), name.start());
    }
    Collections.reverse(path);
    return path;
  }

  /** The first that ends after the offset. A sequence may have thousands. */
  private static @Nullable Expression operandAt(List<Expression> operands, int offset) {
    int low = 0;
    int high = operands.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (operands.get(middle).end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < operands.size() ? operands.get(low) : null;
  }

  private static Purpose purpose(Link link) {
    return switch (link) {
      case SUBCLASSIFICATION, SPECIALIZATION -> Purpose.SUPERTYPE;
      default ->
          link.target().is(Kind.FEATURE)
              ? Purpose.FEATURE
              : link.target().is(Kind.TYPE) ? Purpose.TYPE : Purpose.ELEMENT;
    };
  }

  private static Purpose purpose(List<Expression> expressions) {
    return switch (expressions.get(0).form()) {
      case INVOCATION, FUNCTION_REFERENCE -> Purpose.FUNCTION;
      case OPERATOR, CONSTRUCTOR -> Purpose.TYPE;
      case NAMED_ARGUMENT -> Purpose.PARAMETER;
      case METADATA_ACCESS -> Purpose.ELEMENT;
      default -> isInBrackets(expressions) ? Purpose.UNIT : Purpose.VALUE;
    };
  }

  private static boolean isInBrackets(List<Expression> expressions) {
    for (int i = 1; i < expressions.size(); i++) {
      Expression outer = expressions.get(i);
      if (outer.isOperator("[") && outer.operand(1) == expressions.get(i - 1)) {
        return true;
      }
    }
    return false;
  }

  String text() {
    return name.text();
  }

  int end() {
    return name.end();
  }

  Name first() {
    return Objects.requireNonNull(reference.first());
  }

  Source source() {
    return Objects.requireNonNull(holder.root()).source();
  }

  /** The expression so many levels around the one that has the name, which is level 0. */
  @Nullable Expression expression(int level) {
    return level < expressions.size() ? expressions.get(level) : null;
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

  /** The use of a later segment as if it stood alone, with all before it to be replaced. */
  Use withoutQualifier(Name segment) {
    return new Use(
        holder,
        reference,
        segment,
        first().start(),
        Scope.outward(holder.owner()),
        null,
        expressions,
        purpose);
  }

  Edit replace(String text) {
    return edit(start, end(), text);
  }

  Edit edit(int from, int to, String text) {
    return new Edit(source().path(), from, to, text);
  }
}
