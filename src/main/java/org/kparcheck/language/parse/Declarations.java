package org.kparcheck.language.parse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;

/** What follows a keyword in both notations: names, specializations, multiplicity and value. */
final class Declarations extends GrammarPart {
  private @Nullable Name lastChained;

  Declarations(Parser parser) {
    super(parser);
  }

  /** Whether a feature's declaration goes on with this token after its name. */
  boolean followsName(Token token) {
    return switch (token) {
      case SEMICOLON,
          OPEN_BRACE,
          ORDERED,
          NONUNIQUE,
          CONJUGATES,
          CHAINS,
          INVERSE,
          FEATURED,
          DISJOINT,
          UNIONS,
          INTERSECTS,
          DIFFERENCES ->
          true;
      case TILDE -> !parser.isSysml;
      default -> startsSpecialization(token) || startsValue(token);
    };
  }

  static boolean startsSpecialization(Token token) {
    return switch (token) {
      case COLON,
          TYPED,
          DEFINED,
          SPECIALIZES_SIGN,
          SUBSETS,
          REFERENCES_SIGN,
          REFERENCES,
          CROSSES_SIGN,
          CROSSES,
          REDEFINES_SIGN,
          REDEFINES ->
          true;
      default -> false;
    };
  }

  static boolean startsValue(Token token) {
    return token == Token.EQUALS || token == Token.ASSIGN_SIGN || token == Token.DEFAULT;
  }

  /** Whether the declaration of a feature without a keyword starts here. */
  boolean atDeclaration() {
    return switch (in.token()) {
      case NAME, LESS, OPEN_BRACKET, ORDERED, NONUNIQUE -> true;
      case ALL, TILDE, CONJUGATES -> !parser.isSysml;
      default -> startsSpecialization(in.token());
    };
  }

  /** A feature's or usage's declaration, which may be empty (KerML 8.2.4.3.1, SysML 8.2.2.6.2). */
  void feature(Element feature) {
    if (parser.isSysml) {
      identification(feature);
      specializations(feature);
      return;
    }
    boolean isSufficient = acceptFlag(Token.ALL, feature, Flag.SUFFICIENT);
    int start = in.start();
    identification(feature);
    if (!conjugation(feature)) {
      specializations(feature);
    }
    if (in.start() > start) {
      while (typeRelationship(feature) || featureRelationship(feature)) {}
    } else if (isSufficient) {
      throw in.expected("a name or a specialization");
    }
  }

  void featureWithValue(Element feature) {
    feature(feature);
    value(feature);
  }

  /** Specializations, with at most one multiplicity part among them. */
  void specializations(Element feature) {
    specializationsOnly(feature);
    multiplicity(feature);
    if (acceptFlag(Token.ORDERED, feature, Flag.ORDERED)) {
      acceptFlag(Token.NONUNIQUE, feature, Flag.NONUNIQUE);
    } else if (acceptFlag(Token.NONUNIQUE, feature, Flag.NONUNIQUE)) {
      acceptFlag(Token.ORDERED, feature, Flag.ORDERED);
    }
    specializationsOnly(feature);
  }

  void specializationsOnly(Element feature) {
    while (startsSpecialization(in.token())) {
      Token token = in.token();
      in.advance();
      switch (token) {
        case SPECIALIZES_SIGN, SUBSETS -> referenceList(feature, Link.SUBSETTING, true);
        case REDEFINES_SIGN, REDEFINES -> referenceList(feature, Link.REDEFINITION, true);
        case REFERENCES_SIGN, REFERENCES -> feature.addReference(chain(Link.REFERENCE_SUBSETTING));
        case CROSSES_SIGN, CROSSES -> feature.addReference(chain(Link.CROSS_SUBSETTING));
        default -> typings(feature, token);
      }
    }
  }

  private void typings(Element feature, Token opener) {
    if (opener != Token.COLON) {
      in.expect(Token.BY);
    }
    do {
      if (parser.isSysml && in.accept(Token.TILDE)) {
        Reference port = qualifiedName(Link.TYPING);
        port.setConjugated();
        feature.addReference(port);
      } else {
        feature.addReference(chain(Link.TYPING));
      }
    } while (in.accept(Token.COMMA));
  }

