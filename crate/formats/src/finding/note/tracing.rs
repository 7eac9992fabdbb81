//! Notes on molecules, and on the curves that particles make.

use crate::finding::message::messages;

messages! {
    Note;

    ALTERNATE_LOCATIONS "alternate-locations"
    "Of a residue's alternate locations, the first was used."

    ASSEMBLY "assembly"
    "The file is an assembly, so its models were read as one scene."

    ASSEMBLY_BUILT "assembly-built"
    "{} was built. A copy is named by its chain and its operator."

    ASSEMBLY_HAS_COPIES "assembly-has-copies"
    "The file describes an assembly with further copies of its chains, which were not built. The numbers of the listed chains do not depend on them. To see them, read the file with an assembly chosen."

    ASSUMED_CLOSED "assumed-closed"
    "The file does not say which curves are closed, so each last vertex was joined to the first."

    BACKBONE_ATOMS "backbone-atoms"
    "Each chain is a curve through its CA, P or backbone beads."

    BONDS_BY_DISTANCE "bonds-by-distance"
    "The file gives atoms with no bonds, so the curves follow the bonds that their distances show."

    CHAINS_OPEN "chains-open"
    "Chains whose ends are not bonded were left open: {}."

    CHOSEN_ATOMS "chosen-atoms"
    "Each chain is a curve through the chosen atoms."

    CLOSED_BY_BOND "closed-by-bond"
    "Chains whose end residues are bonded to each other were closed: {}."

    CLOSED_BY_DISTANCE "closed-by-distance"
    "Chains whose ends are a bond apart were closed: {}."

    CLOSED_BY_LINKER "closed-by-linker"
    "Chains whose ends are bonded to a linker were closed through its atoms: {}."

    CLOSED_BY_REPEAT "closed-by-repeat"
    "Chains whose last residue lies on their first were closed without it: {}."

    CLOSED_BY_STEP "closed-by-step"
    "Curves whose ends are a step apart were closed."

    CROSS_LINKS "cross-links"
    "Bonds between beads that are not neighbours in their chain were not followed."

    CRYSTAL_CELL "crystal-cell"
    "The cell is that of a crystal and no simulation box, so it was ignored."

    CURVE_PER_CHAIN "curve-per-chain"
    "The file gives no bonds and no backbone, so each chain is a curve through its atoms in order."

    CURVE_PER_FRAME "curve-per-frame"
    "The file gives no bonds or molecules, so the particles of a frame were joined in order as one curve."

    CURVE_PER_MOLECULE "curve-per-molecule"
    "The file gives no bonds, so each molecule is a curve through its particles in order."

    CURVE_PER_RESIDUE "curve-per-residue"
    "The file gives no bonds and no backbone, so each residue is a curve through its atoms in order."

    DUPLEX_SIGN "duplex-sign"
    "The strands of a duplex are antiparallel, while biologists quote Lk for strands that run the same way: {}."

    ENDS_TOUCH "ends-touch"
    "Curves whose ends are a step apart were left open, since the file shows no bond between them: {}."

    FIRST_DATA_BLOCK "first-data-block"
    "Only the first data block with atoms was read."

    FOLLOWS_BONDS "follows-bonds"
    "The curves follow the file's bonds."

    HYDROGENS "hydrogens"
    "Hydrogen atoms were left out."

    IMAGES_OVERRULED "images-overruled"
    "Where the image flags or unwrapped coordinates would stretch an edge across the box, the nearest image was joined."

    LEFT_OPEN "left-open"
    "The file gives no bonds, and curves whose ends are apart were left open: {}."

    LIGANDS "ligands"
    "Small branched molecules beside far larger ones were left out, as ligands or solvent: {}."

    LINKERS "linkers"
    "A chain runs through the atoms of a linker that has no backbone atom: {}."

    LOOSE_PARTICLES "loose-particles"
    "Loose particles that follow no curve were left out, as solvent."

    MADE_WHOLE "made-whole"
    "Curves that cross the boundary were made whole, by the nearest image along each edge."

    MODELS_DIFFER "models-differ"
    "The models do not all have the same number of atoms."

    NEAREST_IMAGE "nearest-image"
    "An open curve is paired with the nearest image of another only."

    NOT_UNWRAPPED "not-unwrapped"
    "The coordinates were taken as they are, with no box."

    NO_ASSEMBLY "no-assembly"
    "The file describes no assembly to build, so its chains were read as they are listed."

    NO_END_RECORD "no-end-record"
    "There is no END record."

    PART_OF_TOPOLOGY "part-of-topology"
    "The trajectory holds only some of the topology's particles, and the curves run through those."

    PERIODIC_IMAGES "periodic-images"
    "The box is periodic, so a closed curve is paired with every image of another, and with its own."

    PLACEHOLDER_BOX "placeholder-box"
    "The box is a placeholder, and was ignored."

    REPEAT_DROPPED "repeat-dropped"
    "A last vertex that repeats the first was dropped."

    RESIDUES_LEFT_OUT "residues-left-out"
    "Residues with no backbone atom, such as ligands and ions, were left out: {}."

    SIDE_CHAIN_BONDS "side-chain-bonds"
    "Bonds between side chains, such as disulfides, were not followed."

    SIDE_GROUPS "side-groups"
    "Side groups that hang from a ring or a main chain were left out."

    SMALL_MOLECULES "small-molecules"
    "Molecules of three particles or fewer were left out, as solvent."

    SPLIT_AS_ASKED "split-as-asked"
    "The particles were split into curves as asked."

    STRETCHED_BONDS "stretched-bonds"
    "Residues that are numbered in turn and a step apart were joined, though the bond between them is too long: {}."

    SUGAR_ATOMS "sugar-atoms"
    "The nucleotides have no phosphorus, so each strand is a curve through its C4′, C3′ or C1′ atoms."
}
