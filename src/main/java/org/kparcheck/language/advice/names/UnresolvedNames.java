package org.kparcheck.language.advice.names;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.lookup.Resolution;
import org.kparcheck.language.lookup.Resolution.Ambiguity;
import org.kparcheck.language.lookup.Resolution.Found;
import org.kparcheck.language.lookup.Resolution.NotFound;
import org.kparcheck.language.lookup.Resolution.SecondName;
import org.kparcheck.language.lookup.Resolution.WrongKind;
import org.kparcheck.language.lookup.Scope;
import org.kparcheck.language.resolve.NameCheck.Failure;
import org.kparcheck.language.semantic.Blame;
import org.kparcheck.language.semantic.Diagnosis;
import org.kparcheck.language.semantic.Diagnosis.NearMiss;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.solver.LimitPassed;
import org.kparcheck.language.solver.Problems;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Problem;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;

/** Turns the references that failed or have a caveat into problems, one for each fault. */
public final class UnresolvedNames {
  private static final String FALLBACK = "declare it, or import it";

  private final SemanticModel model;
  private final Outside outside;
  private final Blame blame;
  private final HiddenNames hidden;
  private final List<Root> own;
  private @Nullable NameAdvice advice;
  private List<Failure> failures = List.of();
  private int unjudged;

  /** Past a limit nothing is suggested, since the search could take the memory that is left. */
  private boolean passedLimit;

  public UnresolvedNames(SemanticModel model, List<Root> own, Outside outside) {
    this.model = model;
    this.outside = outside;
    blame = new Blame(model, own, outside::mayDeclare);
    hidden = new HiddenNames(model);
    this.own = own;
  }

  /** Returns the limit that ended the report, if one did. */
  public @Nullable Problem report(List<Failure> failures, Problems problems) {
    this.failures = failures;
    for (Failure failure : failures) {
      try {
        switch (failure.resolution() instanceof Found
            ? Blame.On.ITSELF
            : blame.of(failure.holder(), failure.reference())) {
          case ITSELF -> problems.add(explain(failure));
          case OUTSIDE -> unjudged++;
          case ANOTHER_NAME -> {}
        }
      } catch (LimitPassed passed) {
        passedLimit = true;
        return passed.at(failure.holder());
      }
    }
    return null;
  }

  /** For when another part of the check has passed a limit. */
  public void withholdAdvice() {
    passedLimit = true;
  }

  /** How many names were neither found nor reported, since another fault could explain them. */
  public int unjudged() {
    return unjudged;
  }

  private Problem explain(Failure failure) {
    if (failure.resolution() instanceof Found found) {
      return warning(failure, Objects.requireNonNull(found.caveat()));
    } else if (failure.resolution() instanceof WrongKind wrong) {
      return wrongKind(failure, wrong);
    }
    NotFound missing = (NotFound) failure.resolution();
    Name segment = missing.segment();
    String name = Name.quote(segment.text());
    NearMiss nearMiss = blame.nearMiss(failure.holder(), failure.reference(), missing);
    if (nearMiss instanceof NearMiss.OtherKind other) {
      return wrongKind(failure, new WrongKind(segment, other.element(), missing.wanted()));
    } else if (nearMiss instanceof NearMiss.Invisible invisible) {
      Element member = invisible.member();
      String place = model.describe(Objects.requireNonNull(member.owner()));
      String message = name + " is " + member.visibility().keyword() + " in " + place;
      return problem(failure, segment, message, advice -> advice.forInvisible(member));
    } else if (nearMiss instanceof NearMiss.Redefined redefined) {
      Element by = redefined.by();
      String message = name + " is hidden here, because " + describe(by) + " redefines it";
      return problem(
          failure, segment, message, advice -> advice.forRedefined(failure, segment, by));
    } else if (nearMiss instanceof NearMiss.Filtered) {
      String message = name + " is not imported, because a filter leaves it out";
      String help = "write its qualified name, or give it the metadata that the filter asks for";
      return problem(failure, segment, message, advice -> Advice.of(help));
    }
    HiddenNames.Hiding hiding = hidden.find(failure, missing);
    if (hiding != null) {
      String message =
          "%s hides %s, which has %s"
              .formatted(whereabouts(hiding.by()), whereabouts(hiding.meant()), name);
      return problem(failure, segment, message, advice -> advice.forHidden(hiding))
          .withCause(qualifiedName(hiding.by()));
    }
    String owner = Diagnosis.isOutward(missing) ? "" : qualifiedName(missing.scope().namespace());
    return problem(
            failure, segment, notFound(missing), advice -> advice.forUnknown(failure, missing))
        .withCause((owner.isEmpty() ? "" : owner + "::") + Name.spell(segment.text()));
  }

