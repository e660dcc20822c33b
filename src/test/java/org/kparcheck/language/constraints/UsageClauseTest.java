package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class UsageClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateDefinitionVariationOwnedFeatureMembership",
            """
            variation part def Lid {
              «|variant» part glass;
            }
            """),
        sysml(
            "validateDefinitionVariationSpecialization",
            """
            «variation|» part def Lid;
            variation part def Top :> Lid; // here
            """),
        sysml(
            "validateDefinitionVariationSpecialization",
            """
            «enum|attribute» def Colour;
            enum def Shade :> Colour; // here
            """),
        sysml(
            "validateUsageVariationOwnedFeatureMembership",
            """
            variation part lid {
              «|variant» part glass;
            }
            """),
        sysml(
            "validateUsageVariationSpecialization",
            """
            variation part def Lid;
            «variation|» part lid : Lid;
            """),
        sysml(
            "validateVariantMembershipOwningNamespace",
            """
            «|variation» part def Lid {
              variant part glass; // here
            }
            """),
        sysml(
            "?validateAttributeDefinitionFeatures",
            """
            attribute def Recipe { «|ref» part pot; }
            """),
        sysml(
                "?validateAttributeUsageFeatures",
                """
            attribute def Recipe;
            attribute : Recipe { «|ref» part pot; }
            """)
            .saying("the enclosing attribute is a value"),
        sysml(
            "validateDefinitionVariationOwnedFeatureMembership",
            """
            variation use case «def|» Pay { subject till; variant use case cash; }
            """),
        sysml(
            "validateUsageVariationOwnedFeatureMembership",
            """
            «variation|» calc price { 1 }
            """),
        sysml(
            "validateUsageVariationOwnedFeatureMembership",
            """
            part pot; part lid;
            «variation|» connection fit connect pot to lid;
            """));
  }
}
