package org.kparcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.kparcheck.discover.PathNames;
import org.kparcheck.discover.Settings;
import org.kparcheck.discover.SettingsException;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.RuleId;
import org.kparcheck.metadata.ProjectInfo;

/** Turns findings, and the reasons why a check did not run, into diagnostics by file. */
final class Diagnostics {
  static final String SOURCE = "kpar-check";

  private static final String HELP = "\nhelp: ";
  private static final FileText NO_TEXT = FileText.ofEditor(new byte[0]);

  /** A finding as the editor shows it. */
  record Placed(Finding finding, Path file, Diagnostic diagnostic) {}

  private final EditorState state;
  private final Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
  private final Map<Path, Optional<FileText>> texts = new HashMap<>();

  private Diagnostics(EditorState state) {
    this.state = state;
  }

  /** Has an entry for each open file of the scope, that of the check's own document first. */
  static Map<Path, List<Diagnostic>> of(ScopeCheck check, Result result) {
    Diagnostics all = unchecked(check, result.problems());
    for (Finding finding : result.findings()) {
      Placed placed = all.place(check, finding);
      all.in(placed.file()).add(placed.diagnostic());
    }
    return all.byFile;
  }

  /** The findings that the check's document shows at a range. */
  static List<Placed> at(ScopeCheck check, Result result, Range range) {
    Diagnostics all = new Diagnostics(check.state());
    return result.findings().stream()
        .map(finding -> all.place(check, finding))
        .filter(placed -> placed.file().equals(check.document().path()))
        .filter(placed -> touch(placed.diagnostic().getRange(), range))
        .toList();
  }

  static Map<Path, List<Diagnostic>> ofFault(ScopeCheck check, String problem) {
    return unchecked(check, List.of(problem)).byFile;
  }

  /**
   * No finding must not look like a pass, so each open file says what kept the check from running.
   */
  private static Diagnostics unchecked(ScopeCheck check, List<String> problems) {
    Diagnostics all = new Diagnostics(check.state());
    for (Document open : check.state().documents()) {
      if (check.scope().opened().contains(open.path()) && !isSettings(open)) {
        all.in(open.path());
        for (String problem : problems) {
          all.add(open.path(), 1, DiagnosticSeverity.Error, "could not check: " + problem);
        }
      }
    }
    return all;
  }

  /** Each warning starts with the name of its settings file. */
  static Map<Path, List<Diagnostic>> ofSettings(
      EditorState state, Collection<SettingsException> errors, Collection<String> warnings) {
    Diagnostics all = new Diagnostics(state);
    state.documents().stream().filter(Diagnostics::isSettings).forEach(open -> all.in(open.path()));
    for (SettingsException error : errors) {
      all.add(error.file(), error.line(), DiagnosticSeverity.Error, error.reason());
    }
    for (String warning : warnings) {
      int end = warning.indexOf(Settings.FILE + ": ") + Settings.FILE.length();
      if (end >= Settings.FILE.length()) {
        Path file = PathNames.absolute(Path.of(warning.substring(0, end)));
        String message = warning.substring(end + 2);
        all.add(file, all.lineOfQuoted(file, message), DiagnosticSeverity.Warning, message);
      }
    }
    return all.byFile;
  }

  /** The first line that has what the message quotes, or else 1. */
  private int lineOfQuoted(Path file, String message) {
    String[] parts = message.split("`", 3);
    FileText text = text(file);
    List<String> lines =
        text == null ? List.of() : new String(text.bytes(), UTF_8).lines().toList();
    for (int i = 0; parts.length == 3 && i < lines.size(); i++) {
      if (lines.get(i).contains(parts[1])) {
        return i + 1;
      }
    }
    return 1;
  }

  private static boolean isSettings(Document document) {
    return document.path().endsWith(Settings.FILE);
  }

  private List<Diagnostic> in(Path file) {
    return byFile.computeIfAbsent(file, key -> new ArrayList<>());
  }

  private @Nullable FileText text(Path file) {
    return texts.computeIfAbsent(file, key -> Optional.ofNullable(state.text(key))).orElse(null);
  }

  private void add(Path file, int line, DiagnosticSeverity severity, String message) {
    Range range = Objects.requireNonNullElse(text(file), NO_TEXT).line(line);
    in(file).add(new Diagnostic(range, message, severity, SOURCE));
  }

  /** A finding about no file, or about one that is missing, goes to its project's metadata. */
  private Placed place(ScopeCheck check, Finding finding) {
    Location at = finding.location();
    Path named = at == null ? null : resolve(check.scope(), at.file());
    FileText text = named == null ? null : text(named);
    if (named != null && text != null) {
      return new Placed(finding, named, of(finding, range(finding, text), ""));
    }
    Path root = check.scope().root();
    Path file = check.document().path();
    for (Path folder = named == null ? root : named;
        folder != null && folder.startsWith(root);
        folder = folder.getParent()) {
      if (text(folder.resolve(ProjectInfo.FILE)) != null) {
        file = folder.resolve(ProjectInfo.FILE);
        break;
      }
    }
    Range firstLine = Objects.requireNonNullElse(text(file), NO_TEXT).line(1);
    return new Placed(finding, file, of(finding, firstLine, at == null ? "" : at.file() + ": "));
  }

  /** Null for a name in the metadata that is no path inside the folder. */
  private static @Nullable Path resolve(CheckScope scope, String name) {
    try {
      Path file = scope.resolve(name);
      return file.startsWith(scope.root()) ? file : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static Diagnostic of(Finding finding, Range range, String prefix) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    String message =
        prefix + finding.message() + (finding.help() == null ? "" : HELP + finding.help());
    Diagnostic diagnostic = new Diagnostic(range, message, severity, SOURCE, finding.rule().id());
    if (finding.rule() == RuleId.LINT_UNUSED_IMPORT
        || finding.rule() == RuleId.MODEL_UNUSED_IGNORE) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  static Range range(Finding finding, FileText text) {
    Location at = finding.location();
    if (at == null || at.line() == 0) {
      return text.line(1);
    }
    Position end =
        finding.endLine() > 0
            ? text.position(finding.endLine(), finding.endColumn())
            : text.position(at.line(), at.column() + Math.max(1, at.length()));
    return new Range(text.position(at.line(), at.column()), end);
  }

  /** Whether two ranges overlap or touch, as a cursor at the end of a name does. */
  static boolean touch(Range one, Range other) {
    return !isBefore(one.getEnd(), other.getStart()) && !isBefore(other.getEnd(), one.getStart());
  }

  private static boolean isBefore(Position one, Position other) {
    return one.getLine() == other.getLine()
        ? one.getCharacter() < other.getCharacter()
        : one.getLine() < other.getLine();
  }

  static Diagnostic withoutHelp(Diagnostic full) {
    String message = full.getMessage().getLeft();
    int help = message.indexOf(HELP);
    Diagnostic plain =
        new Diagnostic(
            full.getRange(),
            help < 0 ? message : message.substring(0, help),
            full.getSeverity(),
            SOURCE);
    plain.setCode(full.getCode());
    return plain;
  }
}
