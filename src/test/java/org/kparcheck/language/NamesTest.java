package org.kparcheck.language;

import static org.kparcheck.testing.Models.kerml;
import static org.kparcheck.testing.Models.sysml;

import org.junit.jupiter.api.Test;

/** Local, visible and full resolution (KerML 8.2.3.5). */
class NamesTest {
  /** KerML 8.2.3.5.4. */
  @Test
  void aNameIsSoughtFromTheInsideOut() {
    sysml(
        """
        package Kitchen {
          part def Pot { part lid; }
          package Shelf {
            part def Pot { part handle; }
            part pot : Pot {
              part :>> handle;
              part :>> lid; //! unresolved
            }
          }
        }
        """);
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void anInnerNamespaceShadowsAnOuterOneForQualifiedNames() {
    kerml(
        """
        package Kitchen {
          package Pots { class Teapot; }
          package Shelf {
            package Pots;
            feature a : Pots::Teapot; //! unresolved
            feature b : Kitchen::Pots::Teapot;
          }
        }
        """);
  }

  /** KerML 8.2.3.5.2. */
  @Test
  void topLevelNamesAndShortNamesAreSeenFromEveryFile() {
    sysml(
        """
        package <K> Kettles { part def <E> 'Electric Kettle'; }
        private package Secret { part def Recipe; }
        part recipe : Secret::Recipe;
        """,
        """
        part a : K::E; //! ?unresolved
        part b : Kettles::'Electric Kettle';
        part c : Secret::Recipe;
        """);
  }

  /** KerML 7.2.5.2. */
  @Test
  void aliasesStandForTheirElements() {
    sysml(
        """
        package Kettles { part def Kettle { part lid; } }
        alias Pots for Kettles;
        alias <J> Jug for Pots::Kettle;
        part jug : J { part :>> lid; }
        part cover :> jug.lid : Jug;
        alias Urn for Pots::Urn; //! unresolved
        """);
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void theGlobalQualifierSkipsWhatShadows() {
    kerml(
        """
        package Pots { class Teapot; }
        package Shelf {
          package Pots;
          feature a : $::Pots::Teapot;
          feature b : $::Teapot; //! unresolved
        }
        """);
  }

  /** KerML 8.2.3.5.3. */
  @Test
  void onlyPublicMembersAreSeenFromOutside() {
    kerml(
            """
        class Kettle {
          class Spout;
          protected class Element;
          private class Fuse;
          feature fuse : Fuse;
        }
        class Jug :> Kettle {
          feature element : Element;
          feature spare : Fuse; //! unresolved
        }
        feature a : Jug::Spout;
        feature b : Jug::Element; //! unresolved
        feature c : Kettle::Fuse; //! unresolved
        """)
        .assertSays(
            "`Fuse` is private in `Kettle`", "`Element` is protected in `Kettle`", "File1.kerml:4");
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void anElementOfTheWrongKindIsPassedOver() {
    sysml(
            """
        part def Lid;
        part def Pot {
          part Lid;
          part def Cover :> Lid;
          part top :> Pot; //! unresolved
        }
        """)
        .assertSays(
            "`Pot` is a part definition, but a usage is needed here",
            "write `:` in place of `:>`, to make it the type");
  }

  /** KerML 8.2.3.5.2. */
  @Test
  void eachLinkOfAChainIsAFeatureOfTheOneBefore() {
    sysml(
            """
        part def Lid { part knob; }
        part def Pot { part lid : Lid; }
        part pot : Pot;
        part saucer;
        ref a ::> pot.lid.knob;
        ref b ::> pot.lid.saucer; //! unresolved
        """)
        .assertSays("cannot find `saucer` in `lid`");
  }

  /** KerML 8.2.4.3.1. */
  @Test
  void aSecondChainsGoesOnWithTheFirst() {
    kerml(
        """
        feature pot { feature lid { feature knob; } }
        feature top chains pot chains lid.knob;
        feature tip chains pot chains lid chains knob;
        """);
  }

  /** KerML 8.2.3.5.2. */
  @Test
  void aFeaturingTypeMayBeDeclaredInsideTheFeature() {
    kerml(
        """
        class Pot {
          member feature level featured by moments { member feature moments featured by Pot; }
        }
        """);
  }

  /** KerML 8.2.3.5.4. */
  @Test
  void anyOfSeveralPackagesOfOneNameMayHaveTheMember() {
    sysml(
        """
        package Pots { part def Teapot; }
        """,
        """
        package Pots { part def Jug; }
        """,
        """
        part a : Pots::Teapot;
        part b : Pots::Jug;
        part c : Pots::Urn; //! unresolved
        """);
  }

  /** KerML 8.2.3.5.1. */
  @Test
  void circularAliasesEndInAnAnswer() {
    kerml(
        """
        alias A for B; //! unresolved
        alias B for A; //! unresolved
        """);
  }
}
