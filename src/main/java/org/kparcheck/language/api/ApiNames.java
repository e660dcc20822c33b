package org.kparcheck.language.api;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names that a namespace declares, and where its other names come from.
 *
 * @param members by name and by short name; several where the namespace has namesakes
 * @param hidden the inherited names that a redefinition takes away, each with that redefinition
 * @param providers the supertypes, then the namespaces that are publicly imported as a whole
 * @param unresolvedProviders the written names of supertypes and wildcard imports that do not
 *     resolve, any of which could supply any name
 * @param unresolvedMembers the names of aliases and imported members that do not resolve
 */
record ApiNames(
    Map<String, List<ApiMember>> members,
    Map<String, ApiElement> hidden,
    List<NameProvider> providers,
    Set<String> unresolvedProviders,
    Set<String> unresolvedMembers) {

  static final ApiNames NONE = new ApiNames(Map.of(), Map.of(), List.of(), Set.of(), Set.of());

  /** Stands among the unresolved providers for text that could not be read. */
  static final String UNREAD_TEXT = "";

  /** How a provider's names reach the namespace. */
  enum Via {
    SPECIALIZATION,
    CONJUGATION,
    IMPORT
  }

  /** A namespace whose names another one passes on. */
  record NameProvider(ApiElement element, Via via) {}

  boolean hasUnresolved() {
    return !unresolvedProviders.isEmpty() || !unresolvedMembers.isEmpty();
  }
}
