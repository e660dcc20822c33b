package org.kparcheck.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kparcheck.archive.Entry;
import org.kparcheck.sysand.folder.FolderListing;
import org.kparcheck.sysand.folder.ProjectFolder;

/** The sorted names of an archive's files; for a folder, also of those a build would leave out. */
public final class FileNames {
  private static final Derived<List<String>> VALUE = FileNames::list;

  private FileNames() {}

  public static List<String> of(Subject subject) {
    return subject.get(VALUE);
  }

  /** Whether a project folder has a link of this name to a file outside it, which is not read. */
  public static boolean leadsOutside(Subject subject, String name) {
    return is(ProjectFolder.Presence.LINK_TO_OUTSIDE, subject, name);
  }

  /** Whether a project folder has a file of this name inside it, whether or not it is packed. */
  public static boolean isFile(Subject subject, String name) {
    return is(ProjectFolder.Presence.FILE, subject, name);
  }

  /** Whether a project folder has a folder, or a link that cannot be followed, of this name. */
  public static boolean isUnreadable(Subject subject, String name) {
    return is(ProjectFolder.Presence.FOLDER, subject, name)
        || is(ProjectFolder.Presence.BROKEN_LINK, subject, name);
  }

  private static boolean is(ProjectFolder.Presence presence, Subject subject, String name) {
    Path root = subject.archive().path();
    return root != null
        && subject.archive().isFolder()
        && ProjectFolder.presence(root, name) == presence;
  }

  /** The name as Windows and macOS compare it: without regard to case or Unicode form. */
  public static String fold(String name) {
    // The normalizer's tables take milliseconds to load, and leave ASCII as it is.
    boolean ascii = name.getBytes(UTF_8).length == name.length();
    return (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFC))
        .toLowerCase(Locale.ROOT);
  }

  private static List<String> list(Subject subject) {
    Path root = subject.archive().path();
    Stream<String> names =
        root != null && subject.archive().isFolder()
            ? FolderListing.of(root).stream()
            : subject.archive().files().stream().map(Entry::name);
    return names.sorted().toList();
  }
}
