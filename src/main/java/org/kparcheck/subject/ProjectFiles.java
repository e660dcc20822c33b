package org.kparcheck.subject;

import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.text.Place;

/** A subject's two metadata files, read once. Each is null where another rule says why. */
public final class ProjectFiles {
  private static final int LONGEST_POINTER = 4096;
  private static final Derived<ProjectFiles> VALUE = ProjectFiles::new;

  private final @Nullable JsonDocument infoDocument;
  private final @Nullable JsonDocument metaDocument;
  private final @Nullable ProjectInfo info;
  private final @Nullable ProjectMeta meta;

  private ProjectFiles(Subject subject) {
    infoDocument = read(subject.archive().file(ProjectInfo.FILE));
    metaDocument = read(subject.archive().file(ProjectMeta.FILE));
    info = infoDocument == null ? null : ProjectInfo.of(infoDocument);
    meta = metaDocument == null ? null : ProjectMeta.of(metaDocument);
  }

  public static ProjectFiles of(Subject subject) {
    return subject.get(VALUE);
  }

  private static @Nullable JsonDocument read(@Nullable Entry entry) {
    return entry == null || !entry.isReadable() ? null : JsonDocument.read(entry.content());
  }

  public @Nullable JsonDocument infoDocument() {
    return infoDocument;
  }

  public @Nullable JsonDocument metaDocument() {
    return metaDocument;
  }

  public @Nullable ProjectInfo info() {
    return info;
  }

  public @Nullable ProjectMeta meta() {
    return meta;
  }

  /** Blames a value in a metadata file. */
  public static Finding.Builder at(Finding.Builder finding, String file, JsonValue value) {
    return at(finding, file, value.place()).pointer(ifShort(value.pointer()));
  }

  /** Blames a member's key in a metadata file. */
  public static Finding.Builder atKey(Finding.Builder finding, String file, JsonValue member) {
    return at(finding, file, member.keyPlace()).pointer(ifShort(member.pointer()));
  }

  /** Blames the place where {@code .meta.json} lists a source. */
  public static Finding.Builder at(Finding.Builder finding, ProjectMeta.Source source) {
    return at(finding, ProjectMeta.FILE, source.place())
        .pointer(ifShort(source.mention().pointer()));
  }

  public static Finding.Builder at(Finding.Builder finding, String file, Place place) {
    return finding.at(file, place.line(), place.column(), place.length());
  }

  /** Blames an object for lacking a member, or the member where it is null. */
  public static Finding.Builder atAbsent(
      Finding.Builder finding, String file, JsonValue object, String name) {
    JsonValue member = object.get(name);
    return at(finding, file, member == null ? object : member)
        .pointer(ifShort(object.pointer() + "/" + name));
  }

  /** A key may be megabytes long, and a clipped pointer would point at nothing. */
  private static @Nullable String ifShort(String pointer) {
    return pointer.length() <= LONGEST_POINTER ? pointer : null;
  }
}
