//! Doubts on molecules, and on the curves that particles make.

use crate::finding::message::messages;

messages! {
    Doubt;

    AMBIGUOUS_BONDS "ambiguous-bonds"
    "Some bonds name atoms by a number that several have, and were left out. Give each atom a number of its own."

    ASSEMBLY_NOT_BUILT "assembly-not-built"
    "Assembly {} was not built, and has a copy that is bonded to the end of a listed chain or is linked with a listed ring. Choose that assembly."

    ATOMS_WITHOUT_END "atoms-without-end"
    "There is no END record, so the file may be cut short. If it is whole, add a line END."

    BACKBONE_GAP "backbone-gap"
    "A straight edge bridges a long step, where residues may be missing or two chains may have run together: {}. Model the missing residues, or say where to split the chain."

    BOND_NETWORK "bond-network"
    "Molecules whose bonds form a network were left out: {}. Choose the atoms of the backbone."

    BONDS_WITHOUT_END "bonds-without-end"
    "No END record follows the CONECT records, so the file may be cut short and lack bonds. If it is whole, add a line END."

    BOX_OF_TOPOLOGY "box-of-topology"
    "The trajectory gives no box, so that of the topology was used in every frame. If the box changed or there was none, write it into the trajectory, or read the coordinates without unwrapping."

    BOX_TOO_SMALL "box-too-small"
    "The box is too small for the steps between the particles, so it was ignored and nothing was unwrapped. Check its size and units."

    BRANCHED_BONDS "branched-bonds"
    "The bonds branch, so the path that was followed is one of several: {}. Choose the atoms of the backbone."

    CLOSED_BY_CHANCE "closed-by-chance"
    "A curve was closed since its ends are a step apart, though nearly all the curves of its length are open: {}. Say whether the curves are open or closed, or open a file that gives the bonds."

    HALF_BOX_STEP "half-box-step"
    "A step is about half as long as the box or longer, so the wrong image may have been joined: {}. Check the box, or read the coordinates without unwrapping."

    JUMP "jump"
    "A curve jumps or comes back to its start, so it may be several with nothing between them, or be wrapped into a periodic box: {}. Say where to split the rows, or open a file that gives the bonds and the box."

    NEARLY_CLOSED "nearly-closed"
    "A curve was left open, though its ends nearly meet: {}. Say whether the curves are open or closed."

    NO_ORDER "no-order"
    "The rows were joined in their order, but do not seem to follow a curve: {}. Sort them, choose the atoms of the backbone, or open a file that gives the bonds."

    STRETCHED_EDGE "stretched-edge"
    "An edge is far longer than the others, so the curve may have come apart, or be wrapped into a box that the file does not give: {}. Say whether the curves are open or closed, or open a file that gives the box."

    WINDS_ROUND_BOX "winds-round-box"
    "A ring closes only through the boundary, so it winds round the box and is no closed curve: {}. It has no linking number."
}
