package org.kparcheck.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.kparcheck.archive.Entry;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;

/** The sorted names of an archive's files; for a folder, also of those a build would leave out. */
public final class FileNames implements Derived<List<String>> {
  private static final FileNames VALUE = new FileNames();

  private FileNames() {}

  public static List<String> of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Whether a project folder has a link of this name to a file outside it, which is not read. */
  public static boolean leadsOutside(Subject subject, String name) {
    Path root = subject.archive().path();
    return root != null
        && subject.archive().isFolder()
        && ProjectFolder.presence(root, name) == ProjectFolder.Presence.LINK_TO_OUTSIDE;
  }

  /** The name as Windows and macOS compare it: without regard to case or Unicode form. */
  public static String fold(String name) {
    // The normalizer's tables take milliseconds to load, and leave ASCII as it is.
    boolean ascii = name.getBytes(UTF_8).length == name.length();
    return (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFC))
        .toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> compute(Subject subject) {
    Path root = subject.archive().path();
    List<String> names = new ArrayList<>();
    if (root != null && subject.archive().isFolder()) {
      names.addAll(FolderListing.of(root));
    } else {
      for (Entry entry : subject.archive().files()) {
        names.add(entry.name());
      }
    }
    Collections.sort(names);
    return Collections.unmodifiableList(names);
  }
}
