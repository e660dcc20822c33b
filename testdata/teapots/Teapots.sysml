package Teapots {
    private import ScalarValues::*;
    private import SI::*;

    port def Spout;
    part def Teapot {
        port spout : Spout;
        attribute capacity :> ISQ::volume;
        attribute cups : Natural;
    }

    part breakfastPot : Teapot {
        attribute :>> capacity = 1.2 [L];
        attribute :>> cups = 6;
    }

    action def Brew {
        in item leaves;
        first start;
        then action steep;
        then action pour;
        then done;
    }

    requirement def ServesTheTable {
        doc /* One pot fills a cup for everyone. */
        subject pot : Teapot;
        require constraint { pot.cups >= 4 }
    }
}
