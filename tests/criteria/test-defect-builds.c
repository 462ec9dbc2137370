/* Both sides of every shipped limit on chips, solder, frames and other workmanship. */
#include "tests/criteria/edges.h"

#define GLASS "glass-thickness=0.6 glass-length=24"
#define LEDGE "terminal-length=2.4 seal-width=1 viewing-margin=2 ito-width=0.3"

static const Edge character[] = {
    {"chip-edge 2.99x0.5 depth=0.3 " GLASS, "chip-edge 3x0.5 depth=0.3 " GLASS, MINOR},
    {"chip-edge 2.99x0.5 depth=0.3 " GLASS, "chip-edge 2.99x0.51 depth=0.3 " GLASS, MINOR},
    {"chip-edge 2.99x0.5 depth=0.3 " GLASS, "chip-edge 2.99x0.5 depth=0.31 " GLASS, MINOR},
    {"chip-corner 2x0.5 depth=0.6 " GLASS, "chip-corner 2.01x0.5 depth=0.6 " GLASS, MINOR},
    {"chip-corner 2x0.5 depth=0.6 " GLASS, "chip-corner 2x0.51 depth=0.6 " GLASS, MINOR},
    {"chip-corner 2x0.5 depth=0.6 " GLASS, "chip-corner 2x0.5 depth=0.61 " GLASS, MINOR},
    {"chip-terminal-corner 3x2 depth=0.6 " GLASS, "chip-terminal-corner 3.01x2 depth=0.6 " GLASS,
     MINOR},
    {"chip-terminal-corner 3x2 depth=0.6 " GLASS, "chip-terminal-corner 3x2.01 depth=0.6 " GLASS,
     MINOR},
    {"chip-terminal-corner 3x2 depth=0.6 " GLASS, "chip-terminal-corner 3x2 depth=0.61 " GLASS,
     MINOR},
    {"chip-terminal 50x0.2 depth=0.6 " GLASS, "chip-terminal 50x0.21 depth=0.6 " GLASS, MINOR},
    {"chip-terminal 50x0.2 depth=0.6 " GLASS, "chip-terminal 50x0.2 depth=0.61 " GLASS, MINOR},
    {"chip-surface 5x2 depth=0.2 " GLASS, "chip-surface 5.01x2 depth=0.2 " GLASS, MINOR},
    {"chip-surface 5x2 depth=0.2 " GLASS, "chip-surface 5x2.01 depth=0.2 " GLASS, MINOR},
    {"chip-surface 5x2 depth=0.2 " GLASS, "chip-surface 5x2 depth=0.21 " GLASS, MINOR},
    {"chip-corner 2x0.5 depth=0.6 " GLASS, "chip-corner 2x0.5 depth=0.6", INCOMPLETE},
    {"chip-corner 2x0.5 depth=0", "chip-corner 2.01x0.5", MINOR},
    {"rainbow colour-changes=2", "rainbow colour-changes=3", MINOR},
    {"protrusion 9x0.4", "protrusion 9x0.41", MINOR},
    {"9*board-dirt 0.10", "3*board-dirt 0.101", MINOR},
    {"2*board-dirt 0.15", "2*board-dirt 0.151", MINOR},
    {"board-dirt 0.25; 2*spot 0.15", "board-dirt 0.251", MINOR},
    {"solder-joint soldered=50.1", "solder-joint soldered=50", MINOR},
    {"tab-bond peel-strength=650", "tab-bond peel-strength=649.9", MINOR},
    {"tab-position offset-across=0.1 offset-along=0.7 lead-width=0.3 lead-length=2.1",
     "tab-position offset-across=0.101 lead-width=0.3", MINOR},
    {"tab-position offset-across=0 offset-along=0.7 lead-length=2.1",
     "tab-position offset-along=0.701 lead-length=2.1", MINOR},
};

