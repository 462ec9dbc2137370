/* Both sides of every edge in the shipped tables of marks. */
#include "tests/criteria/edges.h"

static const Edge character[] = {
    {"9*spot 0.10", "3*spot 0.101", MINOR},
    {"2*spot 0.15", "2*spot 0.151", MINOR},
    {"2*spot 0.1x0.2", "2*spot 0.1x0.2001", MINOR},
    {"spot 0.25", "spot 0.251", MINOR},
    {"spot 0.15; spot 0.25", "2*spot 0.15; spot 0.25", MINOR},
    {"9*bubble 0.10; bubble 0.25", "bubble 0.251", MINOR},
    {"spot 0.15; bubble 0.25", "spot 0.25; bubble 0.25", MINOR},
    {"lit-spot 0.25; dim-spot 0.15", "lit-spot 0.25; dim-spot 0.25", MINOR},
    {"9*line 50x0.049", "line 50x0.05", MINOR},
    {"9*line 2.99x0.05", "line 3x0.05", MINOR},
    {"line 2.99x0.099", "line 2.99x0.1", MINOR},
    {"9*line 1.99x0.1", "line 2x0.1", MINOR},
    {"line 1.99x0.15", "line 1.99x0.151", MINOR},
    {"line 0.049x50", "line 0.05x50", MINOR},
    {"scratch 2.99x0.05", "scratch 3x0.05", MINOR},
    {"9*pinhole 0.099 segment-width=0.1", "pinhole 0.10 segment-width=0.1", MINOR},
    {"9*pinhole 0.15 segment-width=0.6", "2*pinhole 0.151 segment-width=0.6", MINOR},
    {"pinhole 0.3 segment-width=0.6", "pinhole 0.301 segment-width=0.6", MINOR},
    {"pinhole 0.099", "pinhole 0.10", INCOMPLETE},
    /* Total and spacing */
    {"2*spot 0.15; pinhole 0.15 segment-width=0.6", "2*spot 0.15; pinhole 0.2 segment-width=0.6",
     MINOR},
    {"spot 0.12 @0,0; bubble 0.12 @6,8.001", "spot 0.12 @0,0; bubble 0.12 @6,8", MINOR},
    {"spot 0.12 @6.1,0; spot 0.12 @16.101,0", "spot 0.12 @6.1,0; spot 0.12 @16.1,0", MINOR},
    {"spot 0.12 @0,0; spot 0.10 @1,0", "spot 0.12 @0,0; pinhole 0.2 @1,0 segment-width=0.6", MINOR},
    {"spot 0.12 @?; spot 0.10 @?", "2*spot 0.12 @?", INCOMPLETE},
    {"spot 0.12 @0,?; spot 0.12 @11,?", "spot 0.12 @0,?; spot 0.12 @10,?", INCOMPLETE},
    {"spot 0.12 @?", "3*spot 0.12 @?", MINOR},
    {"pinhole B 0.2", "pinhole 0.2; spot 0.3", MINOR},
    /* Zones */
    {"spot B 5; line B 9x1; bubble B 5", "spot ? 5", MINOR},
    {"spot 0.12 @0,0; 2*spot B 0.12 @1,0", "spot 0.12 @0,0; spot 0.12 @1,0", MINOR},
    {"spot B 0.3", "spot B 0.3 harmful", MINOR},
};

static const Edge stn[] = {
    {"4*lit-spot 0.30", "5*lit-spot 0.01", MINOR},
    {"lit-spot 0.30", "lit-spot 0.301", MINOR},
    {"9*spot 0.10", "4*spot 0.101", MINOR},
    {"3*spot 0.20", "3*spot 0.201", MINOR},
    {"2*spot 0.30", "spot 0.301", MINOR},
    {"3*spot 0.20; spot 0.30; spot 0.10", "3*spot 0.20; 2*spot 0.30", MINOR},
    {"4*lit-spot 0.2; 3*spot 0.2", "2*dim-spot 0.2; pinhole 0.2; spot 0.2", MINOR},
    {"9*line 50x0.03", "line 50x0.031", MINOR},
    {"4*line 3x0.031", "5*line 3x0.031", MINOR},
    {"line 3x0.05", "line 3.01x0.05", MINOR},
    {"line 2.51x0.05", "line 2.51x0.051", MINOR},
    {"line 2.5x0.075", "line 2.51x0.075", MINOR},
    {"2*line 3x0.05; 2*scratch 2.5x0.075", "2*line 3x0.05; 3*scratch 2.5x0.075", MINOR},
    {"line 0.524x0.076", "line 2.5x0.076", MINOR},
    {"2*spot 0.3; line 0.5x0.075", "2*spot 0.3; line 0.5x0.076", MINOR},
    {"9*bubble 0.20", "4*bubble 0.201", MINOR},
    {"3*bubble 0.50", "3*bubble 0.501", MINOR},
    {"2*bubble 1.00", "bubble 1.001", MINOR},
    {"3*bubble 0.5; bubble 1", "3*bubble 0.5; 2*bubble 1", MINOR},
    /* Density */
    {"2*spot 0.05 @1,1", "3*spot 0.05 @1,1", MINOR},
    {"spot 0.05 @1.4,0; line 9x0.01 @2,0; bubble 0.1 @4.401,0",
     "spot 0.05 @1.4,0; line 9x0.01 @2,0; bubble 0.1 @4.4,0", MINOR},
    {"spot 0.05 @0,0; spot 0.05 @2,0; spot 0.05 @4,0",
     "spot 0.05 @0,0; spot 0.05 @2,0; lit-spot 0.05 @1,2", MINOR},
    {"2*spot 0.05 @1,1; lit-spot B 0.05 @1,1", "2*spot 0.05 @1,1; lit-spot 0.05 @1,1", MINOR},
    {"2*spot 0.05 @?", "3*spot 0.05 @?", INCOMPLETE},
    {"2*spot 0.05; spot 0.05 @?", "2*spot 0.05 @1,1; spot 0.05 @?", INCOMPLETE},
    /* Zones */
    {"9*spot B 0.30 @1,1", "spot B 0.301", MINOR},
    {"line B 50x0.075; bubble B 5", "line B 0.53x0.076", MINOR},
    {"2*lit-spot 0.3; 2*lit-spot B 0.3", "2*lit-spot 0.3; 3*lit-spot B 0.3", MINOR},
    {"lit-spot B 0.3", "lit-spot B 0.301", MINOR},
    {"bubble ? 2 @-2.801,5", "bubble ? 2 @-2.8,5", MINOR},
    {"bubble ? 2 @5,23.001", "bubble ? 2 @5,23", MINOR},
    {"bubble B 2 @5,5", "bubble A 2 @-9,5", MINOR},
};

