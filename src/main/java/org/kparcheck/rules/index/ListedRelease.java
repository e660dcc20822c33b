package org.kparcheck.rules.index;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Hashes;
import org.kparcheck.archive.Limits;
import org.kparcheck.archive.ZipReader;
import org.kparcheck.finding.Severity;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.value.Identifier;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.rules.Findings;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.sysand.index.IndexFolder;
import org.kparcheck.sysand.index.Release;
import org.kparcheck.sysand.index.VersionList;
import org.kparcheck.text.Quoted;

/** Compares one entry of a {@code versions.json} with the files of its version. */
final class ListedRelease {
  private static final String RESTORE_ARCHIVE =
      "a published version never changes: restore its archive, and publish any change as a new"
          + " version";

  /** {@code key} is the member of the entry that is blamed. */
  private record Disagreement(Severity severity, String key, String message, String help) {}

  private final IndexFolder folder;
  private final IndexFolder.Project project;
  private final Release release;
  private final JsonValue entry;
  private final String archivePath;
  private final @Nullable Object listedUsage;
  private final List<Disagreement> disagreements = new ArrayList<>();

  ListedRelease(IndexFolder folder, IndexFolder.Project project, VersionList.Item item) {
    this.folder = folder;
    this.project = project;
    release = item.release();
    entry = item.json();
    archivePath = project.file(release, IndexFolder.ARCHIVE);
    listedUsage = ClientFields.usage(entry);
  }

  /** Reads the files. It may run on any thread. */
  void compare() {
    if (release.status() == Release.Status.REMOVED) {
      if (folder.has(archivePath)) {
        String message = archivePath + " can still be downloaded, although it is listed as removed";
        disagreements.add(
            new Disagreement(Severity.WARNING, "status", message, "delete the version's folder"));
      }
      return;
    }
    try {
      byte[] bytes = folder.read(archivePath, Limits.ARCHIVE_BYTES);
      if (bytes == null) {
        error("version", archivePath + " is listed, but does not exist", restoreOrRemove());
      } else {
        compareArchive(bytes);
      }
    } catch (IOException e) {
      error("version", String.valueOf(e.getMessage()), restoreOrRemove());
    }
  }

  void report(Findings findings) {
    for (Disagreement one : disagreements) {
      JsonValue place = Objects.requireNonNullElse(entry.get(one.key()), entry);
      ProjectFiles.at(findings.add(one.severity(), one.message()), project.versionsFile(), place)
          .help(one.help());
    }
  }

  private void compareArchive(byte[] bytes) throws IOException {
    String sha256 = Hashes.hex(Hashes.SHA_256, bytes);
    if (!sha256.equals(release.sha256())) {
      // Another archive disagrees in more ways, but that is one fault.
      error(
          "kpar_digest",
          archivePath + " is not the archive that is listed: its SHA-256 is " + sha256,
          "the client refuses it; " + RESTORE_ARCHIVE);
      return;
    } else if (bytes.length != release.size()) {
      error(
          "kpar_size",
          archivePath + " has " + bytes.length + " bytes, but is listed with " + release.size(),
          "the digest is right, so set `kpar_size` to " + bytes.length);
    }
    Archive archive = ZipReader.read(new ByteArrayInputStream(bytes), 1);
    JsonValue info = packed(archive, ProjectInfo.FILE);
    if (info != null && !isListedProject(info)) {
      return;
    } else if (info != null && !Objects.equals(listedUsage, ClientFields.usage(info))) {
      error(
          "usage",
          "the listed `usage` is not that of " + archivePath,
          "the client chooses dependencies by this list: copy `usage` from the archive's "
              + ProjectInfo.FILE);
    }
    compareCopy(ProjectInfo.FILE, info);
    compareCopy(ProjectMeta.FILE, packed(archive, ProjectMeta.FILE));
  }

  /** Null where the archive has no readable one, which its own result reports. */
  private static @Nullable JsonValue packed(Archive archive, String name) {
    Entry file = archive.file(name);
    return file == null || !file.isReadable() ? null : JsonDocument.read(file.content()).object();
  }

  private boolean isListedProject(JsonValue info) {
    String version = info.string("version");
    Purl purl = Purl.parse(Purl.PREFIX + project.path());
    String name = info.string("name");
    String publisher = info.string("publisher");
    String other = null;
    if (purl != null && (differs(name, purl.name()) || differs(publisher, purl.publisher()))) {
      other = "the project " + Quoted.code((publisher == null ? "" : publisher + "/") + name);
    } else if (version != null && !version.equals(release.label())) {
      other = "version " + Quoted.clip(version);
    }
    if (other != null) {
      error("version", archivePath + " holds " + other, RESTORE_ARCHIVE);
    }
    return other == null;
  }

  private static boolean differs(@Nullable String field, String normalized) {
    return field != null && !Identifier.normalize(field).equals(normalized);
  }

  private void compareCopy(String name, @Nullable JsonValue packed) {
    String path = project.file(release, name);
    String help = "the client reads this copy when it locks: unpack " + name + " from the archive";
    byte[] bytes;
    try {
      bytes = folder.read(path, Limits.ENTRY_BYTES);
    } catch (IOException e) {
      error("version", String.valueOf(e.getMessage()), help);
      return;
    }
    JsonDocument document = bytes == null ? null : JsonDocument.read(bytes);
    JsonValue copy = document == null || !document.hasStrictSyntax() ? null : document.object();
    if (bytes == null) {
      error("version", path + " does not exist", help);
    } else if (copy == null) {
      error("version", path + " is not a valid JSON object", help);
    } else if (packed != null) {
      List<String> fields = ClientFields.differences(name, packed, copy);
      if (!fields.isEmpty()) {
        error("version", path + " differs from the archive's in " + Quoted.firstFew(fields), help);
      }
    }
  }

  private String restoreOrRemove() {
    String id = project.listed() == null ? "IRI" : Quoted.clip(project.listed().iri().text());
    return "restore the archive, or run `sysand index remove %s --version %s` in the index's folder"
        .formatted(id, release.label());
  }

  private void error(String key, String message, String help) {
    disagreements.add(new Disagreement(Severity.ERROR, key, message, help));
  }
}
