package org.kparcheck.rules.safety;

import org.apache.commons.compress.archivers.zip.UnixStat;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.ZipHeader;
import org.kparcheck.finding.Severity;
import org.kparcheck.rules.EntryFaults;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.Subject;

/** A file has more than plain read and write permissions, or is no plain file. */
public final class Permissions implements Rule {
  private static final int EXECUTE = 0111;
  private static final int SETUID = 04000;
  private static final int SETGID = 02000;
  private static final int STICKY = 01000;
  private static final int WORLD_WRITABLE = 02;

  @Override
  public void check(Subject subject, Findings findings) {
    EntryFaults faults = new EntryFaults();
    for (Entry entry : subject.archive().entries()) {
      ZipHeader header = entry.header();
      if (header == null || entry.isDirectory() || header.isSymlink()) {
        continue;
      }
      int mode = header.mode();
      String fault = fault(mode);
      if (fault != null) {
        faults.add(Severity.ERROR, entry.name(), fault + describe(mode), help(subject));
      } else if ((mode & WORLD_WRITABLE) != 0) {
        faults.add(
            Severity.WARNING,
            entry.name(),
            "is writable by everyone" + describe(mode),
            help(subject));
      }
    }
    faults.report(findings);
  }

  private static String help(Subject subject) {
    return "make the archive with "
        + ClientCommands.of(subject).build()
        + ", which gives every file mode 644";
  }

  private static @Nullable String fault(int mode) {
    int type = mode & UnixStat.FILE_TYPE_FLAG;
    if (type != 0 && type != UnixStat.FILE_FLAG && type != UnixStat.DIR_FLAG) {
      return "is a device, pipe or socket";
    }
    if ((mode & (SETUID | SETGID)) != 0) {
      return "has the " + ((mode & SETUID) != 0 ? "setuid" : "setgid") + " bit";
    }
    if ((mode & STICKY) != 0) {
      return "has the sticky bit";
    }
    return (mode & EXECUTE) != 0 ? "is marked executable" : null;
  }

  private static String describe(int mode) {
    return " (mode " + Integer.toOctalString(mode & UnixStat.PERM_MASK) + ")";
  }
}
