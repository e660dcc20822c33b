package org.kparcheck.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Hashes;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.RuleId;
import org.kparcheck.rules.safety.Secrets;
import org.kparcheck.text.LineMap;
import org.kparcheck.text.TextEncoding;

/** Matches the findings of one archive, project or set of models with a baseline. */
public final class BaselineCheck {
  private static final Pattern ARRAY_INDEX = Pattern.compile("/\\d+(?=/|$)");
  private static final int SECRET_HASH_DIGITS = 8;

  private final Baseline baseline;
  private final Archive archive;
  private final String root;
  private final @Nullable String sourceProject;
  private final Map<String, List<BaselineEntry>> found = new HashMap<>();

  /** The last file that was read, since findings come in the order of their files. */
  private @Nullable Entry open;

  private byte[] text = new byte[0];
  private byte[] masked = text;
  private LineMap lines = new LineMap(text);

  BaselineCheck(Baseline baseline, Archive archive, String root, @Nullable String sourceProject) {
    this.baseline = baseline;
    this.archive = archive;
    this.root = root;
    this.sourceProject = sourceProject;
  }

  /**
   * Notes a finding, and says whether the baseline has an entry left for it. One that stands for
   * several files needs an entry in each.
   */
  public boolean covers(Finding finding) {
    BaselineEntry entry = entryOf(finding);
    boolean covered = true;
    for (String file : finding.files().isEmpty() ? List.of(entry.file()) : finding.files()) {
      BaselineEntry own = entry.withFile(BaselinePaths.join(root, file));
      String key = own.key();
      List<BaselineEntry> equal = found.computeIfAbsent(key, unused -> new ArrayList<>(1));
      equal.add(own);
      covered &=
          equal.size() <= baseline.count(key)
              || (sourceProject != null
                  && equal.size()
                      <= baseline.count(
                          entry.withFile(BaselinePaths.join(sourceProject, file)).key()));
    }
    return covered || baseline.acceptsAll();
  }

  /** Ends the check of a project or an archive. It takes the rules and constraints not run. */
  public void finishPackage(Set<String> notRun) {
    baseline.add(new Baseline.Coverage(root, List.of(), notRun, found));
  }

  /** The same for loose models, which say nothing about the other files of their folder. */
  public void finishModels(Set<String> notRun) {
    List<String> files =
        archive.files().stream().map(file -> BaselinePaths.join(root, file.name())).toList();
    baseline.add(new Baseline.Coverage(null, files, notRun, found));
  }

  private BaselineEntry entryOf(Finding finding) {
    Location place = Objects.requireNonNullElse(finding.location(), Location.of(""));
    MarkedStatement words = wordsOf(finding, statementAt(place, finding.rule()));
    return new BaselineEntry(
        place.file(),
        finding.severity().label(),
        finding.rule().id(),
        Objects.requireNonNullElse(finding.constraint(), ""),
        words.marked(),
        words.statement());
  }

  /** The part of the source that tells this finding from others, and that no other edit changes. */
  private static MarkedStatement wordsOf(Finding finding, MarkedStatement source) {
    RuleId rule = finding.rule();
    String pointer = finding.pointer();
    if (rule == RuleId.SAFETY_SECRET) {
      String hash = Hashes.hex(Hashes.SHA_256, source.marked().getBytes(UTF_8));
      return new MarkedStatement(hash.substring(0, SECRET_HASH_DIGITS), "");
    } else if (rule.group().equals("release") && finding.actual() != null) {
      // The element's name, since what was removed has no place of its own.
      return new MarkedStatement(Secrets.masked(finding.actual()), "");
    } else if (rule == RuleId.MODEL_DUPLICATE_NAME) {
      // The statement is that of only one of the files.
      return new MarkedStatement(source.marked(), "");
    } else if (!finding.files().isEmpty() || rule == RuleId.MODEL_ENCODING) {
      // The place is only the first of many.
      return MarkedStatement.NONE;
    } else if (pointer == null) {
      return source;
    }
    // An item of an array is known by its text, since its index changes. A field is known by its
    // name, since its value may be the version.
    String general = ARRAY_INDEX.matcher(pointer).replaceAll("/*");
    return new MarkedStatement(
        general.equals(pointer) ? "" : source.marked(), Secrets.masked(general));
  }

  private MarkedStatement statementAt(Location place, RuleId rule) {
    Entry file = place.line() == 0 ? null : archive.file(place.file());
    if (file == null || !file.isReadable()) {
      return MarkedStatement.NONE;
    } else if (!file.equals(open)) {
      open = file;
      text = TextEncoding.of(file.content()).toUtf8(file.content());
      masked = Secrets.masked(text);
      lines = new LineMap(text);
    }
    return place.line() > lines.lineCount()
        ? MarkedStatement.NONE
        : MarkedStatement.of(rule == RuleId.SAFETY_SECRET ? text : masked, lines, place);
  }
}
