package org.kparcheck.rules.safety;

import java.util.List;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.FileType;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** A file is a program, whatever its name. */
public final class Executable implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    List<Entry> programs = Contents.ofKind(FileType.Kind.EXECUTABLE, subject, findings);
    Contents.refuse(
        programs,
        "",
        () -> "remove it: a project may hold no programs" + ClientCommands.thenBuild(subject),
        findings);
  }
}
