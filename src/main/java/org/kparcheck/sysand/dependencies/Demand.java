package org.kparcheck.sysand.dependencies;

import org.jspecify.annotations.Nullable;

/**
 * A requirement somewhere in the graph of dependencies.
 *
 * @param user the dependency that has it, as a message names it; null for the checked project
 * @param origin the checked project's own requirement that leads to it
 */
public record Demand(Requirement requirement, @Nullable String user, Requirement origin) {
  static Demand direct(Requirement requirement) {
    return new Demand(requirement, null, requirement);
  }

  /** Such as "this project needs `pkg:sysand/example-works/lids ^1`". */
  public String describe() {
    return (user == null ? "this project" : user) + " needs `" + requirement.describe() + "`";
  }
}
