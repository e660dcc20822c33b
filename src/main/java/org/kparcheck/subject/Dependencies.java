package org.kparcheck.subject;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.ProjectUsage;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.rules.Phrases;
import org.kparcheck.sysand.dependencies.DependencyResolver;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.index.Index;
import org.kparcheck.text.Quoted;

/** The projects that the subject's usages lead to, directly or through one another. */
public final class Dependencies {
  private static final Derived<Dependencies> VALUE =
      new Derived<>() {
        @Override
        public Dependencies compute(Subject subject) {
          try {
            return new Dependencies(subject);
          } catch (IOException e) {
            throw new CannotCheckException(e);
          }
        }
      };

  /** A dependency, and whether the subject's own {@code usage} names it. */
  public record Resolved(Library library, boolean direct) {}

  /**
   * A dependency that names were judged against.
   *
   * @param source where it came from: a path, or the address of an index
   * @param direct whether the subject's own {@code usage} names it
   */
  public record Used(String id, @Nullable String version, String source, boolean direct) {}

  /** A dependency that is not at hand, with the subject's own usage that leads to it. */
  public record Missing(ProjectUsage usage, String message, String help) {}

  /** A usage to follow, the project that has it (null for the subject), and where it began. */
  private record Demand(ProjectUsage usage, @Nullable Library user, ProjectUsage origin) {}

  private final DependencyResolver resolver;
  private final @Nullable String ownId;
  private final boolean forIndex;
  private final List<Resolved> installed = new ArrayList<>();
  private final List<Missing> missing = new ArrayList<>();
  private final Set<String> followed = new HashSet<>();
  private boolean declaredClearly;

  private Dependencies(Subject subject) throws IOException {
    ProjectInfo info = ProjectFiles.of(subject).info();
    resolver = new DependencyResolver(subject.archive(), subject.dependencyCache());
    ownId = info == null ? null : Library.idOf(info);
    forIndex = subject.forIndex();
    declaredClearly = info != null && info.allUsagesAreResources();
    if (ownId != null) {
      followed.add(ownId);
    }
    ArrayDeque<Demand> pending = new ArrayDeque<>();
    Set<String> declared = new HashSet<>();
    for (ProjectUsage usage : info == null ? List.<ProjectUsage>of() : info.usages()) {
      pending.add(new Demand(usage, null, usage));
      declared.add(usage.id());
    }
    while (!pending.isEmpty()) {
      Demand demand = pending.remove();
      if (!demand.usage().isStandardLibrary() && followed.add(demand.usage().id())) {
        if (installed.size() + missing.size() >= Index.MOST_PROJECTS) {
          String message = "the usages lead to more than the limit of 1,000 projects";
          missing.add(
              new Missing(demand.origin(), message, "the rest are not followed: use fewer"));
          break;
        }
        follow(demand, pending);
      }
    }
    // Models outside a project declare no dependencies, so every given library counts.
    boolean loose =
        subject.archive().isFolder()
            && subject.archive().file(ProjectInfo.FILE) == null
            && subject.archive().file(ProjectMeta.FILE) == null;
    declaredClearly |= loose;
    // The standard libraries are in scope whatever `usage` says, so a given copy always counts.
    for (Library library : subject.dependencyCache().given()) {
      String id = library.id();
      if ((loose || library.isStandard()) && (id == null || followed.add(id))) {
        installed.add(new Resolved(library, declared.contains(id)));
      }
    }
  }

  public static Dependencies of(Subject subject) {
    return subject.get(VALUE);
  }

  private void follow(Demand demand, ArrayDeque<Demand> pending) throws IOException {
    Library library = resolver.find(demand.usage());
    if (library == null
        && forIndex
        && demand.user() == null
        && Purl.parse(demand.usage().id()) == null) {
      // The id itself is at fault, which metadata/usage reports.
      declaredClearly = false;
      return;
    } else if (library == null) {
      missing.add(absent(demand));
      return;
    } else if (isInstalled(library) || isSubject(library)) {
      return;
    }
    installed.add(new Resolved(library, demand.user() == null));
    if (!library.unread().isEmpty()) {
      String message =
          "the dependency " + Phrases.quote(library.label()) + " is incomplete: cannot read ";
      missing.add(
          new Missing(
              demand.origin(),
              message + Phrases.firstFew(library.unread()),
              "check that project by itself, or install it again with `sysand sync`"));
    }
    for (ProjectUsage usage : library.info().usages()) {
      pending.add(new Demand(usage, library, demand.origin()));
    }
  }

  private Missing absent(Demand demand) throws IOException {
    Library user = demand.user();
    String message = "the dependency " + Phrases.quote(demand.usage().describe());
    if (user != null) {
      message += ", which " + Phrases.quote(user.label()) + " uses,";
    }
    String help = "run `sysand sync`, or give it with --library PATH or --index URL";
    for (Library other : resolver.local()) {
      if (other.isNamedBy(demand.usage().id())) {
        String version = Quoted.clip(String.valueOf(other.info().version()));
        help = "version " + version + " is at hand, but does not meet the constraint; " + help;
        break;
      }
    }
    message += " is not at hand, so names that could come from it are not judged";
    return new Missing(demand.origin(), message, help);
  }

  /** Breadth first, each project once. */
  public List<Resolved> installed() {
    return List.copyOf(installed);
  }

  /** What {@link #installed} holds, for a report. */
  public List<Used> used() {
    List<Used> used = new ArrayList<>();
    for (Resolved resolved : installed) {
      Library library = resolved.library();
      String id = library.id();
      used.add(
          new Used(
              id == null ? library.label() : id,
              library.info().version(),
              library.source(),
              resolved.direct()));
    }
    return used;
  }

  /** Standard libraries are never among them. */
  public List<Missing> missing() {
    return List.copyOf(missing);
  }

  /**
   * Whether every name that the subject may use is at hand. It is not where something is {@link
   * #missing}, and where another rule reports that {@code usage} cannot be followed.
   */
  public boolean isComplete() {
    return declaredClearly && missing.isEmpty();
  }

  /** Given and installed projects that no usage leads to. Their sources load on first use. */
  public List<Library> undeclared() {
    List<Library> undeclared = new ArrayList<>();
    try {
      for (Library library : resolver.local()) {
        if (!isInstalled(library) && !isSubject(library) && !followed.contains(library.id())) {
          undeclared.add(library);
        }
      }
    } catch (IOException e) {
      throw new CannotCheckException(e);
    }
    return undeclared;
  }

  private boolean isSubject(Library library) {
    return ownId != null && library.isNamedBy(ownId);
  }

  private boolean isInstalled(Library library) {
    for (Resolved resolved : installed) {
      if (resolved.library().equals(library)) {
        return true;
      }
    }
    return false;
  }
}