static const Edge lcm[] = {
    {"9*spot 0.4", "spot 0.401", MINOR},
    {"lit-spot 0.4; dim-spot 0.4; pinhole 0.4", "pinhole 0.401", MINOR},
    {"9*line 50x0.01", "line 50x0.011", MINOR},
    {"9*line 3x0.05", "line 3.01x0.05", MINOR},
    {"scratch 3x0.05", "scratch 3x0.051", MINOR},
    {"line 0.749x0.051", "line 0.75x0.051", MINOR},
    {"9*bubble 0.4", "5*bubble 0.401", MINOR},
    {"4*bubble 0.999", "2*bubble 1.0", MINOR},
    {"4*bubble 0.999; bubble 9", "5*bubble 0.999", MINOR},
    {"9*solder-ball 0.2", "3*solder-ball 0.201", MINOR},
    {"2*solder-ball 0.4", "solder-ball 0.401", MINOR},
    {"9*solder-mask 0.3", "4*solder-mask 0.301", MINOR},
    {"3*solder-mask 0.999", "solder-mask 1.0", MINOR},
    {"9*missing-dot 0.1675", "missing-dot 0.1676", MAJOR},
    {"missing-dot 0.14x0.195", "missing-dot 0.14x0.196; spot 1", MAJOR},
    {"spot C 0.4 @?", "spot B 0.401 @?", MINOR},
};

static const Edge tft[] = {
    {"9*spot 0.10", "4*spot 0.101", MINOR},
    {"3*spot 0.20", "3*spot 0.201", MINOR},
    {"3*spot 0.20; 2*spot 0.30", "spot 0.301", MINOR},
    {"3*spot 0.2; dim-spot 0.3", "2*spot 0.2; lit-spot 0.2; pinhole 0.2", MINOR},
    {"9*dim-spot 0.20", "3*dim-spot 0.201", MINOR},
    {"2*dim-spot 0.40", "2*dim-spot 0.401", MINOR},
    {"2*dim-spot 0.40; dim-spot 0.60", "dim-spot 0.601", MINOR},
    {"9*line 50x0.02", "line 50x0.021", MINOR},
    {"2*line 3x0.021", "3*line 3x0.021", MINOR},
    {"line 3x0.03", "line 3.01x0.03", MINOR},
    {"2*line 2x0.03", "2*line 2x0.031", MINOR},
    {"2*line 3x0.03; line 2x0.05", "line 2.01x0.05", MINOR},
    {"line 0.549x0.051", "line 2x0.051", MINOR},
    {"2*spot 0.3; line 0.5x0.05", "2*spot 0.3; line 0.5x0.051", MINOR},
    {"scratch 3x0.05", "lit-scratch 3x0.05", MINOR},
    {"9*scratch 50x0.03", "scratch 50x0.031", MINOR},
    {"2*scratch 1x0.031", "3*scratch 1x0.031", MINOR},
    {"2*scratch 10x0.05", "scratch 10.01x0.05", MINOR},
    {"2*scratch 5x0.05", "2*scratch 5x0.051", MINOR},
    {"2*scratch 10x0.05; scratch 5x0.08", "scratch 5.01x0.08", MINOR},
    {"scratch 0.1x0.08", "scratch 0.1x0.081", MINOR},
    {"9*bubble 0.20", "3*bubble 0.201", MINOR},
    {"2*bubble 0.30", "2*bubble 0.301", MINOR},
    {"2*bubble 0.30; bubble 0.50", "bubble 0.501", MINOR},
    /* Zones */
    {"2*spot A 0.2 @?; spot B 0.2 @?; spot C 0.2 @?", "2*spot A 0.2 @?; 2*spot B 0.2 @?", MINOR},
    {"spot C 5; line C 9x1; scratch C 9x1; bubble C 5", "spot C 5 harmful", MINOR},
    {"spot C 1 @-1,5", "spot ? 1 @-1,5", MINOR},
};

int
main(int argc, char **argv)
{
    static const EdgeTable tables[] = {
        {"pyc2002", PYC2002, character, G_N_ELEMENTS(character)},
        {"c162", C162, character, G_N_ELEMENTS(character)},
        {"pc2004", PC2004, stn, G_N_ELEMENTS(stn)},
        {"pg9732", PG9732, lcm, G_N_ELEMENTS(lcm)},
        {"tft", TFT, tft, G_N_ELEMENTS(tft)},
    };

    return run_edge_tables(&argc, &argv, tables, G_N_ELEMENTS(tables));
}
