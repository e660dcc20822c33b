package org.kparcheck.language.reference;

/**
 * Each place where the reference implementation differs from the specification, or decides what it
 * leaves open, and we follow the reference. Authors' models pass the reference every day. Each row
 * has an example in {@code DeviationTest}, and a line in {@code docs/deviations.md}.
 */
public enum Deviation {
  FIRST_IMPORT_WINS(
      "KerML 7.2.5.4", "Where two imports bring one name, the first is used, with a warning."),
  IMPORT_SEES_LATER_IMPORTS(
      "KerML 8.2.3.5.1",
      "The name in an import is sought in the imports after it, then in the enclosing namespaces, and only then in the imports before it."),
  RECURSIVE_IMPORT(
      "KerML 8.3.2.4.6",
      "A recursive import enters only public namespaces, and brings nothing from implied supertypes."),
  PRIVATE_TOP_LEVEL(
      "KerML 8.2.3.5.2", "A file's private top-level members are in the global namespace too."),
  NAMESAKES(
      "KerML 8.2.3.5.1",
      "Where a namespace owns or inherits several members of one name, or several files declare one, a qualified name may find its next segment in any of them."),
  WRONG_KIND_IS_SKIPPED(
      "KerML 8.2.3.5.1",
      "In a declaration, a member of the wrong kind hides nothing, and the search goes on. In an expression and after `first` it stops."),
  VALUE_SCOPE(
      "KerML 8.2.3.5.2",
      "The names in a feature's value are sought from the feature's owner, not among the members of the feature or its type."),
  REDEFINITION_SCOPE(
      "KerML 8.2.3.5.1",
      "A redefined name that is not inherited is sought in the namespaces around the owning type."),
  SIMPLE_NAME_AFTER_DOT(
      "KerML 8.2.3.5.2",
      "A simple name after a dot must be a member of what stands before the dot."),
  REDEFINITION_HIDES_ON_ITS_PATH(
      "KerML 8.3.3.1.10",
      "A redefined feature is still inherited through a supertype that does not redefine it."),
  RENAMED_LIBRARY_FEATURE(
      "KerML 8.3.3.1.10",
      "Some library features, such as `payload` and `obj`, keep their name where a feature of another name redefines them by position."),
  DEFAULT_VALUE_GIVES_NO_TYPE("KerML 8.3.3.3.4", "A `default` value gives its feature no type."),
  FILTER_PER_ANNOTATION(
      "KerML 8.3.4.13.4",
      "A filter also lets an element through if it is true for just one of its metadata, or for its metaclass alone.");

  private final String clause;
  private final String rule;

  Deviation(String clause, String rule) {
    this.clause = clause;
    this.rule = rule;
  }

  /** The clause that says otherwise, or is silent. */
  public String clause() {
    return clause;
  }

  /** What holds, in Markdown. */
  public String rule() {
    return rule;
  }
}
