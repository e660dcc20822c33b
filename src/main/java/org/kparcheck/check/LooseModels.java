package org.kparcheck.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Flaw;
import org.kparcheck.archive.Limits;
import org.kparcheck.discover.FileErrors;
import org.kparcheck.discover.Target;

/** Reads models that are in no project, within the limits of an archive. */
final class LooseModels {
  private final List<Flaw> flaws = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private long total;

  private LooseModels() {}

  static Unit.Contents read(Target.Models target, Map<String, byte[]> replaced) {
    LooseModels models = new LooseModels();
    List<Entry> entries = new ArrayList<>();
    target
        .files()
        .forEach(
            (name, file) -> {
              byte[] content = replaced.get(name);
              entries.add(content == null ? models.read(name, file) : Entry.of(name, content));
            });
    return new Unit.Contents(
        Archive.ofFolder(target.root(), entries, models.flaws), models.problems);
  }

  private Entry read(String name, Path file) {
    long limit = Math.min(Limits.ENTRY_BYTES, Limits.TOTAL_BYTES - total);
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      if (size <= limit) {
        total += size;
        byte[] content = new byte[(int) size];
        if (in.readNBytes(content, 0, content.length) < size || in.read() >= 0) {
          throw new IOException("it changed while it was read");
        }
        return Entry.of(name, content);
      }
      String passed = limit == Limits.ENTRY_BYTES ? "64 MiB a file" : "1 GiB for all files";
      flaws.add(new Flaw(Flaw.Kind.BOMB, name, "is over the limit of " + passed));
    } catch (IOException e) {
      problems.add("cannot read " + name + ": " + FileErrors.describe(e));
    }
    return Entry.unread(name);
  }
}
