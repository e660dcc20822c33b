package org.kparcheck.sysand.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.ProjectMeta;

/**
 * A project's sources, in the order of their names.
 *
 * @param unread those that are missing, corrupt, not text, or not in a textual notation
 */
public record SourceSet(List<ModelSource> sources, List<String> unread) {
  /**
   * Takes the sources that the metadata lists. Every model file counts where it has no usable
   * {@code checksum}, since an index alone need not name them all, or where {@code unlistedToo}. A
   * folder's entries hold an unlisted model only where the user has named it.
   */
  public static SourceSet of(Archive archive, @Nullable ProjectMeta meta, boolean unlistedToo) {
    SortedSet<String> names = new TreeSet<>();
    if (meta != null) {
      names.addAll(meta.sources().keySet());
    }
    if (unlistedToo || archive.isFolder() || meta == null || !meta.hasChecksums()) {
      for (Entry entry : archive.files()) {
        if (MetamodelLanguage.ofFile(entry.name()) != null) {
          names.add(entry.name());
        }
      }
    }
    List<ModelSource> sources = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    for (String name : names) {
      Entry entry = archive.file(name);
      MetamodelLanguage language = MetamodelLanguage.ofFile(name);
      if (entry != null && language != null && entry.isText()) {
        sources.add(new ModelSource(entry, language));
      } else {
        unread.add(name);
      }
    }
    return new SourceSet(List.copyOf(sources), List.copyOf(unread));
  }
}
