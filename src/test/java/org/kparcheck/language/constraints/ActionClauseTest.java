package org.kparcheck.language.constraints;

import static org.kparcheck.language.constraints.Twins.sysml;

import java.util.List;

class ActionClauseTest extends ClauseTest {
  @Override
  List<Twins> twins() {
    return List.of(
        sysml(
            "validateAssignmentActionUsage",
            """
            attribute limit;
            action def Fill {
              attribute level;
              assign «limit|level» := 1;
            }
            """),
        sysml(
            "validateAssignmentActionUsage",
            """
            action def Fill {
              attribute size { attribute depth; } part pot { attribute depth; }
              assign «size|pot».depth := 1;
            }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            action wait { accept after 5«| [SI::s]»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            action wait { accept after 5 [SI::«m|min»]; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            attribute time : «Time::TimeInstantValue|ISQ::DurationValue»;
            action wait { accept after time; } // here
            """),
        sysml(
            "validateTriggerInvocationExpressionAtArgument",
            """
            attribute noon : Time::TimeInstantValue;
            action wait { accept at «|noon +» 5 [SI::s]; }
            """),
        sysml(
            "validateTriggerInvocationExpressionWhenArgument",
            """
            attribute heat : ScalarValues::Real;
            action wait { accept when heat«| > 99»; }
            """),
        sysml(
            "unresolved",
            """
            action def Fill {
              attribute def Level; attribute level;
              assign «Level|level» := 1;
            }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            action wait { accept after «2 * 5 [SI::m]|(2 * 5) [SI::s]»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            action wait { accept after 5 [SI::s] + 2«| [SI::s]»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            attribute way : ISQ::LengthValue; attribute pace : ISQ::SpeedValue;
            action wait { accept after (way / pace)«| as ISQ::DurationValue»; }
            """),
        sysml(
            "validateSendActionUsagePayloadArgument_",
            """
            item def Click; part cook;
            state hot { entry send «|new Click()» to cook; }
            """),
        sysml(
            "validateTriggerInvocationExpressionWhenArgument",
            """
            calc def Hot { in degrees; degrees «+|>» 90 }
            action watch { accept when Hot(95); } // here
            """),
        sysml(
            "validateTriggerInvocationExpressionWhenArgument",
            """
            action watch { constraint hot { true } accept when hot«|()»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionWhenArgument",
            """
            action watch { accept when (if true ? false else true)«| == true»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            action steep { attribute time : ISQ::DurationValue; accept after time «* 2|+ time»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAfterArgument",
            """
            action steep { accept after (6 [SI::s] / 2)«| as ISQ::DurationValue»; }
            """),
        sysml(
            "validateTriggerInvocationExpressionAtArgument",
            """
            action wake { attribute dawn : Time::TimeInstantValue; accept at «if true ? dawn else|» dawn; }
            """));
  }
}
