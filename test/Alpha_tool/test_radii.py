"""No atom gets a radius of 0, or another element's; and what measure makes of radii."""

import ase.data
import ase.data.vdw_alvarez
import numpy as np
import pytest
from tool import notes, pdb, radii_of, refusal, rows, run, summary


def xyz(*species, comment=""):
    return f"{len(species)}\n{comment}\n" + "".join(f"{name} {20 * i} 0 0\n" for i, name in enumerate(species))


def test_radii_are_the_published_ones():
    numbers = [z for z in range(1, 100) if z != 61]
    first, second = ase.data.vdw_radii, ase.data.vdw_alvarez.vdw_radii
    # ASE's first table repeats strontium's radius for barium.
    expected = [2.68 if z == 56 else second[z] if np.isnan(first[z]) else first[z] for z in numbers]
    assert radii_of(xyz(*(ase.data.chemical_symbols[z] for z in numbers))) == expected
    assert "no published" in refusal("measure", "-", stdin=xyz("Pm"))


BEADS = "    1{0:5}{1:>5}    1   1.000   1.000   1.000\n    2CHOL    C1    2   4.000   1.000   1.000\n"
GRO = ("beads\n2\n" + BEADS + " 8 8 8\n").format
DUMP = "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n2\nITEM: BOX BOUNDS ff ff ff\n" + "0 99\n" * 3
DUMP += "ITEM: ATOMS id type x y z\n1 1 0 0 0\n2 2 20 0 0\n"
DATA = "t\n2 atoms\n2 atom types\n\nAtoms # molecular\n\n1 2 1 0 0 0\n2 1 2 20 0 0\n"
POSCAR = "old\n1\n60 0 0\n0 60 0\n0 0 60\n1 1\nCartesian\n0 0 0\n20 0 0\n"


@pytest.mark.parametrize(
    "text,first,second",
    [
        (GRO("CHOL", "ROH"), "ROH", "C1"),
        (GRO("ALA", "BB"), "BB", "C"),
        (GRO("LYS", "SC1"), "SC1", "*"),
        (GRO("W", "W"), "W", "c"),
        (xyz(1, 2), "1", "2"),
        (xyz("CA", "Ca"), "CA", "Ca"),
        (xyz("NE2", "C"), "NE2", "C"),
        (xyz("Q", "C"), "Q", "C"),
        (DUMP, "1", "2"),
        (DATA, "1", "2"),
        (POSCAR, "1", "2"),
        ("element,x,y,z\nbead,0,0,0\nC,20,0,0\n", "bead", "C"),
    ],
)
def test_unknown_atoms(text, first, second):
    for command in (["measure", "--probe", 1.4], ["measure", "--blocks", 2], ["persistence", "--atom-radii"]):
        assert f"--radii '{first}=R'" in refusal(*command, "-", stdin=text)
    assert radii_of(text, "--radii", f"{first}=1, {second}=2") == [1, 2]
    assert radii_of(text, "--radius", 3) == [3, 3]


def test_a_name_goes_before_an_element():
    text = pdb((" CA", "GLY", 1), (" CB", "ALA", 2), (" N", "ALA", 2), ("CA", "CA", 3))
    assert radii_of(text, "--radii", "C=2,CB=3,Ca=1") == [2, 3, 1.55, 1]
    assert radii_of(text, "--radii", "*=0.5,N=1") == [0.5, 0.5, 1, 0.5]
    assert "'Xe'" in notes("measure", "-", "--radii", "C=2,Xe=1", stdin=text)


def test_radii_for_moving_atoms():
    tracks = "id,t,x,y,type\na,0,0,0,big\na,8,0,0,big\nb,0,8,0,small\nb,8,1,0,small\n"
    film = "2\n\n1 0 0 0\n2 8 0 0\n2\n\n1 0 0 0\n2 1 0 0\n"
    assert rows(run("kinetic", "-", "--radii", "big=3.5,*=1", "--betti", stdin=tracks))[1] == (4, 1, 0, 0)
    assert rows(run("kinetic", "-", "--radii", "1=3.5,2=1", "--betti", stdin=film))[1] == (0.5, 1, 0, 0)


