package org.kparcheck.language.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.resolve.Failure.Place;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Visibility;

/** Says why a name was not found, and how to mend it. */
final class Advice {
  private final Model model;
  private final NameCheck.Outside outside;
  private final Suggestions suggestions;

  Advice(Model model, NameCheck.Outside outside) {
    this.model = model;
    this.outside = outside;
    this.suggestions = new Suggestions(model);
  }

  Problem ambiguity(Source source, Resolution resolution) {
    Name name = Objects.requireNonNull(resolution.ambiguous);
    String rival = qualifiedName(Objects.requireNonNull(resolution.rival), source);
    return new Problem(
        Problem.Category.UNRESOLVED,
        false,
        source,
        name.start(),
        name.end(),
        "two imports bring the name "
            + Name.quote(name.text())
            + "; the first is used, not `"
            + rival
            + "`",
        "write the qualified name of the one that you mean",
        null);
  }

  Problem explain(Source source, Reference reference, Failure failure) {
    Query query = failure.query();
    String name = Name.quote(failure.name().text());
    String message;
    String help;
    if (query.invisible != null && query.invisible.is(query.wanted)) {
      Element hidden = query.invisible;
      String visibility = hidden.visibility() == Visibility.PRIVATE ? "private" : "protected";
      Element owner = hidden.owner();
      message =
          name
              + " is "
              + visibility
              + " in "
              + (owner == null || owner instanceof Root ? "its file" : model.names.describe(owner));
      help =
          hidden instanceof LibraryElement
              ? "the standard library keeps it to itself; use a public member"
              : "remove `"
                  + visibility
                  + "` from its declaration at "
                  + place(hidden)
                  + ", or use a public member";
    } else if (query.redefinedBy != null) {
      String replacement = model.names.describe(query.redefinedBy);
      message = name + " is hidden here, because " + replacement + " redefines it";
      help = "use " + replacement + " in its place";
    } else if (query.wrongKind != null) {
      message =
          name
              + " is "
              + query.wrongKind.kind().aNoun()
              + ", but "
              + wanted(query.wanted, source)
              + " is needed here";
      help = helpForKind(reference, failure, query.wrongKind);
    } else {
      message = notFound(name, failure);
      help = helpForUnknown(source, failure);
    }
    return Problem.error(
        Problem.Category.UNRESOLVED,
        source,
        failure.name().start(),
        failure.name().end(),
        message,
        help);
  }

  private String notFound(String name, Failure failure) {
    Element scope = failure.scope();
    if (scope == null || failure.place() == Place.OUTWARD) {
      return "cannot find " + name;
    }
    if (scope.is(Kind.FLOW_END)) {
      Element through = model.references.target(scope, Link.REFERENCE_SUBSETTING);
      return "cannot find "
          + name
          + (through == null ? "" : " in " + model.names.describe(through));
    }
    return failure.place() == Place.INHERITED
        ? model.names.describe(scope) + " inherits no feature " + name + " to redefine"
        : "cannot find " + name + " in " + model.names.describe(scope);
  }

  private static String wanted(Kind kind, Source source) {
    boolean sysml = source.language() == Language.SYSML;
    return switch (kind) {
      case FEATURE -> sysml ? "a usage" : "a feature";
      case CLASSIFIER, TYPE -> sysml ? "a definition" : kind.aNoun();
      default -> kind.aNoun();
    };
  }

  private static String helpForKind(Reference reference, Failure failure, Element found) {
    Name next = failure.name().next();
    if (next != null && next.followsDot() && found.is(Kind.NAMESPACE)) {
      return "reach its members with `::`; `.` only follows a feature";
    }
    if (reference.link().isSubsetting() && found.is(Kind.CLASSIFIER) && !reference.isChain()) {
      return reference.link() == Link.REFERENCE_SUBSETTING
          ? "declare a usage of it, and refer to that"
          : "write `:` to make it the type";
    }
    return failure.place() == Place.CONJUGATED
        ? "remove the `~`, or name a port definition"
        : "name an element of that kind, or declare one that uses "
            + Name.quote(failure.name().text());
  }

  private String helpForUnknown(Source source, Failure failure) {
    String name = failure.name().text();
    if (failure.place() == Place.OUTWARD) {
      String fromLibrary = outside.adviceFor(name);
      if (fromLibrary != null) {
        return fromLibrary;
      }
      Element elsewhere = suggestions.declaredElsewhere(name, failure.query().wanted);
      if (elsewhere != null) {
        String path = qualifiedName(Objects.requireNonNull(elsewhere.owner()), source);
        return "add `private import " + path + "::" + spell(name, source) + ";`";
      }
    }
    String similar = suggestions.similar(failure);
    if (similar != null) {
      return "did you mean `" + spell(similar, source) + "`?";
    }
    return switch (failure.place()) {
      case OUTWARD -> "declare it, import it, or add the project that has it with `sysand add`";
      case INHERITED -> "declare it in a supertype, or declare it here without redefining";
      default -> "declare it there, or check the name before it";
    };
  }

  private String qualifiedName(Element element, Source source) {
    Deque<String> segments = new ArrayDeque<>();
    for (Element at = element; at != null && !(at instanceof Root); at = at.owner()) {
      segments.addFirst(spell(Objects.requireNonNullElse(model.names.name(at), "_"), source));
    }
    return String.join("::", segments);
  }

  private static String spell(String name, Source source) {
    return Words.isReserved(name, source.language()) ? "'" + name + "'" : Name.spell(name);
  }

  private static String place(Element element) {
    Source source = Objects.requireNonNull(element.root()).source();
    return source.path() + ":" + source.line(element.start());
  }
}
