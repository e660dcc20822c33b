package org.kparcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Excerpt;
import org.kparcheck.finding.Explanation;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.finding.Skip;

/** SARIF 2.1.0, as GitHub code scanning reads it. */
public final class SarifReport implements Report {
  /** GitHub refuses a file that has more. */
  private static final int MAX_RESULTS = 25_000;

  /**
   * A finding to report; {@code suppression} is its SARIF kind, or null where it is not silenced.
   */
  private record Item(
      Result result, Finding finding, String fingerprint, @Nullable String suppression) {}

  private final String toolVersion;
  private final Repository repository;
  private final boolean withSuppressed;

  /** Paths are written relative to the repository's root. */
  public SarifReport(String toolVersion, Path repositoryRoot) {
    this(toolVersion, new Repository(repositoryRoot), true);
  }

  private SarifReport(String toolVersion, Repository repository, boolean withSuppressed) {
    this.toolVersion = toolVersion;
    this.repository = repository;
    this.withSuppressed = withSuppressed;
  }

  /** GitHub ignores {@code suppressions}, and would open an alert for each silenced finding. */
  public SarifReport withoutSuppressed() {
    return new SarifReport(toolVersion, repository, false);
  }

  @Override
  public void write(List<Result> results, Writer out) throws IOException {
    List<Item> items = items(results);
    List<Item> written = items.subList(0, Math.min(items.size(), MAX_RESULTS));
    List<Sarif.Notification> notifications = new ArrayList<>();
    if (written.size() < items.size()) {
      notifications.add(leftOut(items.subList(written.size(), items.size())));
    }
    // GitHub drops every result of a run that failed, so one unreadable path must not fail it.
    boolean successful =
        results.isEmpty() || results.stream().anyMatch(result -> result.problems().isEmpty());
    // By SARIF, a notification of the level "error" means that the run failed.
    String problemLevel = successful ? "warning" : "error";
    results.forEach(result -> addNotifications(result, problemLevel, notifications));
    boolean anySuppressed = written.stream().anyMatch(item -> item.suppression() != null);
    Sarif.Run run =
        new Sarif.Run(
            tool(),
            List.of(new Sarif.Invocation(successful, notifications)),
            "unicodeCodePoints",
            written.stream().map(item -> result(item, anySuppressed)).toList());
    Json.write(
        new Sarif.Log("https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", List.of(run)), out);
  }

  /** The gravest first, and the silenced last. Equal fingerprints are numbered before sorting. */
  private List<Item> items(List<Result> results) {
    List<Item> items = new ArrayList<>();
    Map<String, Integer> occurrences = new HashMap<>();
    for (Result result : results) {
      for (Finding finding : result.findings()) {
        items.add(
            new Item(result, finding, numbered(fingerprint(result, finding), occurrences), null));
      }
    }
    items.sort(Comparator.comparing(item -> item.finding().severity()));
    for (Result result : withSuppressed ? results : List.<Result>of()) {
      for (Result.Suppressed silenced : result.suppressed()) {
        String fingerprint = numbered(fingerprint(result, silenced.finding()), occurrences);
        items.add(
            new Item(
                result,
                silenced.finding(),
                fingerprint,
                silenced.byComment() ? "inSource" : "external"));
      }
    }
    return items;
  }

  private static String numbered(String hash, Map<String, Integer> occurrences) {
    return hash + ":" + occurrences.merge(hash, 1, Integer::sum);
  }

  private Sarif.Tool tool() {
    List<Sarif.ReportingDescriptor> rules =
        Stream.of(RuleId.values()).map(SarifReport::descriptor).toList();
    return new Sarif.Tool(new Sarif.ToolComponent("kpar-check", toolVersion, rules));
  }

  private static Sarif.ReportingDescriptor descriptor(RuleId rule) {
    Explanation explanation = Explanation.of(rule);
    Sarif.Message summary = new Sarif.Message(explanation.summary());
    return new Sarif.ReportingDescriptor(
        rule.id(),
        summary,
        summary,
        new Sarif.MultiformatMessage(explanation.text(), explanation.text()));
  }

  private static Sarif.Notification leftOut(List<Item> items) {
    Map<String, Integer> byLevel = new TreeMap<>();
    for (Item item : items) {
      String level =
          item.suppression() == null ? item.finding().severity().label() : "suppressed finding";
      byLevel.merge(level, 1, Integer::sum);
    }
    List<String> counts = new ArrayList<>();
    byLevel.forEach((level, count) -> counts.add(ReportWording.count(count, level)));
    return notification(
        "warning",
        "left out " + String.join(", ", counts) + ", since GitHub takes at most 25,000 results");
  }

