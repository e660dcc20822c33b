package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.kerml;

import java.util.List;

class TypeClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        kerml(
            "validateSpecificationSpecificNotConjugated",
            """
            classifier A; classifier B;
            type C «conjugates A specializes|specializes A,» B;
            """),
        kerml(
            "validateSpecificationSpecificNotConjugated",
            """
            classifier A; classifier B; classifier C conjugates A;
            subclassifier «C|A» specializes B;
            """),
        kerml(
            "validateTypeAtMostOneConjugator",
            """
            classifier A; classifier B;
            type C conjugates A« conjugates B|»;
            """),
        kerml(
            "validateTypeDifferencingTypesNotSelf",
            """
            classifier A; classifier B;
            classifier C differences A, «C|B»;
            """),
        kerml(
            "validateTypeIntersectingTypesNotSelf",
            """
            classifier A; classifier B;
            classifier C intersects A, «C|B»;
            """),
        kerml(
            "validateTypeUnioningTypesNotSelf",
            """
            feature a; feature b;
            feature c unions a, «c|b»;
            """),
        kerml(
            "validateTypeOwnedDifferencingNotOne",
            """
            classifier A; classifier B;
            classifier C differences A«|, B»;
            """),
        kerml(
            "validateTypeOwnedIntersectingNotOne",
            """
            classifier A; classifier B;
            classifier C intersects A«|, B»;
            """),
        kerml(
            "validateTypeOwnedUnioningNotOne",
            """
            classifier A; classifier B;
            classifier C unions A«| unions B»;
            """),
        kerml(
            "validateTypeOwnedMultiplicity",
            """
            classifier Pair«[2]|» {
              multiplicity few [1..3]; // here
            }
            """),
        kerml(
            "?validateClassifierMultiplicityDomain",
            """
            classifier A { multiplicity few [1..3]; } feature f;
            featuring «A::few|f» by A;
            """),
        kerml(
            "?validateFeatureMultiplicityDomain",
            """
            classifier A { feature f { multiplicity few [1..3]; } } classifier B;
            featuring A::f::few by «B|A»;
            """),
        kerml(
            "validateClassifierDefaultSupertype_",
            """
            classifier Plain; struct Solid;
            struct Mirror conjugates «Plain|Solid»;
            """));
  }
}
