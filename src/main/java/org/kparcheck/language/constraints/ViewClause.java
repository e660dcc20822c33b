package org.kparcheck.language.constraints;

import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;

/** SysML 8.3.26: views. */
final class ViewClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("SysML");
  private static final Constraint DEFINITION_RENDERING =
      DEFINED.error(
          "validateViewDefinitionOnlyOneViewRendering",
          "8.3.26.7",
          "A view definition has at most one rendering.");
  private static final Constraint USAGE_RENDERING =
      DEFINED.error(
          "validateViewUsageOnlyOneViewRendering",
          "8.3.26.11",
          "A view has at most one rendering.");

  static {
    DEFINED.impossible("validateExposeIsImportAll", "8.3.26.2", "`expose` implies it.");
    DEFINED.impossible(
        "validateExposeOwningNamespace",
        "8.3.26.2",
        "Only the body of a view usage allows `expose`; elsewhere it is a syntax error.");
    DEFINED.impossible("validateExposeVisibility", "8.3.26.2", "`expose` takes no visibility.");
    DEFINED.impossible(
        "validateViewRenderingMembershipOwningType",
        "8.3.26.10",
        "Only the body of a view allows `render`; elsewhere it is a syntax error.");
  }

  ViewClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return kind == Kind.VIEW_DEFINITION || kind == Kind.VIEW_USAGE;
  }

  @Override
  void check(Element view) {
    atMostOne(
        view.is(Kind.USAGE) ? USAGE_RENDERING : DEFINITION_RENDERING,
        view,
        Selection.RENDERING,
        "rendering");
  }
}
