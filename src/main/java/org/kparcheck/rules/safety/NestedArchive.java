package org.kparcheck.rules.safety;

import java.util.List;
import java.util.function.Supplier;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.FileType;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** A file is a ZIP archive, whatever its name. */
public final class NestedArchive implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    List<Entry> archives = Contents.ofKind(FileType.Kind.ZIP, subject, findings);
    Supplier<String> help =
        () ->
            "remove it; to depend on another project, declare it with "
                + ClientCommands.of(subject).add("PUBLISHER/NAME");
    Contents.refuse(archives, " inside the archive", help, findings);
  }
}