@pytest.mark.parametrize("radii", ["O", "O=", "=1", "O=-1", "O=nan", "O=1,O=2", "O=1,5"])
def test_wrong_lists(radii):
    assert "--radii" in refusal("measure", "-", "--radii", radii, stdin=xyz("O"), status=2)


def test_elements_that_files_write_oddly():
    line = "ATOM      1 {:4} LIG A   1    {:8.3f}   0.000   0.000  1.00  0.00    +0.100 {}\n".format
    docked = [("BR1", "Br"), ("CL2", "Cl"), ("C1", "A"), ("N1", "NA"), ("O1", "OA"), ("H1", "HD"), ("S1", "SA")]
    text = "".join(line(name, 20 * i, kind) for i, (name, kind) in enumerate(docked))
    assert radii_of("ROOT\n" + text + "ENDROOT\n") == [1.85, 1.75, 1.7, 1.55, 1.52, 1.2, 1.8]
    assert radii_of(line("NA", 0, "NA").replace("LIG", " NA")) == [2.27]
    assert radii_of(pdb((" CA", "GLY", 1), element="CA")) == [1.7]
    assert radii_of(xyz(8, 6, comment="Properties=Z:I:1:pos:R:3")) == [1.52, 1.7]
    crystal = "data_x\n_chemical_formula_sum 'H O'\n" + "".join(f"_cell_length_{axis} 20\n" for axis in "abc")
    crystal += "loop_\n" + "".join(f"_atom_site_{tag}\n" for tag in ["label", "fract_x", "fract_y", "fract_z"])
    assert radii_of(crystal + "HO1 0 0 0\nOS1 .5 0 0\n") == [1.2, 1.52]


@pytest.mark.parametrize("text", ["0 0 0\n", xyz("C"), pdb((" C", "GLY", 1)), "x,y,z,radius\n0,0,0,5\n"])
@pytest.mark.parametrize("blocks", [[], ["--blocks", 1]])
def test_the_probe_adds_to_the_radius(text, blocks):
    assert radii_of(text, "--radius", 1, "--probe", 1.5, *blocks) == [2.5]


def test_measure_finds_radii_or_refuses():
    assert radii_of("x,y,z,radius\n0,0,0,5\n", "--probe", 1) == [6]
    assert radii_of(xyz("C"), "--probe", 1) == [2.7]
    assert "no radii" in refusal("measure", "-", "--probe", 1, stdin="0 0 0\n")


def test_a_channel_at_a_tie():
    found = summary("measure", "-", "--radius", 1.5, "--box", "10,10,10", stdin="0 0 0\n0 1 0\n1 2 1\n")
    assert [found["channels"][0][key] for key in ("area", "volume")] == pytest.approx(
        [found["area"], 1000 - found["volume"]]
    )


@pytest.mark.parametrize("options", [[], ["--as-radii"], ["--blocks", 1, "--alpha", 9]])
def test_weighted_bars_are_not_called_radii(tmp_path, options):
    for weights in ([], ["--atom-radii"]):
        run("persistence", "-", *options, *weights, "-o", tmp_path / "a.svg", stdin=xyz("C", "O"))
        assert ("radius" in (tmp_path / "a.svg").read_text()) == (not weights)


def test_a_column_of_radii_serves_the_kinds_that_are_not_listed():
    assert radii_of("x,y,z,element,radius\n0,0,0,O,1\n20,0,0,C,3\n", "--radii", "O=1.5") == [1.5, 3]
    assert radii_of(DUMP.replace("type x", "diameter x")) == [0.5, 1]
    assert radii_of(xyz("C"), "--alpha", 0, "--probe", 1) == [2.7]
    assert "no radii" in refusal("measure", "-", stdin="x,y,species\n0,0,P\n9,0,S\n")


def test_elements_and_solvent_of_pqr():
    def pqr(*records):
        return pdb(*records).replace("  1.00  0.00", " -0.1000 1.0000")

    text = pqr((" CB", "MET", 1), (" SD", "MET", 1), (" O", "HOH", 2))
    assert radii_of(text, "--radii", "C=2,S=3") == [2, 3, 1]
    assert radii_of(pqr((" CB", "ALA", 1), *[(" OW", "SOL", i) for i in range(2, 120)])) == [1]
