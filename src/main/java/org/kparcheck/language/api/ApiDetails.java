package org.kparcheck.language.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Role;

/**
 * What users can do with an element. Inherited and wildcard-imported members are not listed: they
 * stay with the providers, so the size is linear in the text.
 *
 * @param types a feature's types, without the redundant ones
 * @param parameters the directed features by position, inherited ones included
 * @param ends the ends by position, inherited ones included
 * @param roles the result, subject and objective, which users redefine without naming them
 * @param value a feature's own value
 * @param multiplicity the declared bounds, if any
 * @param constraints the result expression, and the constraints that the element imposes itself
 */
record ApiDetails(
    Set<Trait> traits,
    ApiNames names,
    List<ApiElement> types,
    List<ApiElement> parameters,
    List<ApiElement> ends,
    Map<Role, ApiElement> roles,
    Annotations annotations,
    @Nullable Formula value,
    @Nullable Range multiplicity,
    List<Formula> constraints) {

  static final ApiDetails NONE = ofNamespace(ApiNames.NONE, Annotations.NONE);

  /**
   * The metadata of an element, and what a metadata definition does.
   *
   * @param applied the definitions of the element's own metadata
   * @param annotates the alternatives for what it may annotate; each lists metaclasses that must
   *     all fit
   * @param baseType what it makes an annotated type specialize
   */
  record Annotations(
      List<ApiElement> applied, List<List<ApiElement>> annotates, @Nullable ApiElement baseType) {
    static final Annotations NONE = new Annotations(List.of(), List.of(), null);
  }

  /** Bounds, each as a number or {@code *}, or else as the formula that computes it. */
  record Range(Formula lower, Formula upper) {}

  /** The details of an element that is not a type. */
  static ApiDetails ofNamespace(ApiNames names, Annotations annotations) {
    return new ApiDetails(
        Set.of(),
        names,
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        annotations,
        null,
        null,
        List.of());
  }
}
