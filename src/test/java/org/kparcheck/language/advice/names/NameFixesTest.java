package org.kparcheck.language.advice.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kparcheck.KparCheck;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.Fix;
import org.kparcheck.fix.Checked;
import org.kparcheck.fix.Fixer;
import org.kparcheck.options.Options;
import org.kparcheck.sysand.folder.ProjectFolder;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Models;
import org.kparcheck.testing.Outcome;

/** Each model says {@code «before|after»} where the fixes change it. */
class NameFixesTest {
  private static final Pattern CHANGE = Pattern.compile("«([^|]*)\\|([^»]*)»");
  private static final String FILE = "Pots.sysml";

  @TempDir Path scratch;
  private int copies;

  static Stream<String> evident() {
    return """
    package P {«| private import ScalarValues::Real;» attribute a : Real; attribute b : Real; }
    package P {«| private import ISQ::MassValue; private import SI::kg;» attribute m : MassValue = 1 [kg]; }
    package P {«| private import SI::min;» attribute steep = 4 [min]; }
    package P {«| private import SI::min;» attribute a = 4 [min]; attribute b = «|NumericalFunctions::»min(1, 2); }
    package P {«| private import RealFunctions::sqrt;» attribute a = sqrt(2.0); }
    package P {«| private import QuantityCalculations::sqrt;» attribute a : ISQ::AreaValue; attribute b = sqrt(a); }
    package P {«| private import SequenceFunctions::size;» part cups[*]; attribute n = cups->size(); }
    package P { attribute metre; attribute a = 2 [«|SI::»m]; }
    package P { filter true; attribute a : «|ScalarValues::»Real; }
    package A { part def Lid; } package B { attribute def Lid; } package C {«| private import A::Lid;» part l : Lid; }
    package A { part def Lid; } package B { alias Lid for A::Lid; } package C {«| private import A::Lid;» part l : Lid; }
    package A { part def 'part'; } package B {«| private import A::'part';» part p : 'part'; }
    attribute def String; package P { private import ScalarValues;«| private import ScalarValues::Real;» attribute a : Real; attribute b : String; }
    package A { package Ware { part def Cup; } } package B { private import «|A::»Ware::*; part c : Cup; }
    package P { private import «ISQ|SI»::kg; attribute a = 1 [kg]; }
    attribute a : «ISQ::Power|ISQ::PowerValue»;
    package P { private import ScalarValues::*; attribute a : «Double|Real»; attribute b : «int|Integer»; attribute c : «bool|Boolean» = «True|true»; }
    enum def Leaf { green; black; } attribute a : Leaf = «|Leaf::»green;
    enum def Leaf { green; } enum def Paint { green; } attribute a : Paint; attribute b = «|Paint::»green == a;
    enum def Leaf { green; } calc def Steep { in n; in leaf : Leaf; } attribute a = Steep(1, «|Leaf::»green);
    enum def Leaf { green; } calc def Steep { in n; in leaf : Leaf; } attribute a = Steep(leaf = «|Leaf::»green);
    enum def Leaf { green; } action def Pick { attribute a : Leaf; assign a := «GREEN|Leaf::green»; }
    enum def Leaf { green; black; } attribute a : Leaf = if true ? «|Leaf::»green else «|Leaf::»black;
    enum def Leaf { None; } attribute a : Leaf = «|Leaf::»None;
    variation part def Lid { variant part flat; } part l : Lid = «|Lid::»flat;
    enum def Leaf { green; } attribute a = Leaf«.|::»green;
    package A { package B { part def Cup; } } part c : A«.|::»B«.|::»Cup;
    part def Pot { part spout; } part p : Pot { part :>> «Spout|spout»; }
    part def Pot; part p «:>|:» Pot;
    package P { private import NumericalFunctions::*; part cups[*] { attribute mass : ISQ::MassValue; } attribute n = «cups.mass.sum()|sum(cups.mass)»; }
    package P {«| private import SequenceFunctions::size;» attribute masses : ISQ::MassValue[*]; attribute n = size(masses); }
    part p { attribute 'lid-size'; } attribute a = p.«lid-size|'lid-size'»;
    package A { enum def Leaf { green; } } package B {«| private import A::Leaf;» attribute a = Leaf::green; }
    part pot; ref made = pot.«startShot|start»;
    action def Brew { action boil; first «startShot|start» then boil; }
    attribute a : ScalarValues::String = «'Earl "Grey"'|"Earl \\"Grey\\""»;
    package P { private import SequenceFunctions::*; part cups[*]; attribute n = «cups.size()|size(cups)»; }
    package P {«| private import SI::C;» attribute held : ISQ::ElectricChargeValue = 2 [C]; }
    package P {«| private import SI::g; private import SI::s;» attribute rate : ISQ::MassFlowRateValue = 2 [g/s]; }
    package P {«| private import SI::kg;» attribute mass : ScalarValues::Real = 2 [kg]; }
    package P { private import ShapeItems::Box;«| private import ShapeItems::Cylinder;» item body : Cylinder; }
    part def Ware { attribute price; } part def Pot :> Ware { attribute cost :>> Ware«.|::»price; }
    attribute a = RiskMetadata::LevelEnum::«High|high»;
    """
        .lines();
  }

