//! What each sort of refused file is called, and what to do instead.

/// Declares each kind with the words that follow "this is", and its advice.
macro_rules! kinds {
    ($($kind:ident $name:literal $advice:expr;)*) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum Kind {
            $($kind),*
        }

        impl Kind {
            pub fn describe(self) -> (&'static str, &'static str) {
                match self {
                    $(Self::$kind => ($name, $advice)),*
                }
            }
        }
    };
}

const COORDINATES: &str = "Open a file of coordinates";
const OF_LAMMPS: &str = "Open the data file or the dump of the run";
const OF_GROMACS: &str = "Open the GRO or PDB file of the run, with its XTC or TRR trajectory";
const TO_PDB: &str = "Convert it to PDB, as Open Babel can";
const AS_VERSION_7: &str = "Save it again with the option -v7";
const BY_PD_CODE: &str = "Convert it to a planar diagram code, as Regina can, and enter that in the gallery's search field or give it to buildLink";

kinds! {
    LfsPointer "a Git LFS pointer, and not the file that it stands for"
        "Run git lfs pull in the repository, or download the file from its page there";
    AnnexPointer "a git-annex pointer, and not the file that it stands for"
        "Fetch the file with git annex get or datalad get";
    SymbolicLink "only the path of another file, as when a symbolic link is saved as text"
        "Open the file at that path";
    ServerError "a server's error message, and not the file that was asked for"
        "Check the address and your access to it, and download the file again";
    WebPage "a web page (HTML), such as an error page or a page that shows a file"
        "Download the file itself, by the link that is often called “Raw” or “Download”";

    PdCode "a planar diagram (PD) code, which has no coordinates"
        "Write it as [[1,5,2,4],[3,1,4,6],[5,3,6,2]], and paste it on the page, enter it in the gallery's search field or give it to buildLink";
    DtCode "a Dowker–Thistlethwaite (DT) code, which has no coordinates" BY_PD_CODE;
    GaussCode "a Gauss code, which has no coordinates" BY_PD_CODE;

    LammpsLog "a LAMMPS log, which has no coordinates" OF_LAMMPS;
    LammpsInput "a LAMMPS input script, or a part of one" OF_LAMMPS;
    LammpsRestart "a LAMMPS restart file, which is not read" "Convert it with lmp -restart2data";
    Moltemplate "a Moltemplate source file, which is not read"
        "Run moltemplate.sh, and open the LAMMPS data file that it writes";
    GromacsLog "a GROMACS log, which has no coordinates" OF_GROMACS;
    GromacsParameters "a file of GROMACS run parameters, which has no coordinates" OF_GROMACS;
    GromacsIndex "a GROMACS index file, which has no coordinates" OF_GROMACS;
    GromacsEnergies "a GROMACS energy file, which has no coordinates" OF_GROMACS;
    GromacsTopology "a GROMACS topology, which is not read"
        "Open the GRO file without it, or write a PDB file with its bonds by gmx trjconv -conect";
    GromacsCheckpoint "a GROMACS checkpoint, which is not read" "Write it as GRO with gmx trjconv";
    Tpr "a GROMACS run input file (TPR), which is not read"
        "Write it as PDB, with its bonds, by gmx editconf -conect";
    Tng "a GROMACS TNG trajectory, which is not read" "Write it as XTC or TRR with gmx trjconv";
    G96 "a GROMOS G96 file, which is not read" "Write it as GRO or PDB with gmx editconf";
    Xvg "a plot for Grace (XVG), as the tools of GROMACS write"
        "Open the structure or the trajectory. If the rows are points of a curve, delete the lines that start with @";
    HoomdXml "the XML of HOOMD-blue or GALAMOST, which is not read"
        "Load it with MDAnalysis, and write it as a LAMMPS data file or as PDB";
    OxdnaInput "the input file of an oxDNA run, which has no coordinates"
        "Open the topology and the configuration that it names, together";
    AnmTopology "an ANM-oxDNA topology, which is not read"
        "Load the system in oxView and save it as .oxview, or write it as PDB";
    Cadnano "a caDNAno design, which has no coordinates"
        "Import it in oxView, and save it as .oxview";
    AmberRun "the input or the log of an AMBER run, which has no coordinates"
        "Open the prmtop together with the trajectory or the restart file";

    Mol2 "a MOL2 file, which is not read" TO_PDB;
    Molfile "a molfile or SDF file, which is not read" TO_PDB;
    CharmmCoordinates "a file of CHARMM coordinates, which is not read"
        "Write it as PDB, as VMD or MDAnalysis can";
    ResidueTopology "a CHARMM or CNS topology of residues, which has no coordinates"
        "Open the PSF or PDB file of the system";
    BinaryMolecule "an MMTF, BinaryCIF, DMS, TRZ or NAMD file"
        "Get the structure as PDB or mmCIF, and a trajectory as DCD or XTC";

    OtherFourier "a file of Fourier coefficients, in a form that is not read"
        "Save it as .fseries, with a row for each harmonic from the first on: the factors of cosine and sine for x, for y and for z";
    Famus "a file of magnetic dipoles for FAMUS, which has no curves" "Open the file of the coils";
    FocusRun "the input or the log of a FOCUS run, which has no coils"
        "Open the .focus file or the coils file of the run";
    VmecInput "the input file of a VMEC run, which has no coils" "Open the file of the coils";

    Hdf5 "an HDF5 file, such as H5MD or NetCDF-4, which is not read"
        "Load the coordinates with h5py and save them with numpy.save";
    Mat73 "a MAT file of version 7.3 (HDF5), which is not read" AS_VERSION_7;
    Mat4 "a MAT file of version 4" AS_VERSION_7;
    OctaveText "a file in Octave's own text form, which is not read" AS_VERSION_7;
    Pickle "a Python pickle, which is not read" "Load it in Python, and save the coordinates with numpy.save";
    DataFrame "a Parquet, Feather or R data file, which is not read" "Save the coordinates as CSV";
    OldOffice "an older Office file, such as an .xls workbook, which is not read" "Save it as .xlsx or CSV";
    Archive "an archive (tar, bzip2, xz, zstd, 7z, RAR, or gzip within gzip), which is not read"
        "Unpack it first";

    KnotPlot "a KnotPlot binary file, which is not read" "In KnotPlot, save it as text with: save NAME raw";
    BinaryVect "binary VECT, which is not read" "Save it as text";
    Ply "a PLY file, which is not read" "Export its edges as OBJ, as Blender or MeshLab can";
    Dxf "a DXF or DWG drawing, which is not read" "Export its polylines as OBJ, or their points as CSV";
    Svg "an SVG drawing, which has no depth" "Draw the loops on the page, or give x, y and z as a table";
    Mesh "a mesh or CAD model (STL, OFF, glTF, STEP or the like), which is not read"
        "Export the curve itself as an OBJ polyline";
    Picture "a picture" COORDINATES;
    Pdf "a PDF document" COORDINATES;
    Script "a script" COORDINATES;
    Notebook "a Jupyter notebook" COORDINATES;
}
