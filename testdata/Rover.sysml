package Rovers {
    private import ISQ::*;
    private import SI::*;
    part def Rover {
        attribute dry : MassValue = 2 [kg];
        attribute wheelbase : LengthValue = 0.4 [m];
        attribute total : MassValue = dry + wheelbase;
    }
}
