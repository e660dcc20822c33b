package org.kparcheck.language.value;

import org.junit.jupiter.api.Test;
import org.kparcheck.testing.Models;

/** Bounds and filters take their operators from one place. */
class OneEvaluatorTest {
  @Test
  void falseDecidesAConjunctionInABound() {
    Models.sysml(
        """
        package P {
          attribute flag : ScalarValues::Boolean;
          attribute wrong = if false and flag ? 1 else -1;
          attribute right = if true or flag ? 1 else -1;
          part a[wrong]; //! validateMultiplicityRangeBoundResultTypes
          part b[right];
        }
        """);
  }

  @Test
  void falseDecidesAConjunctionInAFilter() {
    Models.sysml(
        """
        package Parts { part def Seal; }
        package Hidden {
          private import Parts::*[false and SysML::PartDefinition::isSufficient];
          part seal : Seal; //! unresolved
        }
        package Shown {
          private import Parts::*[true or SysML::PartDefinition::isSufficient];
          part seal : Seal;
        }
        """);
  }
}
