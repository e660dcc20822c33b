package org.kparcheck.rules.layout;

import org.kparcheck.archive.Flaw;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** The file is no readable ZIP. */
public final class NotZip implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    for (Flaw flaw : subject.archive().flaws(Flaw.Kind.NOT_ZIP)) {
      findings
          .error(flaw.detail())
          .expected("a ZIP archive")
          .help(
              help(flaw, ClientCommands.of(subject))
                  + (subject.path().equals("-") && flaw.cause() == Flaw.Cause.UNKNOWN
                      ? "; to check a model on standard input, add `--stdin-filename FILE.sysml`"
                      : ""));
    }
  }

  private static String help(Flaw flaw, ClientCommands commands) {
    return switch (flaw.cause()) {
      case GIT_LFS_POINTER -> "fetch the real file with `git lfs pull`";
      case FAILED_TRANSFER ->
          "download or copy the archive again, or rebuild it with " + commands.build();
      case UNKNOWN ->
          "run "
              + commands.build()
              + ", and check the `.kpar` file that it puts in the project's `output/`";
    };
  }
}
