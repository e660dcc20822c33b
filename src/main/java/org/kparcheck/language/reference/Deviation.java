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
  IMPORT_ALL_PATH(
      "KerML 8.2.3.5.1",
      "In `import all A::B::C` and `expose A::B::C`, `B` may be private too. Before `::*`, every name must be visible."),
  IMPORT_ALL_OPENS(
      "KerML 8.2.3.5.1",
      "Where an `import all` or an `expose` brings `A`, `A::b` finds a private `b` too."),
  PROTECTED_IMPORT(
      "KerML 8.3.3.1.10", "A subtype does not inherit what a `protected import` brings."),
  PRIVATE_TOP_LEVEL(
      "KerML 8.2.3.5.2", "A file's private top-level members are in the global namespace too."),
  NAMESAKES(
      "KerML 8.2.3.5.1",
      "Where a namespace owns or inherits several members of one name, a qualified name may find its next segment in any of them. Unlike the reference, we extend this to [top-level packages of several files](models.md#packages-of-one-name)."),
  WRONG_KIND_IS_SKIPPED(
      "KerML 8.2.3.5.1",
      "In a declaration, a member of the wrong kind hides nothing, and the search goes on. In an expression and after `first` it stops."),
  VALUE_SCOPE(
      "KerML 8.2.3.5.2",
      "The names in a feature's value are sought from the feature's owner, not among the members of the feature or its type."),
  ABOUT_SCOPE(
      "KerML 8.2.3.5.2",
      "The names after `about` are sought first among the metadata's own and inherited members."),
  REDEFINITION_SCOPE(
      "KerML 8.2.3.5.1",
      "A redefined name that is not inherited is sought in the namespaces around the owning type."),
  SIMPLE_NAME_AFTER_DOT(
      "KerML 8.2.3.5.2",
      "A name after a dot, simple or qualified, must start at a member of what stands before the dot."),
  REDEFINITION_HIDES_ON_ITS_PATH(
      "KerML 8.3.3.1.10",
      "A redefined feature is still inherited through a supertype that does not redefine it, except within the standard libraries."),
  RENAMED_LIBRARY_FEATURE(
      "KerML 8.3.3.1.10",
      "A usage still inherits a library feature, such as `result` or `subj`, that its definition redefines under another name; a definition does not."),
  DEFAULT_VALUE_GIVES_NO_TYPE("KerML 8.3.3.3.4", "A `default` value gives its feature no type."),
  FILTER_PER_ANNOTATION(
      "KerML 8.3.4.13.4",
      "A filter also lets an element through if it is true for just one of its metadata, or for its metaclass alone."),
  LIBRARY_FEATURE_REACH(
      "KerML 8.3.3.3.10",
      "A feature of a standard library type is within reach everywhere, and can be evaluated at model level. Subsetting or connecting one from elsewhere gets a warning."),
  VARIABLE_FEATURE_OF_ANOTHER_FILE(
      "KerML 8.3.3.3.10",
      "A feature of another file that can vary in time gets only a warning where it is out of reach, since the reference's answer depends on the order of the files."),
  CONNECTOR_IN_PACKAGE(
      "KerML 8.3.4.5.3",
      "A connector in a package relates nested features only if all its ends are features of one type. A flow, and in SysML a binding or a succession, must stand in that type."),
  CONNECTION_VARIES(
      "KerML 8.3.4.5.3",
      "A connection, interface or allocation in an occurrence gets a warning where an end starts at a composite action, a snapshot or a time slice, since these cannot vary in time as it can."),
  FLOW_FROM_PERFORMED_ACTION(
      "KerML 8.3.3.3.8",
      "A flow gets a warning on its directions if its source is an unnamed `perform` that comes before it and leads through a usage that is no item or part."),
  MESSAGE_WITH_ENDS(
      "SysML 8.2.2.16",
      "A message that declares ends is not abstract, so it gets a warning unless each end refers to a feature."),
  TRANSITION_STAYS_INSIDE(
      "SysML 8.4.14.3",
      "A transition that leads to or from outside the state or action in which it stands is an error."),
  TRANSITION_SOURCE_REACH(
      "SysML 8.3.18.9",
      "The source of a transition, and the name after a lone `first`, need not be within reach. One that is not even nested in the owner gets a warning."),
  OWN_ENDS_COUNT(
      "KerML 8.3.4.4.2", "Only an association's own ends count against its being binary."),
  ASSIGNED_NAME("SysML 8.3.17.5", "In `assign a.b::c`, `c` need not be a feature of `a`."),
  METADATA_IN_RELATIONSHIP(
      "KerML 8.3.4.12.3",
      "Metadata in the body of a dependency, import or other relationship gets only a warning where its `annotatedElement` does not allow that kind."),
  ONLY_OPERATORS_ARE_EVALUATED(
      "KerML 8.3.4.8.8",
      "In a filter or a metadata value, a library function such as `size` that is no operator is an error, and so is the parameter of a body."),
  DECLARED_RESULT_TYPES(
      "SysML 8.3.17.17",
      "A trigger, a filter or a bound is an error where its type could only be inferred: from `if`, from the operators in the value of another feature, or from a constraint that is not invoked."),
  TIME_ARITHMETIC(
      "SysML 8.3.17.17",
      "Arithmetic on durations and instants alone is either of the two. A quotient, or a product with anything else, is neither."),
  BOUND_BY_VALUE(
      "KerML 8.3.4.11.2",
      "A bound that can be evaluated at model level is judged by its value, not its type. One without a value, or computed with `/` or `**`, gets a warning."),
  ARGUMENT_POSITIONS(
      "KerML 7.4.9.4",
      "Arguments are matched by position to all parameters, so none may stand at that of an output."),
  ARGUMENT_IS_AN_INPUT(
      "KerML 8.3.4.8.3", "A constructor's argument for an `out` feature or an end is an error."),
  IMPLIED_TYPE_COUNTS(
      "SysML 8.3.19.3",
      "A calculation, a constraint or an invoked feature has one type. The library type that its keyword implies counts, unless the declared one specializes it."),
  CHAIN_IS_UNIQUE(
      "KerML 8.3.3.3.10",
      "A feature chain is unique, so a `nonunique` feature cannot subset, redefine or reference one."),
  VARIATION_OWNS_PARAMETERS(
      "SysML 8.3.6.4",
      "A variation usage may own a subject, actors, stakeholders, an objective and a `return`."),
  TRANSITION_PARAMETERS(
      "KerML 8.3.3.3.8",
      "A parameter in a transition's body gets only a warning where its direction differs from that of the library's at its position.");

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