  private static void addNotifications(
      Result result, String problemLevel, List<Sarif.Notification> notifications) {
    String path = result.path() + ": ";
    result
        .problems()
        .forEach(problem -> notifications.add(notification(problemLevel, path + problem)));
    if (result.omitted() > 0) {
      notifications.add(notification("warning", path + ReportWording.omitted(result)));
    }
    if (!result.hiddenRefusals().isEmpty()) {
      notifications.add(notification("warning", path + ReportWording.hiddenRefusals(result)));
    }
    for (Skip skip : result.skipped()) {
      notifications.add(
          notification("note", path + "skipped " + skip.rule() + ": " + skip.reason()));
    }
  }

  private static Sarif.Notification notification(String level, String text) {
    return new Sarif.Notification(level, new Sarif.Message(plain(text)));
  }

  /** The specification wants {@code suppressions} on every result of a run, or on none. */
  private Sarif.Result result(Item item, boolean anySuppressed) {
    Result result = item.result();
    Finding finding = item.finding();
    String help = finding.help() == null ? "" : "\nhelp: " + plain(finding.help());
    return new Sarif.Result(
        finding.rule().id(),
        finding.rule().ordinal(),
        finding.severity().label(),
        new Sarif.Message(plain(finding.message()) + help),
        List.of(location(repository.locate(result, finding), finding.location())),
        new Sarif.PartialFingerprints(item.fingerprint()),
        anySuppressed
            ? Stream.ofNullable(item.suppression()).map(Sarif.Suppression::new).toList()
            : null,
        Json.unlessEmpty(finding.fixes().stream().map(fix -> fix(result, fix)).toList()),
        new Sarif.ResultProperties(
            result.path(), finding.basis().label(), finding.constraint(), finding.pointer()));
  }

  private static Sarif.Location location(Repository.Spot spot, @Nullable Location at) {
    int line = Math.max(1, spot.line());
    Sarif.TextRegion region =
        at != null && at.column() > 0 && at.line() == spot.line()
            ? new Sarif.TextRegion(line, at.column(), at.column() + Math.max(1, at.length()))
            : new Sarif.TextRegion(line, null, null);
    return new Sarif.Location(
        new Sarif.PhysicalLocation(new Sarif.ArtifactLocation(uri(spot.path())), region));
  }

  private Sarif.Fix fix(Result result, Fix fix) {
    Map<String, List<Sarif.Replacement>> byFile =
        fix.edits().stream()
            .sorted(Comparator.comparingInt(Edit::start))
            .collect(
                groupingBy(Edit::file, TreeMap::new, mapping(SarifReport::replacement, toList())));
    List<Sarif.ArtifactChange> changes = new ArrayList<>();
    byFile.forEach(
        (file, replacements) ->
            changes.add(
                new Sarif.ArtifactChange(
                    new Sarif.ArtifactLocation(uri(repository.exact(result, file))),
                    replacements)));
    return new Sarif.Fix(
        new Sarif.Message(plain(fix.description())), changes, new Sarif.FixProperties(fix.safe()));
  }

  private static Sarif.Replacement replacement(Edit edit) {
    return new Sarif.Replacement(
        new Sarif.BinaryRegion(edit.start(), edit.end() - edit.start()),
        new Sarif.ArtifactContent(edit.text(), edit.text().getBytes(UTF_8)));
  }

  /** In a message, SARIF reads {@code [text](target)} as a link, and a brace as a placeholder's. */
  private static String plain(String text) {
    return Escape.line(text).replace("](", "\\] (").replace("{", "{{").replace("}", "}}");
  }

  private static String uri(String path) {
    boolean onDrive = path.startsWith(":/", 1);
    // A path of Windows that starts with two slashes names a host.
    StringBuilder uri =
        new StringBuilder(path.startsWith("//") ? "file:" : path.startsWith("/") ? "file://" : "");
    uri.append(onDrive ? "file:///" + path.substring(0, 2) : "");
    for (byte b : path.substring(onDrive ? 2 : 0).getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~!".indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return uri.toString();
  }

  /** Leaves out line numbers and the version, so that an alert outlives edits and releases. */
  private static String fingerprint(Result result, Finding finding) {
    Location at = finding.location();
    Excerpt excerpt = finding.excerpt();
    String what = finding.message();
    if (finding.pointer() != null) {
      what = finding.pointer();
    } else if (excerpt != null) {
      what = (excerpt.before() + "^" + excerpt.marked() + excerpt.after()).strip();
    }
    String identity =
        String.join(
            "\n",
            finding.rule().id(),
            String.valueOf(finding.constraint()),
            String.valueOf(result.project().purl()),
            at == null ? "" : at.file(),
            what);
    return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().replace("-", "");
  }
}