  void multiplicity(Element type) {
    if (!in.accept(Token.OPEN_BRACKET)) {
      return;
    }
    Expression first = parser.expressions.bound();
    type.setMultiplicity(
        in.accept(Token.RANGE)
            ? new Multiplicity(first, parser.expressions.bound())
            : new Multiplicity(null, first));
    in.expect(Token.CLOSE_BRACKET);
  }

  /** An optional value (KerML 8.2.5.10). */
  void value(Element feature) {
    if (!startsValue(in.token())) {
      return;
    }
    acceptFlag(Token.DEFAULT, feature, Flag.DEFAULT_VALUE);
    if (!acceptFlag(Token.ASSIGN_SIGN, feature, Flag.INITIAL_VALUE)) {
      in.accept(Token.EQUALS);
    }
    bind(feature, parser.expressions.expression(feature));
  }

  static void bind(Element feature, Expression value) {
    feature.set(Flag.HAS_VALUE);
    feature.setValue(value);
  }

  boolean acceptSpecializes() {
    return in.accept(Token.SPECIALIZES_SIGN) || in.accept(Token.SPECIALIZES);
  }

  /** A KerML type's or classifier's declaration (8.2.4.1.1, 8.2.4.2.1). */
  void type(Element type) {
    acceptFlag(Token.ALL, type, Flag.SUFFICIENT);
    identification(type);
    multiplicity(type);
    if (type.is(Kind.CLASSIFIER)) {
      if (acceptSpecializes()) {
        referenceList(type, Link.SUBCLASSIFICATION, false);
      } else {
        conjugation(type);
      }
    } else {
      do {
        if (type.reference(Link.SPECIALIZATION) != null
            && (in.at(Token.SPECIALIZES_SIGN) || in.at(Token.SPECIALIZES))) {
          in.warn(ReferenceGap.REPEATED_SPECIALIZATION);
        }
        if (acceptSpecializes()) {
          referenceList(type, Link.SPECIALIZATION, true);
        } else if (!conjugation(type)) {
          throw in.expected("`specializes` or `conjugates`");
        }
      } while (in.at(Token.SPECIALIZES_SIGN)
          || in.at(Token.SPECIALIZES)
          || in.at(Token.TILDE)
          || in.at(Token.CONJUGATES));
    }
    while (typeRelationship(type)) {}
  }

  private boolean conjugation(Element type) {
    if (!in.accept(Token.TILDE) && !in.accept(Token.CONJUGATES)) {
      return false;
    }
    type.addReference(chainForType(Link.CONJUGATION));
    return true;
  }

  private boolean typeRelationship(Element type) {
    if (in.accept(Token.DISJOINT)) {
      in.expect(Token.FROM);
      referenceList(type, Link.DISJOINING, true);
    } else if (in.accept(Token.UNIONS)) {
      referenceList(type, Link.UNIONING, true);
    } else if (in.accept(Token.INTERSECTS)) {
      referenceList(type, Link.INTERSECTING, true);
    } else if (in.accept(Token.DIFFERENCES)) {
      referenceList(type, Link.DIFFERENCING, true);
    } else {
      return false;
    }
    return true;
  }

  /** A second {@code chains} goes on with the chain of the first. */
  private void chaining(Element feature) {
    Reference chain = chain(Link.CHAINING);
    if (feature.reference(Link.CHAINING) == null) {
      feature.addReference(chain);
      lastChained = chain.last();
      return;
    }
    Name first = Objects.requireNonNull(chain.first());
    Name joined = new Name(first.text(), first.start(), first.end(), true);
    joined.setNext(first.next());
    Objects.requireNonNull(lastChained).setNext(joined);
    lastChained = first.next() == null ? joined : chain.last();
  }

  private boolean featureRelationship(Element feature) {
    if (in.accept(Token.CHAINS)) {
      chaining(feature);
    } else if (in.accept(Token.INVERSE)) {
      in.expect(Token.OF);
      feature.addReference(chain(Link.INVERTING));
    } else if (in.accept(Token.FEATURED)) {
      in.expect(Token.BY);
      referenceList(feature, Link.FEATURING, false);
    } else {
      return false;
    }
    return true;
  }
}
