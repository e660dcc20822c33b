package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

/** Idioms of correct models that look like faults. No lint may speak. */
class CorrectModelsTest {
  @Test
  void quantitiesAndCalculations() {
    Linted.members(
        """
        public import TrigFunctions::*;
        attribute t0 : TemperatureValue = 20 ['°C'];
        attribute dt : TemperatureDifferenceValue = 5 [K];
        attribute t1 : TemperatureValue = t0 + dt;
        attribute w : AngularVelocityValue;
        attribute tm : DurationValue;
        attribute amp : LengthValue;
        attribute x : LengthValue = amp * cos(w * tm);
        attribute v : SpeedValue = w * amp;
        attribute f : FrequencyValue = w / (2 * pi);
        attribute tq : TorqueValue;
        attribute pw : PowerValue = tq * w;
        attribute hyp : LengthValue = (amp^2 + x^2)^(1/2);
        attribute hyp2 : LengthValue = (amp**2 + x**2)**0.5;
        attribute k : Real = 2;
        attribute ar : AreaValue = amp ** k;
        attribute neg : LengthValue = -amp;
        attribute z : LengthValue = 0.0;
        attribute z2 : LengthValue = 0 * 5;
        attribute now : Time::TimeInstantValue;
        attribute later : Time::TimeInstantValue = now + 5 [s];
        attribute gap : DurationValue = later - now;
        attribute eff : MeasurementReferences::DimensionOneValue = 0.9;
        attribute po : PowerValue = eff * pw;
        attribute pct : Real = eff * 100;
        attribute cap : StorageCapacityValue = 5 [B];
        attribute rate = cap / tm;
        attribute cnt : Integer = RealFunctions::floor(x / amp);
        attribute vec : CartesianVelocity3dVector = (1, 2, 3) [m/s];
        attribute pos : CartesianPosition3dVector;
        attribute px : LengthValue = pos.x;
        attribute nrm : SpeedValue = VectorCalculations::norm(vec);
        attribute vv : CartesianVelocity3dVector = pos / tm;
        attribute frame1 : CartesianSpatial3dCoordinateFrame { :>> mRefs = (m, m, m); }
        attribute frame2 : CartesianVelocity3dCoordinateFrame = frame1 / s;
        attribute p2 : CartesianPosition3dVector = (1, 2, 3) [frame1];
        attribute v2 : CartesianVelocity3dVector = (1, 2, 3) [frame2];
        attribute c : Complex = ComplexFunctions::rect(1, 2);
        attribute re : Real = ComplexFunctions::re(c);
        attribute label : String = "n" + BaseFunctions::ToString(3);
        attribute toReal : Real = QuantityCalculations::ToReal(amp);
        attribute asReal : Real = amp as Real;
        attribute n : Natural = size((1, 2));
        attribute ms : MassValue[*];
        attribute heaviest : MassValue = ms->reduce max;
        attribute prod : AreaValue = (amp, x)->reduce '*';
        attribute mx : MassValue = ms->maximize { in e : MassValue; e };
        attribute opt : MassValue[0..1];
        attribute sure : MassValue[1] = opt ?? 0 [kg];
        attribute isNone = opt == null;
        enum def Bore :> LengthValue { small = 60 [mm]; large = 80 [mm]; }
        attribute b : LengthValue = Bore::small * 2;
        attribute bb : Bore = 60 [mm];
        enum def Code :> String { a = "a"; }
        attribute cs : String = Code::a;
        attribute same = cs == Code::a;
        attribute arr : Collections::Array { :>> dimensions = (2, 2); :>> elements = (1, 2, 3, 4); }
        attribute el : Real = arr#(2, 2);
        attribute lst : Collections::List = new Collections::List((1, 2, 3));
        attribute l3 = lst#(3);
        variation part def Eng { variant part four { attribute cyl = 4; } variant part six { attribute cyl =
          6; } }
        part e : Eng = Eng::six;
        calc def Pow { in base : Quantities::ScalarQuantityValue; in e : Real default 2; return :
          Quantities::ScalarQuantityValue = base ** e; }
        attribute cube : VolumeValue = Pow(amp, 3);
        attribute sq : AreaValue = Pow(amp);
        calc def Id { in a; return r = a; }
        attribute i1 : MassValue = Id(3 [kg]);
        attribute i2 : String = Id("s");
        calc def Pick { in c : Boolean; in a; in b; if c ? a else b }
        attribute i3 : MassValue = Pick(true, 3 [kg], "no");
        calc def Expo { in a; in e; a ^ e }
        attribute i4 : VolumeValue = Expo(amp, 3);
        """);
  }

  @Test
  void partsActionsAndCases() {
    Linted.members(
        """
        part def Comp { attribute own : MassValue; part subs : Comp[*]; attribute total : MassValue = own +
          sum(subs.total); assert constraint { total > 1 [kg] } }
        part top : Comp { :>> own = 0.5 [kg]; part a : Comp :> subs { :>> own = 3 [kg]; } }
        part def Gate { attribute n : Natural default 0; attribute r = 1 / n; }
        part gate : Gate { :>> n = 2; }
        part def Lim { attribute top1 : Real default 1; attribute val : Real; assert constraint { val <=
          top1 } }
        part lim : Lim { :>> val = 5; }
        part def Timeline { attribute fuel : MassValue; snapshot full { :>> fuel = 9 [kg]; } snapshot dry {
          :>> fuel = 0 [kg]; } assert constraint { fuel >= 0 [kg] } }
        variation part choice { variant part small { attribute s1 = 1; } variant part big { attribute s1 =
          9; } }
        part def Two { part a { attribute x = 1; } part b { attribute x = a.x + 1; } assert constraint { b.x
          > a.x } }
        part def N { attribute y : Real; ref part other : N; attribute d = y - other.y; }
        part n1 : N { :>> y = 1; :>> other = n2; }
        part n2 : N { :>> y = 2; :>> other = n1; }
        part def Acc { attribute total : Real := 0; action add { assign total := total + 1; } }
        action def Loop { attribute i : Integer := 0; while i < 3 { assign i := i + 1; } for j in 1..3 {
          attribute q = 1 / j; } }
        use case def U { subject s1 : Comp; actor who : Comp; objective { require constraint { s1.own < 0
          [kg] } } }
        analysis def An { subject c1 : Comp; return m1 : MassValue = c1.total; }
        analysis an : An { subject = top; }
        verification def Ver { subject c1 : Comp; VerificationCases::PassIf(c1.own < 1 [kg]) }
        metadata def Risk1 { attribute level : RiskMetadata::LevelEnum; }
        part risky { @Risk1 { level = RiskMetadata::LevelEnum::high; } @RiskMetadata::Risk { totalRisk {
          probability = 0.3; impact = 0.5; } } @ModelingMetadata::StatusInfo { status =
          ModelingMetadata::StatusKind::done; } }
        """);
  }
}