  static Stream<String> likely() {
    return """
    port def Spout; part def Spoat; part p { port s : «Spuot|Spout»; }
    part def 'Tea Cosy'; part c : «TeaCosy|'Tea Cosy'»;
    attribute maxHeat; attribute a = «max_heat|maxHeat»;
    package P {«| private import ScalarValues::Integer;» attribute a : «Intger|Integer»; }
    package P { private import ISQ::*; attribute a : «Length|LengthValue»; attribute b : «Distance|LengthValue»; attribute c : «Velocity|SpeedValue»; attribute d : «Time|DurationValue»; attribute e : «Kilograms|MassValue»; }
    package P { private import SI::*; attribute a = 1 [«sec|s»] + 2 [«meters|m»] + 3 [«degC|'°C'»] + 4 [«Kg|kg»]; }
    package P { private import SI::*; attribute a = 1 [«Nm|N*m»] + 2 [m/«s2|s^2»] + 3 [kg/«kph|(km/h)»]; }
    package P {«| attribute mJ : ISQ::EnergyUnit { :>> unitConversion : MeasurementReferences::ConversionByPrefix { :>> prefix = SIPrefixes::milli; :>> referenceUnit = SI::joule; } }» attribute a = 1 [mJ]; }
    package P { private import SI::*; attribute a : ISQ::MassValue«[kilos]|» = 2«| [kg]»; }
    package P { private import «ScalarTypes|ScalarValues»::*; attribute a : Real; }
    part cups[0..«n|*»];
    package P {«| attribute bar : ISQ::PressureUnit { :>> unitConversion : MeasurementReferences::ConversionByConvention { :>> conversionFactor = 100000; :>> referenceUnit = SI::pascal; } }» attribute a = 9 [bar]; }
    action def Boil; part def Pot { action boil : Boil; state def Use { state hot { do «|action : »Boil; } } }
    part def Caddy; part c : «Caddies|Caddy»;
    part def Pot { attribute size; attribute half = «Pot.|»size / 2; }
    port def Spout; part pot { port nose : Spout; } port p; connect pot.«Spout|nose» to p;
    part pot { attribute maxTemperature; } attribute a = pot.«maxTemp|maxTemperature»;
    part pot { attribute maxTemp; } attribute a = pot.«maxTemperature|maxTemp»;
    package P { private import SI::*; attribute a : «Weight|ForceValue» = 5 [N]; attribute b : «Weight|MassValue» = 5 [kg]; }
    package P { private import SI::*; attribute a : «Capacity|VolumeValue» = 5 [L]; attribute b : «FlowRate|MassFlowRateValue» = 5 [kg/s]; }
    part def LCD;«| part lcd : LCD;» requirement def Clear { subject lcd : LCD; } requirement clear : Clear; satisfy clear by «LCD|lcd»;
    part def Lid; part def Flat :> Lid; variation part lid : Lid { variant «|part flat : »Flat; }
    package A { action def Brew; } package B {«| private import A::Brew;» part pot { perform «|action : »Brew; } }
    package P { private import SI::*; attribute a = 1 [«MM|mm»]; }
    attribute tilt : ScalarValues::Real« [deg];|; /* deg */»
    attribute a = «None|null»;
    enum def Leaf { green; } attribute a : Leaf = «LEAF_GREEN|Leaf::green»;
    part def Pot { attribute size; attribute half = «this.|»size / 2; }
    package P { private import SequenceFunctions::*; part cups[*]; attribute n = «cups.length|size(cups)»; }
    part def Pot { attribute size; } requirement def Big { subject pot : Pot; require constraint { «|pot.»size > 1 } }
    part def Pot { part lid { port hole; } } part tray { part pot : Pot; port p; connect p to pot.«|lid.»hole; }
    action brew { action boil { out steam; } action pour { in water; } flow «|boil.»steam to pour.water; }
    part def Pot { port spout; } part tray { part big : Pot; port p; connect «Pot|big».spout to p; }
    part def Pot;«| part pot : Pot;» action pour; allocate pour to «Pot|pot»;
    action def Brew; part pot { perform «|action : »Brew; perform action again : Brew; }
    item def Whistle; part cook; action boil { send «Whistle|new Whistle()» to cook; }
    package P {«| item def Boils;» state s { state a; transition first a accept Boils then a; } }
    state def S { state «def |»Cold; state hot; transition first Cold then hot; }
    part def Ware; part«| def» Pot :> Ware;
    part«| def» <W> Ware; part def Pot :> Ware;
    port«| def» Spout; part p { port s : ~Spout; }
    part def Pot; part p «:>>|:» Pot;
    action def Brew { action boil; first boil then «finish|done»; }
    package P { package Views {«| private import $::Views::asTreeDiagram;» view v { render asTreeDiagram; } } }
    package A { part def Lid; } package B { part def Lid; part def Pot; } package C { private import B::Pot;«| private import B::Lid;» part l : Lid; }
    package P { private import ISQ::*;«| private import SI::'°C';» attribute hot : TemperatureValue = 95 [«C|'°C'»]; }
    package P { private import SI::*; attribute heavy :> ISQ::mass = 2 [«t|tonne»]; }
    package P {«| private import SI::g;» attribute dose = 9 [g]; }
    package P { private import ISQ::*; attribute a : «Cartesian3dForceVector|CartesianForce3dVector»; }
    attribute Size; part def Pot { attribute half = «size|Size» / 2; }
    part pot { attribute maxHeat; } attribute a = pot.«heatMax|maxHeat»;
    package P {«| private import ModelingMetadata::Rationale;» part pot { @Rationale; } }
    part def Pot { attribute size; } part pot : Pot; calc def Half { in jug : Pot; return r = «|jug.»size / 2; }
    calc def Max { in a; } attribute z = «max|Max»(1);
    package P { private import ISQ::«Mass|MassValue»; }
    package A { attribute limit; } package B {«| private import A::limit;» attribute a = limit; }
    package Ware { part def Ware; item def Cup; } package B { private import $::Ware::*; item c : «|$::»Ware::Cup; }
    package P {«| attribute rpm : ISQ::FrequencyUnit { :>> unitConversion : MeasurementReferences::ConversionByConvention { :>> conversionFactor = 0.016666666666666666; :>> referenceUnit = SI::hertz; } }» attribute a : ISQ::FrequencyValue = 9 [rpm]; }
    """
        .lines();
  }

