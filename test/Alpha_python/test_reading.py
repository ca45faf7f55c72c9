"""read() passes its keywords to the tool's readers, and their notes and errors back."""

import gzip
import os
import re

import cgal_alpha as ca
import numpy as np
import pytest
from tool import PROTEINS, SCANS, atoms, rows, run, summary

CELL = 'Lattice="4 0 0 1 4 0 0 0 5" Properties=species:S:1:pos:R:3'
FILM = f"2\n{CELL}\nC 0 0 0\nO 1 2 0.5\n2\n{CELL}\nC 0 0 0\nO 3.9 1 1\n"
SALT = """data_salt
_cell_length_a 5.6\n_cell_length_b 5.6\n_cell_length_c 5.6
_cell_angle_alpha 90\n_cell_angle_beta 90\n_cell_angle_gamma 90
_symmetry_space_group_name_H-M 'F m -3 m'
loop_\n_atom_site_label\n_atom_site_fract_x\n_atom_site_fract_y\n_atom_site_fract_z
Na1 0 0 0\nCl1 0.5 0.5 0.5
"""


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    "source, keywords, arguments",
    [
        (SCANS / "kitten.xyz", dict(columns=[0, 1, 2]), "--columns 1-3"),
        (PROTEINS / "1ubq.pdb", {}, ""),
        (PROTEINS / "1ubq.pdb", dict(waters=True, no_weights=True, ignore_cell=True), "--waters --no-weights"),
        (FILM, dict(frame=1, periodic=True, atom_radii=True), "--frame 1 --periodic --atom-radii"),
        (FILM, dict(input_format="xyz"), ""),
        (SALT, dict(periodic=True), "--periodic"),
        (
            "7;7\nu;v;w\n1,250;2;1\n4;0,125;2\n",
            dict(skip_rows=1, separator=";", decimal=",", radius_from="w"),
            "--skip-rows 1 --decimal comma --radius-from w",
        ),
        ("a,b,c,d\n1,0,2,9\n5,3,1,0\n", dict(columns=["d", "b"], weight_from=0), "--columns d,b --weight-from 1"),
    ],
)
def test_like_the_tool(tmp_path, source, keywords, arguments):
    if isinstance(source, str):
        (tmp_path / "file.gz").write_bytes(gzip.compress(source.encode()))
        source = tmp_path / "file.gz"
    bars = ca.persistence(ca.read(source, **keywords))
    assert list(map(tuple, bars)) == rows(run("persistence", source, *arguments.split())) != []


def test_protein():
    with pytest.warns(UserWarning) as notes:
        protein = ca.read(str(PROTEINS / "1ubq.pdb"))
    assert any("water left out; `waters` keeps them" in str(note.message) for note in notes)
    assert {note.filename for note in notes} == {__file__}
    assert np.array_equal(np.column_stack([protein.points, protein.radii]), atoms())
    assert np.array_equal(protein.weights, protein.radii**2) and protein.labels[1] == "A:MET1:CA"
    assert (
        ca.union_of_balls(protein, probe=1.4).area == summary("measure", PROTEINS / "1ubq.pdb", "--probe", 1.4)["area"]
    )


@pytest.mark.filterwarnings("ignore")
def test_tracks(tmp_path):
    (path := tmp_path / "film.xyz").write_text(FILM)
    film = ca.read(path, tracks=True, unwrap=True, atom_radii=True)
    assert film.times.tolist() == [0, 1, 0, 1] and film.points[3] == pytest.approx([-0.1, 1, 1])
    assert list(map(tuple, ca.kinetic(film).bars)) == rows(
        run("kinetic", path, "--unwrap", "--atom-radii", "--barcode")
    )
    with pytest.raises(ValueError, match="tracks"):
        ca.persistence(film)
    path.write_text("id,t,x,y\né,0,0,0\né,1,1,0\né,1,5,0\né,2,1,1\né,2,5,1\n")
    with pytest.raises(ValueError, match="pass `split_divisions`"):
        ca.read(path, tracks=True)
    assert ca.read(path, tracks=True, split_divisions=True).labels.tolist() == 3 * ["é"] + 2 * ["é.1"]


def test_errors(tmp_path):
    with pytest.raises(FileNotFoundError):
        ca.read(tmp_path / "absent")
    with pytest.raises(IsADirectoryError):
        ca.read(tmp_path)
    path = tmp_path / os.fsdecode(b"a --frame \xff.csv")
    path.write_text("x,y\n1,2\n3,--frame\n4,5\n")
    with pytest.raises(ValueError, match=r"a --frame \\xff.csv: line 3.*'--frame'"):
        ca.read(path)
    path.write_text("x,y\n1,2\n")
    for keywords, cause in [
        (dict(columns=["q"]), "'q'"),
        (dict(columns=[-1]), "from 0"),
        (dict(frame=1), "no frame 1"),
        (dict(periodic=True), "`periodic` needs a cell"),
        (dict(input_format="doc"), "input_format takes one of"),
        (dict(separator="comma"), "separator must be"),
        (dict(unwrap=True), "tracks=True"),
        (dict(radius_from=0, weight_from=1), "exclude"),
    ]:
        with pytest.raises(ValueError, match=re.escape(cause)):
            ca.read(path, **keywords)
