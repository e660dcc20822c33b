package org.kparcheck.check;

import java.util.List;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Location;

/** Names the files of a workspace's member from the workspace's root, given the member's folder. */
final class MemberPaths {
  private MemberPaths() {}

  static Location within(Location at, String folder) {
    return new Location(folder + "/" + at.file(), at.line(), at.column(), at.length());
  }

  static Finding within(Finding finding, String folder) {
    Location at = finding.location();
    Finding.Builder moved = new Finding.Builder(finding);
    if (at == null) {
      moved.in(folder);
    } else {
      moved.at(folder + "/" + at.file(), at.line(), at.column(), at.length());
    }
    return moved
        .files(finding.files().stream().map(file -> folder + "/" + file).toList())
        .fixes(finding.fixes().stream().map(fix -> within(fix, folder)).toList())
        .help(finding.help())
        .build();
  }

  private static Fix within(Fix fix, String folder) {
    List<Edit> edits =
        fix.edits().stream()
            .map(
                edit -> new Edit(folder + "/" + edit.file(), edit.start(), edit.end(), edit.text()))
            .toList();
    return new Fix(fix.description(), fix.safe(), edits);
  }
}
