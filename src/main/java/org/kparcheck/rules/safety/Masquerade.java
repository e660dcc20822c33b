package org.kparcheck.rules.safety;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.FileType;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** A file that should be text holds a script, an image or other binary data. */
public final class Masquerade implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    List<Entry> refused =
        Stream.of(FileType.Kind.SCRIPT, FileType.Kind.OTHER)
            .flatMap(kind -> Contents.ofKind(kind, subject, findings).stream())
            .filter(entry -> promisesText(entry.name()))
            .toList();
    Contents.refuse(
        refused,
        ", not the text that its name promises",
        () ->
            "put the real text in its place, or remove the file"
                + ClientCommands.thenBuild(subject),
        findings);
  }

  private static boolean promisesText(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return MetamodelLanguage.ofFile(lower) != null
        || lower.endsWith(".md")
        || name.startsWith("LICENSES/");
  }
}
