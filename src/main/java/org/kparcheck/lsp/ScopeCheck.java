package org.kparcheck.lsp;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.kparcheck.check.Engine;
import org.kparcheck.discover.PathNames;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Location;
import org.kparcheck.finding.Result;
import org.kparcheck.subject.Editing;
import org.kparcheck.subject.SourceCache;

/**
 * Checks one scope with the editor's text. A check that is cancelled throws.
 *
 * @param document the open file that the check is for
 */
record ScopeCheck(
    Engine engine,
    CheckScope scope,
    SourceCache cache,
    EditorState state,
    Document document,
    BooleanSupplier cancelled) {

  ScopeCheck about(Document other) {
    return new ScopeCheck(engine, scope, cache, state, other, cancelled);
  }

  /** Computes help and fixes only for the findings that want them. */
  Result run(Predicate<Finding> wantsAdvice) {
    return runWith(document.text().bytes(), wantsAdvice);
  }

  /** The same with another text for the document. */
  Result runWith(byte[] text, Predicate<Finding> wantsAdvice) {
    Map<Path, byte[]> unsaved = state.unsaved();
    unsaved.put(document.path(), text);
    Editing editing = new Editing(unsaved, cache, cancelled, wantsAdvice);
    Result result = engine.check(scope.target(), editing);
    editing.stopIfCancelled();
    return result;
  }

  /** The name that a result's findings give the document. */
  String documentName() {
    return PathNames.from(scope.root(), document.path());
  }

  /** During a check, a workspace's member still names its files from its own folder. */
  static boolean mayBeIn(Finding finding, String name) {
    Location at = finding.location();
    return at != null && ("/" + name).endsWith("/" + at.file());
  }
}
