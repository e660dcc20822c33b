package Kettles {
    part def Lid
    part def Kettle {
        attribute volume : Real;
        part lid : Lid;
    }
}
