package org.kparcheck.language.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** Turns values, bounds and constraints into {@link Formula}s. */
final class FormulaReader {
  private static final int LONGEST_NUMBER = 100;

  private final SemanticModel model;
  private final ApiReader elements;
  private final StringBuilder shape = new StringBuilder();
  private final List<ApiElement> names = new ArrayList<>();

  FormulaReader(SemanticModel model, ApiReader elements) {
    this.model = model;
    this.elements = elements;
  }

  @Nullable Formula value(Element feature) {
    Expression value = feature.value();
    return value == null || !feature.has(Flag.HAS_VALUE) ? null : of(feature, value);
  }

  ApiDetails.@Nullable Range multiplicity(Element feature) {
    Multiplicity bounds = feature.multiplicity();
    if (bounds == null) {
      return null;
    }
    Formula upper = of(feature, bounds.upper());
    Expression lower = bounds.lower();
    if (lower != null) {
      return new ApiDetails.Range(of(feature, lower), upper);
    }
    boolean isMany = bounds.upper().form() == Form.INFINITY;
    return new ApiDetails.Range(isMany ? Formula.literal("0") : upper, upper);
  }

  /** A constraint that users can name is compared by itself, so here it counts only as present. */
  List<Formula> constraints(Element type) {
    List<Formula> constraints = List.of();
    for (Element member : type.members()) {
      Expression result = member.role() == Role.RESULT_EXPRESSION ? member.value() : null;
      if (result != null) {
        constraints = Lists.append(constraints, of(member, result));
      } else if (member.is(Kind.INVARIANT) || member.role().isRequirementConstraint()) {
        shape.append(member.role()).append(member.has(Flag.NEGATED) ? " not " : " ");
        if (member.isNamed() && member.visibility() != Visibility.PRIVATE) {
          addName(member, null);
        } else {
          addDeclaration(member);
        }
        constraints = Lists.append(constraints, finish(member, null));
      }
    }
    return constraints;
  }

  private Formula of(Element holder, Expression expression) {
    addExpression(holder, expression);
    return finish(holder, expression);
  }

  private Formula finish(Element holder, @Nullable Expression written) {
    Root file = holder.root();
    Formula formula =
        new Formula(
            shape.toString(), List.copyOf(names), file == null ? null : file.source(), written);
    shape.setLength(0);
    names.clear();
    return formula;
  }

  private void addExpression(Element holder, Expression expression) {
    Form form = expression.form();
    if (form == Form.INTEGER || form == Form.RATIONAL) {
      shape.append(normalized(expression.text()));
      return;
    } else if (form == Form.INFINITY) {
      shape.append('*');
      return;
    }
    // Git may check a string of several lines out with other line ends than it stored.
    String text = expression.isOperator("**") ? "^" : expression.text().replace("\r\n", "\n");
    shape.append(form.ordinal()).append(':').append(text.length()).append(text).append('(');
    Reference reference = expression.reference();
    if (reference != null && form != Form.NAMED_ARGUMENT) {
      addName(model.target(holder, expression), reference);
    }
    for (Expression operand : expression.operands()) {
      if (operand.form() == Form.NAMED_ARGUMENT) {
        addName(model.parameter(holder, expression, operand), operand.reference());
      }
      addExpression(holder, operand);
      shape.append(',');
    }
    Element body = expression.body();
    if (body != null) {
      addDeclaration(body);
    }
    shape.append(')');
  }

  private void addDeclaration(Element element) {
    shape.append('{');
    for (Reference reference : element.references()) {
      addName(model.target(element, reference), reference);
    }
    Expression value = element.value();
    if (value != null) {
      addExpression(element, value);
    }
    for (Element member : element.members()) {
      if (member.is(Kind.FEATURE) && !member.is(Kind.METADATA_FEATURE)) {
        addDeclaration(member);
      }
    }
    shape.append('}');
  }

  private void addName(@Nullable Element target, @Nullable Reference reference) {
    if (target == null) {
      Name written = reference == null ? null : reference.last();
      shape.append(written == null ? "?" : Name.spell(written.text()));
      return;
    }
    for (Element part : target instanceof FeatureChain chain ? chain.features() : List.of(target)) {
      shape.append('$');
      names.add(elements.mention(part));
    }
  }

  /** The same text for {@code 1.50} and {@code 15e-1}. A whole number keeps its digits. */
  private static String normalized(String number) {
    try {
      BigDecimal value =
          number.length() > LONGEST_NUMBER ? null : new BigDecimal(number).stripTrailingZeros();
      if (value == null) {
        return number;
      }
      return Math.abs((long) value.scale()) < LONGEST_NUMBER
          ? value.toPlainString()
          : value.toString();
    } catch (NumberFormatException | ArithmeticException e) {
      return number;
    }
  }
}