  static Stream<String> hopeless() {
    return """
    part def Rotor; part m : Motor;
    attribute maxHeat; attribute a = minHeat;
    part cup1; ref c :> cup2;
    attribute def Spout; part p { port s : Spuot; }
    attribute a = mass * 2;
    attribute a = 3 [furlongs];
    attribute heat = haet;
    comment about C /* Not the coulomb. */
    enum def Leaf { green; } enum def Paint { red; } attribute a : Leaf = red;
    package P { private import Cups::*; private import Pots::*; attribute a : Real; }
    part def Pot { attribute size; } part pot : Pot; attribute a = pot.Pot::size;
    port def Spout; alias Nose for Spout; part p { port s : ~Nose; }
    package A { part def Lid; } package B { part def Lid; } package C { part l : Lid; }
    package P { item body : Cylinder; }
    package P { private import Basics::*; attribute a : Real; attribute b : String; }
    part pot { attribute topHeat; } attribute a = pot.heat;
    part def Pot { attribute size; } requirement def Big { subject pot : Pot; require constraint { jug.size > 1 } }
    attribute def Size { attribute across; } attribute s : Size = across;
    part def Ware { attribute price; } part def Pot { attribute :>> price = 1; }
    package A { private part def Lid; } part l : A::Lid;
    attribute peak : ISQ::AccelerationValue = 9 [g];
    attribute push : ISQ::ForceValue = 9 [kilograms];
    attribute pace : ISQ::SpeedValue = 9 [m2];
    attribute hot = 95 [C];
    attribute Size; attribute ratio = size / Size;
    part pot; connect Pot to pot;
    part def Shelf { attribute storey : Level; }
    attribute r1_12; attribute a = r11_2;
    port inlet; ref r ::> inletA;
    item def Boil; state s { state a; transition first a accept Boil then a; transition first a accept Charge then a; }
    part def Ware { attribute cost; } part def Pot :> Ware { attribute :>> price = 1; }
    package Kit { part def Pot; } attribute p : Kit::Power;
    view v : Tool::Diagrams::gv;
    attribute label : ScalarValues::String = title;
    part big { attribute size; } part small { attribute size; } attribute a = size;
    part def Heater; part h : Header;
    part def Drive; part d : Driver;
    attribute minHeat; attribute a = mainHeat;
    attribute dT; attribute a = dt;
    attribute flags : Byte;
    attribute room : Capacity;
    attribute room : Current = 5 [SI::kg];
    attribute price = 5 [pounds];
    attribute heats : ScalarValues::Real[k];
    attribute label : ScalarValues::String; attribute a = size(label);
    attribute acDc; attribute a = dcAc;
    attribute label : ScalarValues::String; attribute a = label.size();
    part def Pot { attribute size; calc grow { in size; return r = this.size + size; } }
    attribute heats[3]; attribute a = heats[m];
    package P { private import Definitions::*; }
    part def Lid { attribute mass; } part def Pot { part lid : Lid; attribute weight = mass * 9.8; }
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("evident")
  void whatCanMeanNothingElseIsFixed(String model) throws IOException {
    assertFixes(model, false);
  }

  @ParameterizedTest
  @MethodSource("likely")
  void aGuessNeedsUnsafeFixes(String model) throws IOException {
    assertEquals(before(model), fix(before(model), false));
    assertFixes(model, true);
  }

  @ParameterizedTest
  @MethodSource("hopeless")
  void noSuggestionIsBetterThanASillyOne(String model) {
    List<Finding> findings = findings(model);
    assertFalse(findings.isEmpty());
    assertEquals(List.of(), findings.stream().flatMap(one -> one.fixes().stream()).toList());
  }

  static Stream<String> layouts() {
    return Stream.of(
        "package P {\n\tprivate import SI::kg; // Mass.\n«|\tprivate import ScalarValues::Real;\n»\n\tattribute a : Real;\n}\n",
        "package P { // Pots.\n«|  private import ScalarValues::Real;\n»  // Litres.\n  attribute a : Real;\n}\n",
        "package P {\n  doc\n  /* Pots. */\n«|  private import ScalarValues::Real;\n»  attribute a : Real;\n}\n",
        "package P {\r\n  private import SI::kg;\r\n«|  private import ScalarValues::Real;\r\n»  attribute a : Real;\r\n}",
        "package P {\n  private import SI::kg;\n«|  private import ScalarValues::Real;\n»  package Q {\n    attribute a : Real;\n  }\n}\n",
        "package P {\n  private import SI::kg;«| private import ScalarValues::Real;» //* A\n note. */\n  attribute a : Real;\n}\n",
        "// Théières.\n\n«|private import ScalarValues::Real;\n»// Litres.\nattribute a : Real;\n",
        "/* Pots. */\n«|private import ScalarValues::Real;\n»attribute a : Real;");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anImportGoesWithTheOthersAndIsLaidOutLikeThem(String model) throws IOException {
    assertFixes(model, false);
  }

  @Test
  void noImportSilencesAUnitOfAnotherQuantity() throws IOException {
    String model =
        "attribute dose : ISQ::MassValue = 2 [«|SI::»g]; attribute peak : ISQ::AccelerationValue = 9 [g];";
    assertEquals(CHANGE.matcher(model).replaceAll("$2"), fix(before(model), true));
  }

  @Test
  void aDeclarationIsFixedInItsOwnFile() {
    Fix fix =
        Models.sysml("part Ware;", "part def Pot :> Ware; //! unresolved").first().fixes().get(0);
    assertEquals("make `Ware` a definition: write `part def` at File1.sysml:1", fix.description());
    assertEquals("File1.sysml", fix.edits().get(0).file());
  }

  @Test
  void anAmbiguousNameIsOfferedBothWaysButLeftAlone() throws IOException {
    String model =
        "package A { part def Lid; } package B { part def Lid; }"
            + " package C { private import A::*; private import B::*; part l : Lid; }";
    assertEquals(
        List.of("A::Lid", "B::Lid"),
        findings(model).get(0).fixes().stream().map(fix -> fix.edits().get(0).text()).toList());
    assertEquals(model, fix(model, true));
  }

  @Test
  void theExampleOfTheRuleIsTrue() throws IOException {
    List<String> models =
        Pattern.compile("(?ms)^    package.*?^    }$")
            .matcher(KparCheck.explain("model/unresolved"))
            .results()
            .map(found -> found.group().stripIndent())
            .toList();
    assertEquals(models.get(1), fix(models.get(0), false));
  }

  private void assertFixes(String model, boolean unsafe) throws IOException {
    String after = CHANGE.matcher(model).replaceAll("$2");
    assertEquals(after, fix(before(model), unsafe));
    assertTrue(findings(after).isEmpty(), () -> findings(after).toString());
  }

  private static String before(String model) {
    return CHANGE.matcher(model).replaceAll("$1");
  }

  private static List<Finding> findings(String model) {
    return Models.run(".sysml", model).result().findings();
  }

  private String fix(String model, boolean unsafe) throws IOException {
    Kpar kpar = Kpar.withoutSources().source(FILE, model);
    Path root = kpar.unpackTo(scratch.resolve("project" + copies++));
    assertEquals(List.of(), Fixer.plan(root, unsafe, replaced -> check(kpar, replaced)).write());
    return Files.readString(root.resolve(FILE));
  }

  private Checked check(Kpar kpar, Map<String, byte[]> replaced) throws IOException {
    Path copy = kpar.unpackTo(scratch.resolve("copy" + copies++));
    for (Map.Entry<String, byte[]> file : replaced.entrySet()) {
      Files.write(copy.resolve(file.getKey()), file.getValue());
    }
    Options.Builder options = Options.builder().ignore("model/index-symbol");
    return new Checked(Outcome.of(copy, options).result(), ProjectFolder.read(copy));
  }
}
