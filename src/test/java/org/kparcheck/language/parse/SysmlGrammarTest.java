package org.kparcheck.language.parse;

import static org.kparcheck.language.parse.Notation.SYSML;

import org.junit.jupiter.api.Test;

/** What SysML 8.2.2 allows, and what lies just outside it. */
class SysmlGrammarTest {
  @Test
  void packagesAndAnnotations() {
    SYSML.each(
        """
        #M package <p> P { private import Q::**[@M] { doc /* a */ } alias B for A; filter @M; }
        part def class; attribute feature : type; library package L;
        #M dependency D from A to B, C { @M; }
        metadata def M; abstract #N metadata def O :> M; metadata m : M about A { ref :>> a = 1; b { c = 2; } }
        @ m defined by M; #M def D; abstract #M #N def E :> D; #M u : D; in ref #M v;
        package P { a ▸b c d !! }
        ▸def D;
        """);
  }

  @Test
  void definitionsAndUsagesOfEveryKind() {
    String kinds =
        "attribute,occurrence,item,part,port,connection,interface,allocation,flow,action,state,"
            + "calc,constraint,requirement,concern,case,analysis,verification,use case,view,viewpoint,rendering";
    for (String kind : kinds.split(",", -1)) {
      SYSML.each(
          """
        abstract #M KIND def <d> D :> A, B { KIND; }
        variation KIND def D specializes A { variant KIND v; variant w; }
        private in derived abstract constant ref #M KIND <u> u : D [1] :> v;
        part p { end [1] KIND e; end x : X [0..1] KIND f; }
        part p { end <x> KIND; }
        ▸in KIND def D;
        KIND def D ▸: A;
        KIND u ▸specializes v;
        """
              .replace("KIND", kind));
    }
  }

  @Test
  void usages() {
    SYSML.eachIn(
        "part def P { %s }",
        """
        a; <a>; :>> a = 1; : T; ref; in a; end a; end ref a; end [1] ref a; ref a default := 1 { }
        port p : ~P, Q [0..*] nonunique ordered subsets a, b.c redefines d references e crosses f.g;
        part p defined by A; part q [n..m] : A;
        variant a.b :> c { } variant ref r; private variant bind a = b;
        part p ▸typed by A;
        part p ordered ▸[1];
        variant enum ▸e;
        variant in ▸v;
        """);
  }

  @Test
  void enumerations() {
    SYSML.each(
        """
        enum def E :> A { doc /* a */ a; enum b; private c : E = 1; = 2; #M d { } @M; } enum e : E;
        ▸abstract enum def E;
        enum def E { a▸, b }
        enum def E { ▸private doc /* a */ }
        """);
  }

  @Test
  void occurrences() {
    SYSML.eachIn(
        "part def P { %s }",
        """
        individual def I; abstract individual #M part def J; individual i; individual snapshot s;
        timeslice t; then timeslice part u; then [1] private snapshot #M v;
        event a.b [1]; event occurrence e : E; then event occurrence;
        then attribute ▸a;
        ▸private then part p;
        event ▸;
        """);
  }

  @Test
  void connectionsInterfacesAndFlows() {
    SYSML.eachIn(
        "part def P { %s }",
        """
        connect a to b.c; connect (a, b, c); connection c : C = d connect [1] x ::> a to [2] b { }
        bind a = b; binding n [1] bind a.b = c; first a then b; succession s first [1] a then [1] b;
        interface a.p to b.p; interface (a, b); interface i : I connect x references a to b;
        interface def I { end a : A; end; end port b; ref r; attribute n; flow a.x to b.x; }
        allocate a to b; allocation x : X allocate (a, b);
        flow a.x to b.y; flow f : F of T [1] from a.x to b.y; succession flow of t : T from a.x to b.y;
        message a to b; message m of [1] T from a.e to b.e;
        connect a▸, b;
        bind a ▸to b;
        binding b▸;
        allocation x ▸= y;
        interface def I { ▸end in a; }
        """);
  }

