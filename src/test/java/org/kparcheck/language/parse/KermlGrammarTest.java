package org.kparcheck.language.parse;

import static org.kparcheck.language.parse.Notation.KERML;

import org.junit.jupiter.api.Test;

/** What KerML 8.2 allows, and what lies just outside it. */
class KermlGrammarTest {
  @Test
  void namesAndNotes() {
    KERML.each(
        """
        class _k9; class 'tea pot'; class 'it\\'s\\t'; class 'class'; class <k>; class <'1'> K;
        class part; feature def; feature state : new;
        class ▸/* the text of a comment is an element */ K;
        class //* a note is not */ K; // nor is this
        class <k ▸K;
        """);
  }

  @Test
  void annotationsAndDependencies() {
    KERML.each(
        """
        /* a */ comment /* b */ comment <c> C about A, B::C locale "sv" /* c */ locale "fi" /* d */
        doc /* a */ doc <d> D locale "sv" /* b */ rep R language "c" /* c */ language "c" /* d */
        dependency A to B; #M dependency <d> D from A, B to C, E { feature f; /* why */ }
        dependency from A to B;
        dependency A▸;
        doc ▸about A /* a */
        rep R ▸/* no language */
        """);
  }

  @Test
  void namespacesAndImports() {
    KERML.each(
        """
        namespace; #M namespace <n> N { private class A; protected feature f; public alias <b> B for A; }
        private import A; public import all A::*; protected import A::**; private import $::A::*::** { }
        private import A::*[@M][not @N];
        package P { filter @M; } library package L; standard library #M package S { }
        private import A::*▸, B::*;
        namespace N { ▸filter @M; }
        standard ▸package P;
        """);
  }

  @Test
  void typesAndClassifiers() {
    KERML.each(
        """
        abstract #M type all <t> T [1..*] specializes A, b.c disjoint from D unions E, F { }
        type T ~ A intersects B, C differences D, E; type U conjugates A :> B;
        classifier A; datatype B :> A; class all C [2] specializes A, B; struct D ~ C; metaclass M;
        assoc A; assoc struct B; interaction I; behavior B; function F; predicate P;
        class C { member feature f; private member step s; }
        type T▸;
        class C :> a▸.b;
        class C :> A ▸[1];
        ▸member feature f;
        """);
  }

  @Test
  void relationshipsOnTheirOwn() {
    KERML.each(
        """
        specialization S subtype A :> b.c; subtype A specializes B { /* why */ }
        specialization subclassifier A :> B; typing f : T; typing f typed by T;
        subset a.b subsets c; specialization <r> redefinition a :>> b; redefinition a redefines b;
        conjugation C conjugate A ~ B; conjugate a.b conjugates c;
        disjoining D disjoint A from B; inverting I inverse a of b.c; featuring F of f by T; featuring f by T;
        multiplicity M [0..n] { } multiplicity N subsets M;
        subclassifier A :> B▸, C;
        multiplicity M▸;
        """);
  }

  @Test
  void features() {
    KERML.eachIn(
        "class C { %s }",
        """
        feature; f; <f>; : T; [2]; ~ g; all f; #M f; #M; feature all <f> g conjugates h;
        in derived abstract composite var #M feature f; out portion const g; inout h;
        end e; const end feature e; end [0..1] feature e; end in x : T [1] #M feature e;
        f : A, B [0..*] ordered nonunique :> a, b.c :>> d ::> e => g.h;
        f nonunique ordered typed by A subsets a redefines b references c crosses d.e;
        f chains a.b inverse of g featured by A, B disjoint from h unions a, b;
        a = 1; b := 2; c default 3; d default = 4; e default := 5 { }
        f [1] ▸[2];
        f ::> a▸, b;
        f [▸-1];
        f [1 ▸+ 1];
        feature ▸chains a.b;
        feature all▸;
        f = 1 ▸: T;
        """);
  }

  @Test
  void connectorsAndFlows() {
    KERML.eachIn(
        "class C { %s }",
        """
        connector; connector c : A = d; connector a to b; connector all from a.b to c;
        connector c from [1] x ::> a to [*] y references b; connector c : A (a, b, c);
        binding; binding a = b; binding all of a = b; binding n : T of [1] a = b.c { }
        succession; succession a then b; succession all first a then b; succession s [1] first a then b;
        flow a.x to b.y; flow all a to b; flow f of T [1] from a.x to b.y; flow f of p : T = 1;
        succession flow s of [2] T from a.x to b.y; flow of T;
        connector c (a▸);
        connector c from a▸;
        succession s first a ▸to b;
        """);
  }

  @Test
  void behaviorsAndFunctions() {
    KERML.each(
        """
        behavior B { in x; step s : B = t; step; }
        function F { in x; private return feature r : T; x + 1 }
        predicate P { expr e { 1 } bool b { true } inv { a } inv true t { a } inv false f { b } private b }
        behavior B { ▸return r; }
        class C { ▸1 + 1 }
        function F { 1 ▸feature f; }
        """);
  }

  @Test
  void metadata() {
    KERML.each(
        """
        @M; metadata M about A, B; #N @ <m> n : M { a = 1; feature :>> b { redefines c = 2; } class K; }
        metadata m typed by M;
        @M { ▸step s; }
        metadata ▸;
        """);
  }

  @Test
  void prefixesOutOfPlace() {
    KERML.eachIn(
        "class C { %s }",
        """
        ▸in class K;
        ▸derived struct K;
        ▸composite datatype K;
        ▸portion behavior K;
        ▸var function K;
        ▸const assoc K;
        ▸end classifier K;
        ▸abstract package P;
        ▸abstract namespace N;
        ▸abstract dependency a to b;
        ▸abstract metadata M;
        abstract ▸in feature f;
        composite ▸portion feature f;
        var ▸const feature f;
        in ▸end feature f;
        #M ▸abstract class K;
        abstract ▸private class K;
        member ▸class K;
        """);
  }
}