static const Edge stn[] = {
    {"chip-edge 24x2 depth=0.3 " GLASS " " LEDGE, "chip-edge 24.1x2 depth=0.3 " GLASS " " LEDGE,
     MINOR},
    {"chip-edge 24x2 depth=0.3 " GLASS " " LEDGE, "chip-edge 24x2.01 depth=0.3 " GLASS " " LEDGE,
     MINOR},
    {"chip-edge 24x2 depth=0.3 " GLASS " " LEDGE, "chip-edge 24x2 depth=0.31 " GLASS " " LEDGE,
     MINOR},
    {"chip-edge 24x0.5 depth=1.2 " GLASS " " LEDGE, "chip-edge 24.1x0.5 depth=1.2 " GLASS " " LEDGE,
     MINOR},
    {"chip-edge 24x0.5 depth=1.2 " GLASS " " LEDGE, "chip-edge 24x0.51 depth=1.2 " GLASS " " LEDGE,
     MINOR},
    {"chip-edge 24x0.5 depth=1.2 " GLASS " " LEDGE, "chip-edge 24x0.5 depth=1.21 " GLASS " " LEDGE,
     MINOR},
    {"chip-corner 4.8x2 depth=0.3 " GLASS " " LEDGE,
     "chip-corner 4.81x2 depth=0.3 " GLASS " " LEDGE, MINOR},
    {"chip-corner 4.8x2 depth=0.3 " GLASS " " LEDGE,
     "chip-corner 4.8x2.01 depth=0.3 " GLASS " " LEDGE, MINOR},
    {"chip-corner 4.8x2 depth=0.3 " GLASS " " LEDGE,
     "chip-corner 4.8x2 depth=0.31 " GLASS " " LEDGE, MINOR},
    {"chip-corner 4.8x0.5 depth=1.2 " GLASS " " LEDGE,
     "chip-corner 4.81x0.5 depth=1.2 " GLASS " " LEDGE, MINOR},
    {"chip-corner 4.8x0.5 depth=1.2 " GLASS " " LEDGE,
     "chip-corner 4.8x0.51 depth=1.2 " GLASS " " LEDGE, MINOR},
    {"chip-corner 4.8x0.5 depth=1.2 " GLASS " " LEDGE,
     "chip-corner 4.8x0.5 depth=1.21 " GLASS " " LEDGE, MINOR},
    {"chip-terminal 24x1.2 depth=0.6 " GLASS " " LEDGE,
     "chip-terminal 24.1x1.2 depth=0.6 " GLASS " " LEDGE, MINOR},
    {"chip-terminal 24x1.2 depth=0.6 " GLASS " " LEDGE,
     "chip-terminal 24x1.21 depth=0.6 " GLASS " " LEDGE, MINOR},
    {"chip-terminal 24x1.2 depth=0.6 " GLASS " " LEDGE,
     "chip-terminal 24x1.2 depth=0.61 " GLASS " " LEDGE, MINOR},
    {"chip-terminal-corner 8x2.4 depth=0.6 " GLASS " " LEDGE,
     "chip-terminal-corner 8.01x2.4 depth=0.6 " GLASS " " LEDGE, MINOR},
    {"chip-terminal-corner 8x2.4 depth=0.6 " GLASS " " LEDGE,
     "chip-terminal-corner 8x2.41 depth=0.6 " GLASS " " LEDGE, MINOR},
    {"chip-terminal-corner 8x2.4 depth=0.6 " GLASS " " LEDGE,
     "chip-terminal-corner 8x2.4 depth=0.61 " GLASS " " LEDGE, MINOR},
    {"chip-into-ito 1x1.2 depth=0.6 ito-left=0.201 " GLASS " " LEDGE,
     "chip-into-ito 1x1.2 depth=0.6 ito-left=0.2 " GLASS " " LEDGE, MINOR},
    {"chip-into-ito 1x1.2 depth=0.6 ito-left=0.201 " GLASS " " LEDGE,
     "chip-into-ito 1x1.21 depth=0.6 ito-left=0.201 " GLASS " " LEDGE, MINOR},
    {"protrusion 24x0.8 depth=0.6 " GLASS " " LEDGE,
     "protrusion 24.1x0.8 depth=0.6 " GLASS " " LEDGE, MINOR},
    {"protrusion 24x0.8 depth=0.6 " GLASS " " LEDGE,
     "protrusion 24x0.81 depth=0.6 " GLASS " " LEDGE, MINOR},
    {"protrusion 24x0.8 depth=0.6 " GLASS " " LEDGE,
     "protrusion 24x0.8 depth=0.61 " GLASS " " LEDGE, MINOR},
    {"chip-terminal-back 9x9", "chip-terminal 1x1", INCOMPLETE},
    {"backlight-gap gap=1.5", "backlight-gap gap=1.51", MINOR},
};

static const Edge lcm[] = {
    {"shadow distance=0.51", "shadow distance=0.5", MAJOR},
    {"shadow distance=9", "shadow", INCOMPLETE},
    {"rubber-overhang width=1", "rubber-overhang width=1.01", MINOR},
    {"moulding-excess diameter=20 height=2.5", "moulding-excess diameter=20.1", MINOR},
    {"moulding-excess diameter=20 height=2.5", "moulding-excess height=2.51", MINOR},
    {"frame-fold angle=45.1", "frame-fold angle=45", MINOR},
    {"frame-fold angle=55", "frame-fold angle=55.1", MINOR},
    {"frame-plating 1.0", "frame-plating 1.01", MINOR},
    {"frame-scratch 9x0.06", "frame-scratch 9x0.061", MINOR},
    {"backlight-joint unsoldered=50", "backlight-joint unsoldered=50.1", MINOR},
    {"backlight-pin height=2", "backlight-pin height=2.01", MINOR},
    {"component-lifted height=0.7", "component-lifted height=0.71", MINOR},
    {"component-offset overhang=25", "component-offset overhang=25.1", MINOR},
    {"end-joint joint-width=50.1", "end-joint joint-width=50", MINOR},
    {"fillet-low height=0.5", "fillet-low height=0.49", MINOR},
};

static const Edge tft[] = {
    {"chip-corner 2x1.5 pad-length=1.5", "chip-corner 2.01x1.5", MINOR},
    {"chip-corner 2x1.5 pad-length=1.5", "chip-corner 2x1.51 pad-length=1.5", MINOR},
    {"chip-edge 3x0.99 seal-margin=1", "chip-edge 3.01x0.99", MINOR},
    {"chip-edge 3x0.99 seal-margin=1", "chip-edge 3x1 seal-margin=1", MINOR},
    {"chip-edge 3x0.99 seal-margin=1", "chip-edge 3x0.99", INCOMPLETE},
    {"lead-offset overhang=50", "lead-offset overhang=50.1", MINOR},
    {"component-offset overhang=50", "component-offset overhang=50.1", MINOR},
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
