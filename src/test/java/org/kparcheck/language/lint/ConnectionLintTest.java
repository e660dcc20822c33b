package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class ConnectionLintTest {
  @Test
  void aFlowFollowsDirections() {
    Linted.members(
            """
        item def Fuel;
        port def Outlet { out item fuel : Fuel; }
        action def Step { in item raw : Fuel; out item done1 : Fuel; }
        action drive {
          in item supply : Fuel; out item product : Fuel;
          action a : Step; action b : Step;
          flow from a.done1 to b.raw;
          flow from a.done1 to b.done1; //! connection
          flow from b.raw to a.done1; //! connection
          succession flow from a.raw to b.raw; //! connection
          flow from drive.supply to a.raw;
          flow from b.done1 to drive.product;
          flow from b.done1 to drive.supply; //! connection
        }
        part rover {
          port own : Outlet;
          part tank { port p : Outlet; } part motor { port p : ~Outlet; }
          flow from tank.p.fuel to motor.p.fuel;
          flow from motor.p.fuel to tank.p.fuel; //! connection
          flow from tank.p.fuel to own.fuel;
        }
        interface def Hose {
          end a : Outlet; end b : ~Outlet;
          flow from a.fuel to b.fuel;
          flow from b.fuel to a.fuel; //! connection
        }
        """)
        .assertSays("this flow starts at `b.raw`, which is an `in` feature", "swap the two ends");
  }

  @Test
  void aFlowCarriesWhatItsEndsHave() {
    Linted.members(
        """
        item def Fuel; item def Diesel :> Fuel; item def Water;
        action drive {
          action a { out item fuel : Fuel; out attribute dry : MassValue; out item any; }
          action b { in item diesel : Diesel; in item water : Water; in attribute span : LengthValue; }
          flow from a.fuel to b.diesel;
          flow from a.any to b.water;
          flow from a.fuel to b.water; //! connection
          flow from a.dry to b.span; //! connection
          flow of Water from a.fuel to b.diesel; //! connection
        }
        """);
  }

  @Test
  void aFlowBetweenPortsIsWrongOnlyWhereBothRefuseIt() {
    Linted.members(
            """
        item def Fuel; item def Diesel :> Fuel; item def Water; item def Can { item content : Fuel; }
        port def Outlet { out item fuel : Fuel; }
        port def Duplex { out item fuel : Fuel; in item water : Water; }
        port def Gauge { out attribute level : Real; }
        port def Bundle :> Outlet { port more : ~Outlet; }
        part rover {
          port own : Outlet; port fill : ~Outlet;
          part tank { port p : Outlet; port f : ~Outlet; port d : Duplex; port b : Bundle; port g : Gauge; }
          part motor { port p : ~Outlet; port d : ~Duplex; port b : ~Bundle; port g : ~Gauge; port e; }
          flow of Diesel from tank.p to motor.p;
          flow from motor.p to tank.p; //! connection
          flow of Water from tank.p to motor.p; //! connection
          flow of Can from tank.p to motor.p;
          flow of Outlet from tank.p to motor.p;
          flow of Water from motor.d to tank.d;
          flow of Water from motor.b to tank.b;
          flow of Water from tank.g to motor.g;
          flow of Water from motor.e to tank.p;
          flow from tank.p to rover.own;
          flow from rover.fill to tank.f;
          flow from rover.own to tank.p; //! connection
          flow from tank.f to rover.fill; //! connection
        }
        """)
        .assertSays(
            "this flow starts at `motor.p`, but these ports carry things only the other way",
            "this flow carries a `Water`, but neither `tank.p` nor `motor.p` does");
  }

  @Test
  void connectedPortsMatch() {
    Linted.members(
            """
        item def Fuel; item def Charge;
        port def Outlet { out item fuel : Fuel; }
        port def Socket { in item charge : Charge; }
        port def Serial { out attribute tx : String; in attribute rx : String; }
        port def Both { inout item fuel : Fuel; }
        port def Plain;
        part rover {
          port own : Outlet;
          part a { port o : Outlet; port s : Serial; port p : Plain; }
          part b { port o : Outlet; port i : ~Outlet; port c : Socket; port s : Serial; port x : Both; }
          connect a.o to b.i;
          connect a.o to b.o; //! connection
          connect a.o to b.c; //! connection
          connect a.s to b.s;
          connect a.o to b.x;
          connect a.p to b.o;
          part c { in port o : Outlet; }
          connect a.o to c.o;
          connect own to a.o;
          connect own to b.i; //! connection
          bind own = a.o;
          bind own = b.i; //! connection
          bind a.o = b.i;
          bind a.o = b.o;
        }
        """)
        .assertSays("`a.o` gives `fuel` as a `Fuel`, and `b.o` gives `fuel` as a `Fuel`");
  }

  @Test
  void anEndHasTheTypeOfItsDefinition() {
    Linted.members(
            """
        part def Hub; part def Rim; part def Seat;
        port def Mains { out attribute u : Real; }
        connection def Mount { end hub : Hub; end rim : Rim; }
        interface def Cable { end a : Mains; end b : ~Mains; }
        part rig {
          port own : Mains;
          part hub : Hub { port p : Mains; } part rim : Rim { port p : ~Mains; } part seat : Seat;
          connection : Mount connect hub to rim;
          connection : Mount connect hub to seat; //! connection
          connection : Mount connect rim to hub; //! connection
          connection : Mount { end :>> hub ::> rig.seat; end :>> rim ::> rig.rim; } //! connection
          interface : Cable connect hub.p to rim.p;
          interface : Cable connect rim.p to hub.p; //! connection
          interface : Cable connect hub.p to own;
        }
        """)
        .assertSays("the end `rim` of `Mount` is a `Rim`, but `seat` is a `Seat`");
  }

  @Test
  void bundledPortsMayBeMeantToCross() {
    Linted.members(
        """
        port def Line { out attribute level : Real; }
        port def Serial { port tx : Line; port rx : ~Line; }
        part rig {
          part a { port serial : Serial; }
          part b { port serial : Serial; }
          connect a.serial to b.serial;
        }
        """);
  }
}