  /** The cause makes it one warning for each name, however often that is used. */
  private Problem warning(Failure failure, Resolution.Caveat caveat) {
    if (caveat instanceof SecondName second) {
      String name = second.segment().text();
      String message =
          Name.quote(name)
              + " is a top-level alias or short name of another file, so the reference implementation will not load this model";
      String help =
          "write `"
              + qualifiedName(second.element())
              + "` in other files, or declare the name inside a package and import it";
      return problem(failure, second.segment(), message, advice -> Advice.of(help))
          .withCause(Name.spell(name));
    }
    Ambiguity ambiguity = (Ambiguity) caveat;
    String rival = qualifiedName(ambiguity.rival());
    String message =
        "two imports bring the name %s; the first is used, not `%s`"
            .formatted(Name.quote(ambiguity.segment().text()), rival);
    return problem(
            failure,
            ambiguity.segment(),
            message,
            advice -> advice.forAmbiguous(failure, ambiguity))
        .withCause(Name.spell(ambiguity.segment().text()));
  }

  private String whereabouts(Element element) {
    String what = element.kind().noun() + " `" + qualifiedName(element) + "`";
    Root file = element.root();
    if (file == null || element.isStandard()) {
      return "the standard " + what;
    }
    return "the " + what + (element.owner() == file ? " of " + file.source().path() : "");
  }

  private Problem wrongKind(Failure failure, WrongKind wrong) {
    String name = Name.quote(wrong.segment().text());
    boolean isSysml = source(failure).language() == Language.SYSML;
    String wanted =
        switch (wrong.wanted()) {
          case FEATURE -> isSysml ? "a usage" : "a feature";
          case CLASSIFIER, TYPE -> isSysml ? "a definition" : wrong.wanted().aNoun();
          default -> wrong.wanted().aNoun();
        };
    String message =
        wrong.element().is(wrong.wanted())
            ? "`~` needs the port definition's own name, and "
                + name
                + " is an alias or a short name"
            : name
                + " is "
                + wrong.element().kind().aNoun()
                + ", but "
                + wanted
                + " is needed here";
    return problem(
        failure, wrong.segment(), message, advice -> advice.forWrongKind(failure, wrong));
  }

  private String notFound(NotFound missing) {
    String name = Name.quote(missing.segment().text());
    Element scope = missing.scope().namespace();
    if (scope == null || Diagnosis.isOutward(missing)) {
      return "cannot find " + name;
    }
    if (scope.is(Kind.FLOW_END)) {
      Element through = model.target(scope, Link.REFERENCE_SUBSETTING);
      return "cannot find " + name + (through == null ? "" : " in " + model.describe(through));
    }
    Element metadata = scope.is(Kind.METADATA_FEATURE) ? model.target(scope, Link.TYPING) : null;
    if (metadata != null) {
      return "cannot find " + name + " in " + model.describe(metadata);
    }
    if (missing.scope().mode() == Scope.Mode.INHERITED) {
      return describe(scope) + " inherits no feature " + name + " to redefine";
    }
    Root file = scope.root();
    String origin = file == null ? null : outside.originOf(file);
    return "cannot find "
        + name
        + " in "
        + (isImpliedResult(scope)
            ? "the result of the expression before it"
            : model.describe(scope))
        + (origin == null ? "" : " (" + origin + ")");
  }

  private static boolean isImpliedResult(Element element) {
    return element.role() == Role.RETURN && (element.isStandard() || !element.isNamed());
  }

  /** Never by a name that only its place implies, such as `payload` or `obj`. */
  private String describe(Element element) {
    if (element.isNamed() || element.namingReference() != null || element instanceof Root) {
      return model.describe(element);
    }
    return "this "
        + switch (element.role()) {
          case SUBJECT -> "subject";
          case OBJECTIVE -> "objective";
          case RETURN -> "result";
          default -> element.kind().noun();
        };
  }

  private Problem problem(
      Failure failure, Name at, String message, Function<NameAdvice, Advice> ask) {
    boolean isError = !(failure.resolution() instanceof Found);
    Supplier<Advice> withinLimits =
        () -> {
          if (passedLimit) {
            return Advice.of(FALLBACK);
          }
          try {
            return ask.apply(advice());
          } catch (LimitPassed passed) {
            return Advice.of(FALLBACK);
          }
        };
    return new Problem(
        Problem.Category.UNRESOLVED,
        isError,
        source(failure),
        at.start(),
        at.end(),
        message,
        withinLimits,
        null,
        null);
  }

  /** Made on first use, since it indexes every declaration. */
  private NameAdvice advice() {
    if (advice == null) {
      advice = new NameAdvice(new SuggestionContext(model, own, outside, failures));
    }
    return advice;
  }

  private String qualifiedName(@Nullable Element element) {
    return Naming.path(model, element).stream()
        .filter(name -> !name.isEmpty())
        .map(name -> WrittenName.of(name, Language.SYSML))
        .collect(Collectors.joining("::"));
  }

  private static Source source(Failure failure) {
    return Objects.requireNonNull(failure.holder().root()).source();
  }
}
