package org.kparcheck.sysand.folder;

import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.text.TextEncoding;

/** A {@code .sysml} or {@code .kerml} file that is fit to parse. */
public final class ModelSource {
  private final Entry entry;
  private final MetamodelLanguage language;
  private @Nullable TextEncoding encoding;
  private byte @Nullable [] transcoded;

  ModelSource(Entry entry, MetamodelLanguage language) {
    this.entry = entry;
    this.language = language;
  }

  public String name() {
    return entry.name();
  }

  /** The language of the file's own extension, whatever the metamodel says. */
  public MetamodelLanguage language() {
    return language;
  }

  /** How the file was saved. */
  public synchronized TextEncoding encoding() {
    if (encoding == null) {
      encoding = TextEncoding.of(entry.content());
    }
    return encoding;
  }

  /** The bytes as they were saved, which the caller must not change. */
  public byte[] savedBytes() {
    return entry.content();
  }

  /** The text as valid UTF-8 without a BOM, which the caller must not change. */
  public synchronized byte[] bytes() {
    if (encoding() == TextEncoding.PLAIN_UTF_8) {
      return entry.content();
    }
    if (transcoded == null) {
      transcoded = encoding().toUtf8(entry.content());
    }
    return transcoded;
  }
}
