package org.kparcheck.lsp;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Fix;
import org.kparcheck.finding.Result;
import org.kparcheck.lsp.Diagnostics.Placed;

/** Answers an editor's request for code actions, by checking again with the fixes that it needs. */
final class CodeActions {
  private static final String FIX_ALL = CodeActionKind.SourceFixAll + ".kpar-check";
  static final List<String> KINDS = List.of(CodeActionKind.QuickFix, FIX_ALL);

  /** A selection may cover a whole file, and a longer menu helps nobody. */
  private static final int MOST_FINDINGS = 50;

  private final WorkspaceEdits workspaceEdits;
  private final boolean resolvesEdits;

  CodeActions(@Nullable ClientCapabilities capabilities) {
    workspaceEdits = new WorkspaceEdits(capabilities);
    resolvesEdits =
        Optional.ofNullable(capabilities)
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getResolveSupport)
            .map(support -> support.getProperties().contains("edit"))
            .orElse(false);
  }

  /** Editors ask at each move of the cursor, so a place without a diagnostic costs no check. */
  List<CodeAction> list(ScopeCheck check, List<Diagnostic> shown, CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    boolean onFinding =
        shown.stream().anyMatch(one -> Diagnostics.touch(one.getRange(), params.getRange()));
    List<CodeAction> actions = new ArrayList<>();
    if (WorkspaceEdits.isDependency(check.document().path())) {
      return actions;
    }
    if (onFinding && isWanted(CodeActionKind.QuickFix, only)) {
      actions.addAll(quickFixes(check, params.getRange()));
    }
    if (!shown.isEmpty() && isWanted(FIX_ALL, only)) {
      CodeAction fixAll = new CodeAction("Apply all safe fixes in this file");
      fixAll.setKind(FIX_ALL);
      boolean explicit = only != null && !only.isEmpty();
      if (resolvesEdits && !explicit) {
        fixAll.setData(reference(check.document()));
        actions.add(fixAll);
      } else if (resolve(check, fixAll).getEdit() != null) {
        actions.add(fixAll);
      }
    }
    return actions;
  }

  private static boolean isWanted(String kind, @Nullable List<String> only) {
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(asked -> (kind + ".").startsWith(asked + "."));
  }

  private static JsonObject reference(Document document) {
    JsonObject data = new JsonObject();
    data.addProperty("uri", document.uri());
    data.addProperty("version", document.version());
    return data;
  }

  /** The document that an unresolved action is for; null if it has changed or is closed. */
  static @Nullable Document documentOf(CodeAction action, EditorState state) {
    return state.documents().stream()
        .filter(open -> reference(open).equals(action.getData()))
        .findFirst()
        .orElse(null);
  }

  /** Gives the action that fixes all its edit, if anything is safe to fix. */
  CodeAction resolve(ScopeCheck check, CodeAction fixAll) {
    List<TextEdit> edits = SafeFixes.of(check);
    if (!edits.isEmpty()) {
      fixAll.setEdit(workspaceEdits.inDocument(check, edits));
    }
    return fixAll;
  }

  private List<CodeAction> quickFixes(ScopeCheck check, Range range) {
    FileText text = check.document().text();
    String name = check.documentName();
    AtomicInteger advised = new AtomicInteger();
    Result result =
        check.run(
            finding ->
                !finding.rule().group().matches("model|lint")
                    || (ScopeCheck.mayBeIn(finding, name)
                        && Diagnostics.touch(Diagnostics.range(finding, text), range)
                        && advised.incrementAndGet() <= MOST_FINDINGS));
    List<Placed> findings =
        Diagnostics.at(check, result, range).stream().limit(MOST_FINDINGS).toList();
    List<CodeAction> actions = new ArrayList<>();
    for (Placed placed : findings) {
      boolean hasPreferred = false;
      for (Fix fix : placed.finding().fixes()) {
        WorkspaceEdit edit = workspaceEdits.of(check, fix);
        if (edit != null) {
          CodeAction action = quickFix(fix.description(), edit, placed.diagnostic());
          action.setIsPreferred(fix.safe() && !hasPreferred);
          hasPreferred |= fix.safe();
          actions.add(action);
        }
      }
    }
    for (IgnoreEdits.Proposal ignore : IgnoreEdits.of(check, findings)) {
      WorkspaceEdit edit = workspaceEdits.inDocument(check, List.of(ignore.edit()));
      actions.add(
          quickFix("ignore `" + ignore.name() + "` on this line", edit, ignore.diagnostic()));
    }
    return actions;
  }

  private static CodeAction quickFix(String title, WorkspaceEdit edit, Diagnostic diagnostic) {
    CodeAction action = new CodeAction(Character.toUpperCase(title.charAt(0)) + title.substring(1));
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic));
    action.setEdit(edit);
    return action;
  }
}
