package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.semantic.Parameters;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.value.Bounds;

/** Finds the parameters for which a call has no argument, and which have no default. */
record ArgumentCheck(LintContext context) {
  @Nullable LintFault check(Element holder, Expression call) {
    Element called = context.model.target(holder, call);
    if (called == null || !context.model.isComplete(called) || mayBeConnected(called)) {
      return null;
    }
    List<Parameters.Passed> passed = Parameters.passed(context.model, holder, call);
    if (passed.size() < call.operands().size()) {
      return null;
    }
    List<String> missing = new ArrayList<>();
    for (Element parameter : Parameters.inputs(context.model, called)) {
      if (isRequired(parameter, called) && !isPassed(parameter, passed)) {
        missing.add(context.model.describe(parameter));
      }
    }
    if (missing.isEmpty()) {
      return null;
    }
    return new LintFault(
        LintPlace.of(holder, call),
        "this call of "
            + context.model.describe(called)
            + " has no argument for "
            + String.join(", ", missing),
        called.isStandard()
            ? "pass every argument"
            : "pass it, or give the parameter a `default` or the multiplicity `[0..1]`");
  }

  /** A binding or a flow may supply the parameters of a usage. */
  private static boolean mayBeConnected(Element called) {
    Element owner = called.owner();
    if (!called.is(Kind.EXPRESSION)) {
      return !called.is(Kind.FUNCTION);
    }
    return hasConnector(called) || (owner != null && hasConnector(owner));
  }

  private static boolean hasConnector(Element element) {
    return element.members().stream().anyMatch(member -> member.is(Kind.CONNECTOR));
  }

  private boolean isRequired(Element parameter, Element called) {
    if (parameter.has(Flag.HAS_VALUE) || (parameter.isStandard() && !called.isStandard())) {
      return false;
    }
    for (Element redefined : context.model.allRedefined(parameter)) {
      if (redefined.has(Flag.HAS_VALUE)) {
        return false;
      }
    }
    Bounds bounds = context.values.multiplicities().written(parameter);
    return bounds == null || bounds.lower() > 0;
  }

  private boolean isPassed(Element parameter, List<Parameters.Passed> passed) {
    for (Parameters.Passed one : passed) {
      if (one.parameter() == parameter || context.model.redefines(parameter, one.parameter())) {
        return true;
      }
    }
    return false;
  }
}
