package org.kparcheck.rules.layout;

import java.nio.file.Path;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.ShownPath;
import org.kparcheck.sysand.dependencies.BrokenFile;

/** A file in which the client keeps its settings or the project's dependencies is broken. */
public final class ClientFile implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    Path checked = subject.archive().isFolder() ? subject.archive().path() : null;
    for (BrokenFile file : Dependencies.environment(subject).brokenFiles()) {
      boolean fails = file.stopsBuild() && checked != null && subject.forIndex();
      Finding.Builder finding =
          findings.add(fails ? Severity.ERROR : Severity.WARNING, file.fault());
      if (checked != null && file.folder().equals(checked.toAbsolutePath().normalize())) {
        finding.in(file.kind().path());
      }
      String effect =
          file.stopsBuild()
              ? "the client stops on it"
              : "the names of dependencies may go unjudged";
      finding.help(effect + ": " + remedy(file, ClientCommands.of(subject)));
    }
  }

  private static String remedy(BrokenFile file, ClientCommands commands) {
    Path path = file.folder().resolve(file.kind().path());
    if (file.cause() == BrokenFile.Cause.NEWER_FORMAT) {
      return "a newer client wrote it, so upgrade kpar-check";
    } else if (file.cause() == BrokenFile.Cause.MERGE_CONFLICT) {
      String resolve = "resolve the conflict in " + ShownPath.of(path);
      return file.kind() == BrokenFile.Kind.LOCK
          ? resolve + " by keeping one side, and run " + commands.lock()
          : resolve;
    }
    return switch (file.kind()) {
      case WORKSPACE, CONFIG -> "correct " + ShownPath.of(path);
      case LOCK -> "restore " + ShownPath.of(path) + ", or delete it and run " + commands.lock();
      case ENVIRONMENT ->
          "delete " + ShownPath.of(path.resolveSibling("")) + " and run " + commands.lockAndSync();
    };
  }
}
