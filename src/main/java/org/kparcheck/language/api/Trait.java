package org.kparcheck.language.api;

/** A property of a type or feature on which the legality of a user's model can depend. */
enum Trait {
  ABSTRACT,
  VARIATION,
  /** An individual definition, or a usage that has one among its types. */
  INDIVIDUAL,
  /** It has a result expression, its own or an inherited one. */
  RESULT_EXPRESSION,
  /** A feature of a type, which can be reached only from inside that type or after a dot. */
  FEATURED,
  /** It has a value that is not a default, or redefines a feature that has one. */
  FIXED_VALUE,
  CONSTANT,
  /** It can vary in time, and so be assigned to. An action is not counted: no one assigns to it. */
  VARIABLE,
  NONUNIQUE,
  END,
  /** An end that names the feature that it crosses. */
  CROSSING,
  /** It may have only one type, so a redefinition's type must specialize this one's. */
  SINGLE_TYPE,
  /** It may stand in a filter or in the value of metadata. */
  EVALUABLE,
  /** It may be the bound of a multiplicity. */
  INTEGER,
  BOOLEAN,
  DURATION,
  INSTANT
}
