package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class StateClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateStateDefinitionParallelSubactions",
            """
            state def Pot «parallel|» {
              state cold; state hot;
              transition first cold then hot; // here
            }
            """),
        sysml(
            "validateStateUsageParallelSubactions",
            """
            state pot «parallel|» {
              state cold; state hot;
              first cold then hot; // here
            }
            """),
        sysml(
            "validateStateDefinitionStateSubactionKind",
            """
            state def Hot {
              entry action whistle;
              «entry|exit» action click;
            }
            """),
        sysml(
            "validateStateUsageStateSubactionKind",
            """
            state hot {
              do action whistle;
              «do|exit» action click;
            }
            """),
        sysml(
            "?validateTransitionFeatureMembershipGuardExpression",
            """
            state def Pot {
              state cold; state hot;
              transition first cold if 99«| > 1» then hot;
            }
            """),
        sysml(
            "validateTransitionUsageSuccession",
            """
            state def Pot {
              state cold; «part|state» hot;
              transition first cold then hot; // here
            }
            """),
        sysml(
            "validateTransitionUsageTriggerActions",
            """
            item def Click;
            state def Pot {
              «action|state» cold; state hot;
              transition first cold accept Click then hot; // here
            }
            """),
        sysml(
            "syntax",
            """
            «action|state» def Hot { entry action whistle; }
            """),
        sysml(
            "validateTransitionUsageSuccession",
            """
            state def Kettle {
              «attribute|state» cold; state hot;
              transition first cold then hot; // here
            }
            """));
  }
}
