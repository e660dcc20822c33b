package org.kparcheck.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kparcheck.archive.Entry;
import org.kparcheck.sysand.FolderListing;
import org.kparcheck.sysand.ProjectFolder;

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
