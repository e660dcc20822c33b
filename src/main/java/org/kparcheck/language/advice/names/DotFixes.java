package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.advice.Evidence;
import org.kparcheck.language.advice.Proposal;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.TextSpan;
import org.kparcheck.language.tree.TokenMap;
import org.kparcheck.text.Quoted;

/** A dot is used as other languages use it: for a package's member, a method, or {@code this}. */
final class DotFixes {
  /** Functions of a sequence that other languages make its properties. */
  private static final Set<String> PROPERTIES = Set.of("size", "sum", "isEmpty", "notEmpty");

  private DotFixes() {}

  /** {@code Color.red} and {@code Time.DateTime}. */
  static void qualifier(FailedName use, List<Proposal> found) {
    Element at = use.wrong();
    if (at == null) {
      return;
    }
    StringBuilder text = new StringBuilder(use.spell(use.text()));
    List<Edit> edits = new ArrayList<>();
    Evidence evidence = Evidence.ONLY_READING;
    Element owner = use.holder().owningType();
    for (Name next : use.followers()) {
      Element member =
          use.model().find(next.text(), new Scope(Scope.Mode.MEMBER, at), Kind.ELEMENT);
      boolean isDot = next.followsDot() && at.is(Kind.FEATURE);
      text.append(isDot ? "." : "::").append(use.spell(next.text()));
      if (next.followsDot() && !isDot) {
        TextSpan dot = Objects.requireNonNull(use.root().tokens().before(next.start()));
        edits.addAll(Change.replace(use.source(), dot, "::").edits());
        boolean isInherited =
            use.reference().link() == Link.REDEFINITION
                && owner != null
                && use.model().specializes(owner, at);
        if (member == null
            || (member.owningType() != null && !Fit.isVariant(member) && !isInherited)) {
          // A feature of a definition is mostly meant as that of one of its usages.
          boolean hasUsages = at.is(Kind.TYPE) && !at.is(Kind.ENUMERATION_DEFINITION);
          evidence = hasUsages ? Evidence.NONE : Evidence.KNOWN_MISTAKE;
        }
      }
      if (member == null) {
        break;
      }
      at = member;
    }
    if (evidence != Evidence.NONE) {
      String description = "write `" + text + "`: a dot leads only into a usage";
      found.add(Proposal.of(evidence, description, new Change(edits)));
    }
  }

  /** {@code wheels.size()} and {@code wheels.length} become {@code size(wheels)}. */
  static void method(FailedName use, List<Proposal> found) {
    Expression expression = use.expression(0);
    Element receiver = use.scope().namespace();
    if (expression == null
        || receiver == null
        || use.scope().mode() != Scope.Mode.FEATURE
        || use.name().next() != null) {
      return;
    }
    String function = ForeignNames.function(use.text());
    boolean isCall =
        expression.form() == Form.INVOCATION && expression.start() == use.first().start();
    // The `length` or `size` of a part is more likely an attribute that is missing.
    boolean isProperty =
        expression.form() == Form.CHAIN
            && PROPERTIES.contains(function)
            && (receiver.multiplicity() != null || function.equals("sum"));
    Source source = use.source();
    TextSpan dot = use.root().tokens().before(use.start());
    TextSpan last =
        isCall
            ? use.root().tokens().after(use.name().end())
            : new TextSpan(use.start(), use.name().end());
    if (!(isCall || isProperty)
        || ImportFixes.isString(use, receiver)
        || isCollection(use, receiver)
        || dot == null
        || last == null
        || source.text(dot.through(last)).contains("/")) {
      return;
    }
    Element own = use.model().find(function, Scope.outward(use.holder()), Kind.FUNCTION);
    Naming.Phrase phrase =
        Stream.concat(Stream.ofNullable(own), ImportFixes.overloads(use, function).stream())
            .filter(member -> member.is(Kind.FUNCTION))
            .flatMap(member -> use.context().naming.phrase(use, member, function).stream())
            .findFirst()
            .orElse(null);
    if (phrase == null) {
      return;
    }
    String open = phrase.text() + "(";
    String afterCall = expression.operands().isEmpty() ? "" : ", ";
    String tail = isCall ? afterCall : ")";
    String call =
        open
            + source.text(expression.start(), dot.start())
            + tail
            + source.text(last.end(), expression.end());
    Change change =
        Change.insert(source, expression.start(), open)
            .and(Change.replace(source, dot.through(last), tail));
    boolean isSame = function.equals(use.text()) && PROPERTIES.contains(function);
    Evidence ofCall = isSame ? Evidence.SAME_MEANING : Evidence.KNOWN_MISTAKE;
    String help = "call it as a function: `" + Quoted.clip(call) + "`";
    found.add(phrase.complete(Proposal.of(isCall ? ofCall : Evidence.CONTEXT, help, change)));
  }

  /**
   * A collection is one value too. The library makes every quantity an array, but no author does.
   */
  private static boolean isCollection(FailedName use, Element value) {
    return use.model().specializes(value, "Collections::Collection")
        && !use.model().specializes(value, "Quantities::ScalarQuantityValue");
  }

  /** {@code this.mass}, {@code Pot.mass} inside {@code Pot}, and {@code Math.sqrt(x)}. */
  static void needlessPrefix(FailedName use, List<Proposal> found) {
    TokenMap tokens = use.root().tokens();
    TextSpan prefix = new TextSpan(use.start(), use.name().end());
    if (use.scope().mode() == Scope.Mode.FEATURE) {
      prefix = tokens.before(use.start() - 1);
    }
    TextSpan member = prefix == null ? null : tokens.after(prefix.end() + 1);
    if (prefix == null
        || member == null
        || !use.source().text(prefix.end(), member.start()).equals(".")
        || tokens.is(tokens.before(prefix.start()), ".")
        || tokens.is(tokens.before(prefix.start()), "::")) {
      return;
    }
    String word = use.source().text(prefix);
    String name = use.source().text(member);
    Element feature = use.model().find(name, Scope.outward(use.holder().owner()), Kind.FEATURE);
    // In `this.mass + mass`, a parameter hides the feature that the prefix is there to reach.
    boolean isSelf =
        feature != null
            && feature != use.holder()
            && !feature.isParameter()
            && (word.equals("this")
                || word.equals("self")
                || (use.standsAlone()
                    && use.wrong() != null
                    && feature.owningType() == use.wrong()));
    if (isSelf
        || (word.equalsIgnoreCase("Math")
            && use.model().libraryNameTable().has(name.toLowerCase(Locale.ROOT)))) {
      found.add(
          Proposal.of(
                  Evidence.KNOWN_MISTAKE,
                  "write `" + name + "` without `" + word + ".`",
                  Change.replace(use.source(), prefix.start(), member.start(), ""))
              .fartherBy(Rank.PREFERRED));
    }
  }
}
