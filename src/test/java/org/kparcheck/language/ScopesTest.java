package org.kparcheck.language;

import static org.kparcheck.testing.Models.kerml;
import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** The namespaces in which expressions, ends and behaviors resolve their names. */
class ScopesTest {
  @Test
  void aNamedArgumentMayBeAnyVisibleNameOfAParameter() {
    sysml(
        """
        calc def Gain { in x; return r; }
        calc def Loss { in z; return r; }
        alias input for Gain::x;
        attribute a = Gain(input = 1);
        attribute b = Loss(input = 1); //! unresolved
        """);
  }

  @Test
  void aRedefinitionOnItsOwnSeeksAmongWhatIsInherited() {
    kerml(
        """
        class Cart { feature size; }
        class Wagon :> Cart { feature size :>> size; redefinition size redefines size; }
        class Sled { feature a; feature b; redefinition a redefines b; } //! unresolved
        """);
  }

  @Test
  void aNamedArgumentMayNameWhatTheInvocationInherits() {
    sysml(
        """
        calc def Gain { protected in x; private in y; return r; attribute inner = Gain(y = 1); }
        calc def Boost :> Gain;
        attribute a = Gain(x = 1) + Boost(x = 1);
        attribute b = Gain(y = 1); //! unresolved
        attribute def Size { protected attribute x; }
        attribute c = new Size(x = 1); //! unresolved
        """);
  }

  @Test
  void aQualifiedNameNeverMeansTheFeatureThatRedefinesIt() {
    sysml(
        """
        part def Cart { part wheel { attribute size; } }
        part def Wagon :> Cart { part :>> wheel { attribute size :>> wheel::size; } }
        part def Sled { attribute size :>> Sled::size; } //! unresolved
        """);
  }

  /** KerML 8.2.3.5.2. */
  @Test
  void namesInExpressionsAndTheirBodies() {
    sysml(
        """
        private import ControlFunctions::*;
        part def Cup { attribute full : ScalarValues::Boolean; }
        part tray {
          part cups : Cup[count];
          attribute count = 4;
          attribute a = cups->forAll { in cup : Cup; cup.full };
          attribute b = cups->exists { in cup : Cup; cup.empty }; //! unresolved
          attribute c = cups#(1).full and (tray as Cup).full;
          attribute d = cup; //! unresolved
          part saucers[number]; //! unresolved
        }
        """);
  }

  /** KerML 8.2.5.8.3. */
  @Test
  void aNamedArgumentIsAParameterOfWhatIsInvoked() {
    sysml(
        """
        calc def Steep { in minutes; return strength { attribute level; } }
        part def Pot { attribute volume; }
        attribute a = Steep(minutes = 3).level;
        attribute b = Steep(hours = 3); //! unresolved
        ref c = new Pot(volume = 1).volume;
        ref d = new Pot(weight = 1); //! unresolved
        """);
  }

  /** KerML 8.2.3.5.2. */
  @Test
  void aConnectorsEndsAreSoughtOutsideIt() {
    sysml(
        """
        part table {
          part source { part spout; }
          part target { part rim; }
          connect source.spout to target.rim;
          connect source.rim to target; //! unresolved
        }
        """);
  }

  /** KerML 8.2.5.9.2. */
  @Test
  void aFlowEndsInAFeatureOfWhatItNames() {
    sysml(
            """
        item def Tea;
        part table {
          part pot { out item poured; }
          part cup { in item filled; }
          flow of Tea from pot.poured to cup.filled;
          flow pot.poured to cup.drunk; //! unresolved
        }
        """)
        .assertSays("cannot find `drunk` in `cup`");
  }

  /** SysML 8.3.18.9. */
  @Test
  void aTransitionSeesItsPayload() {
    sysml(
        """
        item def Heat { attribute hot : ScalarValues::Boolean; }
        state def Kettle {
          port plug;
          entry; then cold;
          state cold;
          accept heat : Heat via plug if heat.hot do send heat via plug then warm;
          state warm;
          transition first warm if heat.hot then done; //! unresolved
          transition first warm then frozen; //! unresolved
        }
        """);
  }

  /** SysML 8.2.2.17. */
  @Test
  void acceptSendAndAssignSeeTheirAction() {
    sysml(
        """
        item def Order { attribute cups; }
        action def Serve {
          ref guest;
          attribute count;
          action take accept order : Order;
          then assign count := take.order.cups;
          then send new Order(count) to guest;
          then for cup in 1..count { assign count := cup; }
          then assign total := cup; //! unresolved unresolved
        }
        """);
  }

  /** KerML 8.2.5.12. */
  @Test
  void metadataRedefinesTheFeaturesOfItsDefinition() {
    sysml(
            """
        metadata def Note { attribute text; }
        part pot { @Note { text = "hot"; } }
        metadata Note about pot { txet = "old"; } //! unresolved
        comment about jug /* gone */ //! unresolved
        """)
        .assertSays("did you mean `text`?");
  }
}