  @Test
  void actions() {
    SYSML.eachIn(
        "action def A { %s }",
        """
        first start; then a; action a; then action b; then c; perform d.e [1] = f; perform action g;
        decide d; if x then a; if y then b { } else c; merge m; fork; then join j { } [1] then a;
        first a.$::b if g then c; for <i> in { } { } action accept : T; action send; action loop { }
        first a if g then b; succession s first a.b if g then c;
        accept T; accept t : T via p; action a accept at t; accept x after 5 [s]; accept when a > b { }
        send x; send x via p to q; send new T() to q; action s send { in x; } send via p;
        assign a := 1; assign a.b := 2; action n assign f(x).b := 3; terminate; action t terminate a.b;
        if a { } else if b action c { } else { } action i if a { }
        while a { } loop action l { } until b; for i : T in (1, 2) { } action f for i in s { }
        part p; ▸then a;
        assign a ▸= 1;
        if a ▸send x;
        for i ▸{ }
        ▸ref fork f;
        """);
  }

  @Test
  void states() {
    SYSML.eachIn(
        "state def S { %s }",
        """
        entry; then a; do d; exit action x { } state a parallel { } exhibit b.c; exhibit state e;
        entry assign a := 1; if g then a; do send x to y; exit accept T;
        state a; accept T via p if g do send x to y then b; if g then c; then d; transition do e then f;
        transition t first a accept after 1 [s] do action e { } then b { } transition a.b then c;
        entry; ▸accept T then a;
        attribute n; ▸then a;
        transition first a if g ▸accept T then b;
        state a parallel▸;
        """);
  }

  @Test
  void calculationsRequirementsAndCases() {
    SYSML.each(
        """
        calc def C { in a; return : T = a; action b; then c; private a + 1 }
        calc c { return attribute r; if a ? b else c } constraint k { not a }
        assert constraint { a } assert not k; assert k { in x = 1; }
        requirement def R { subject #M s : S; actor a; stakeholder h; assume constraint { a } require k [1]; }
        requirement r { require #M { a } frame c; frame concern d; verify q; verify requirement v; }
        requirement r { frame c { return r; a } frame concern d { subject; stakeholder s; a } }
        satisfy r by a.b; assert not satisfy requirement s : R; not satisfy r;
        case def C { subject; actor a; objective o : R { verify r; } return r; r }
        use case u { include v [1]; then include use case w; }
        calc c { return ▸part def P; }
        requirement r { require ▸; }
        use ▸u;
        """);
  }

  @Test
  void views() {
    SYSML.each(
        """
        view def V { filter @M; render r [1]; render rendering s : R; satisfy p; }
        view v { expose A; expose A::*::**[@M] { } filter a; render #M r; }
        view v { ▸private expose A; }
        """);
  }

  @Test
  void membersInTheWrongBody() {
    SYSML.eachIn(
        "part def P { %s }",
        """
        ▸subject s;
        ▸actor a;
        ▸stakeholder s;
        ▸objective o;
        ▸require r;
        ▸assume r;
        ▸frame c;
        ▸verify r;
        ▸return r;
        ▸render r;
        ▸expose A;
        ▸filter a;
        ▸entry;
        ▸do a;
        ▸exit a;
        ▸transition a then b;
        ▸first a;
        action a; ▸then b;
        action a; ▸else b;
        ▸if a { }
        ▸while a { }
        ▸for a in b { }
        ▸send a;
        ▸accept T;
        ▸assign a := 1;
        ▸terminate;
        ▸merge m;
        ▸1 + 1
        """);
    SYSML.each(
        """
        package P { ▸variant part p; }
        package P { ▸then part p; }
        view def V { ▸expose A; }
        case c { ▸stakeholder s; }
        requirement r { ▸objective o; }
        action a { ▸return r; }
        state s { ▸fork f; }
        enum def E { ▸part p; }
        enum def E { private ▸import A; }
        interface def I { ▸a : A; }
        interface def I { #M ▸a : A; }
        alias A for B { ▸part p; }
        @M { ▸part p; }
        """);
  }

  @Test
  void prefixesOutOfPlace() {
    SYSML.eachIn(
        "part def P { %s }",
        """
        ▸derived part def D;
        ▸constant part def D;
        ▸ref part def D;
        ▸end part def D;
        ▸snapshot part def D;
        ▸individual attribute def D;
        ▸individual port def D;
        ▸variation metadata def D;
        ▸individual attribute a;
        ▸timeslice bind a = b;
        ▸abstract package Q;
        ▸out metadata M;
        abstract ▸variation part p;
        ref ▸in part p;
        constant ▸derived part p;
        snapshot ▸individual part p;
        in ▸end part p;
        #M ▸ref part p;
        abstract ▸private part p;
        variant ▸part def D;
        """);
  }
}
