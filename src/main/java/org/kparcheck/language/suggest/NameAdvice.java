package org.kparcheck.language.suggest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Resolution.WrongKind;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/** Says what to do about a name that does not resolve. */
final class NameAdvice {
  private final Model model;
  private final NameCheck.Outside outside;
  private final Candidates candidates;

  NameAdvice(Model model, NameCheck.Outside outside) {
    this.model = model;
    this.outside = outside;
    candidates = new Candidates(model);
  }

  Advice forInvisible(Element member) {
    Root file = member.root();
    if (file == null || member.isStandard()) {
      return Advice.of(
          "the standard library does not offer it to other models; use a public member");
    }
    String place = file.source().path() + ":" + file.source().line(member.start());
    return Advice.of(
        "remove `"
            + member.visibility().keyword()
            + "` from its declaration at "
            + place
            + ", or use a public member");
  }

  Advice forRedefined(Failure failure, Name segment, Element redefiner) {
    return Advice.of("use " + model.names.describe(redefiner) + " in its place");
  }

  Advice forFiltered(Failure failure, Element member) {
    return Advice.of(
        "write `"
            + qualifiedName(member, failure)
            + "`, or give it the metadata that the filter asks for");
  }

  Advice forWrongKind(Failure failure, WrongKind wrong) {
    Reference reference = failure.reference();
    Name next = wrong.segment().next();
    if (next != null && next.followsDot() && wrong.element().is(Kind.NAMESPACE)) {
      return Advice.of("reach its members with `::`; `.` only follows a feature");
    }
    if (reference.link().isSubsetting()
        && wrong.element().is(Kind.CLASSIFIER)
        && !reference.isChain()) {
      return Advice.of(
          reference.link() == Link.REFERENCE_SUBSETTING
              ? "declare a usage of it, and refer to that"
              : "write `:` to make it the type");
    }
    if (wrong.wanted() == Kind.PORT_DEFINITION) {
      return Advice.of(
          wrong.element().is(Kind.PORT_DEFINITION)
              ? "write `~" + qualifiedName(wrong.element(), failure) + "`"
              : "remove the `~`, or name a port definition");
    }
    return Advice.of(
        "name an element of that kind, or declare one that uses "
            + Name.quote(wrong.segment().text()));
  }

  Advice forUnknown(Failure failure, NotFound missing) {
    String name = missing.segment().text();
    if (Diagnosis.isOutward(missing)) {
      String fromProject = outside.adviceFor(name);
      if (fromProject != null) {
        return Advice.of(fromProject);
      }
      List<Element> elsewhere = candidates.declaredElsewhere(name, missing.wanted());
      if (!elsewhere.isEmpty()) {
        String path = qualifiedName(Objects.requireNonNull(elsewhere.get(0).owner()), failure);
        return Advice.of("add `private import " + path + "::" + spell(name, failure) + ";`");
      }
    }
    String similar = candidates.similar(failure, missing);
    if (similar != null) {
      return Advice.of("did you mean `" + spell(similar, failure) + "`?");
    }
    return Advice.of(
        Diagnosis.isOutward(missing)
            ? "declare it, import it, or add the project that has it with `sysand add`"
            : missing.scope().mode() == Scope.Mode.INHERITED
                ? "declare it in a supertype, or declare it here without redefining"
                : "declare it there, or check the name before it");
  }

  String qualifiedName(Element element, Failure where) {
    Deque<String> segments = new ArrayDeque<>();
    for (Element at = element; at != null && !(at instanceof Root); at = at.owner()) {
      segments.addFirst(spell(Objects.requireNonNullElse(model.names.name(at), "_"), where));
    }
    return String.join("::", segments);
  }

  private static String spell(String name, Failure where) {
    return Words.isReserved(name, UnresolvedNames.source(where).language())
        ? "'" + name + "'"
        : Name.spell(name);
  }
}
