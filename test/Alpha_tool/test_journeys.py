"""Shapes, molecules, cycles and pictures, read back by other programs."""

import subprocess
from xml.etree import ElementTree

import meshio
import numpy as np
import pytest
import shapely.wkt
from tool import PROTEINS, SCANS, TOOL, atoms, refusal, rows, run, summary, table

TRIANGLE = "0 0\n6 0\n3 4\n"
TRACKS = "id,t,x,y,z\n<a>,0,3,0,0\nb,0,0,0,0\nb,1,0,0,0\n<a>,1,1,0,0\n"


@pytest.mark.parametrize("name,components", [("kitten.xyz", 1), ("building.ply", 1)])
def test_scans_against_alpha_shape_3(name, components):
    reference = TOOL.replace("bin/cgal-alpha", "test/Alpha_tool/alpha_shape_3_reference")
    ours = summary("shape", SCANS / name, "--alpha", "auto", "--components", components)
    # Slightly past the threshold, as Alpha_shape_3 computes its values in floating point.
    alpha = ours["alpha"] * (1 + 1e-9)
    ours = summary("shape", SCANS / name, "--alpha", alpha)
    output = subprocess.run([reference, SCANS / name, repr(alpha)], capture_output=True, check=True, text=True).stdout
    regular, singular, solids, volume, covering = map(float, output.split())
    assert (ours["regular_facets"], ours["singular_faces"][2], ours["solid_components"]) == (regular, singular, solids)
    assert ours["volume"] == pytest.approx(volume) and covering <= alpha and solids <= components


@pytest.mark.parametrize("extension", ["off", "ply", "obj"])
def test_meshes_are_closed_and_outward(tmp_path, extension):
    path, options = tmp_path / f"shape.{extension}", [SCANS / "kitten.xyz", "--radius", 0.2, "--regularized"]
    run("shape", *options, "-o", path)
    mesh = meshio.read(path)
    assert np.linalg.det(mesh.points[mesh.cells_dict["triangle"]]).sum() / 6 == pytest.approx(
        summary("shape", *options)["volume"]
    )


@pytest.mark.parametrize("order", [[], ["--order", 2]])
def test_polygons_are_valid(order):
    text, options = table(np.random.default_rng(1).random((400, 2))), ["-", "--radius", 0.05, *order]
    polygons = shapely.wkt.loads(run("shape", *options, "--regularized", stdin=text))
    assert polygons.is_valid and any(polygon.interiors for polygon in polygons.geoms)
    assert [polygons.area, polygons.length] == pytest.approx(
        [summary("shape", *options, stdin=text)[key] for key in ["area", "perimeter"]]
    )
    assert shapely.wkt.loads(run("shape", *options, stdin=text)).area == pytest.approx(polygons.area)


def test_shape_refusals(tmp_path):
    assert "flat" in refusal("shape", "-", "--alpha", "auto", stdin="0 0 1\n1 0 0\n0 1 0\n")
    assert "2D" in refusal("complex", "-", "-o", tmp_path / "a.svg", stdin="0 0 0\n")
    refusal("measure", "-", "-o", tmp_path / "a.svg", status=2)


def test_areas_against_freesasa():
    lines = [line for line in (PROTEINS / "1ubq.pdb").read_text().splitlines() if line.startswith("ATOM")]
    text = "".join(f"{line[:54]}{atom[3]:6.2f}{line[60:]}\n" for line, atom in zip(lines, atoms(), strict=True))
    options = ["freesasa", "--radius-from-occupancy", "--resolution=2000", "--format=pdb"]
    output = subprocess.run(options, input=text, capture_output=True, check=True, text=True).stdout
    theirs = np.array([float(line[60:66]) for line in output.splitlines() if line.startswith("ATOM")])
    ours = np.array(rows(run("measure", PROTEINS / "1ubq.pdb", "--probe", 1.4)))[:, 1]
    assert ours.sum() == pytest.approx(theirs.sum(), rel=1e-4) and np.abs(ours - theirs).max() < 0.01


def test_measure():
    lines = run("measure", "-", "--radius", 1, stdin="0 0\n2 0\n2 2\n0 2\n").splitlines()
    assert rows(lines[0])[0] == pytest.approx((0, 2 * np.pi, np.pi)) and lines[-1].endswith("; 0 1 2 3")
    found = summary("measure", "-", "--radius", 1, stdin="0 0\n2 0\n2 2\n0 2\n")
    assert [found["area"], found["perimeter"]] == pytest.approx([4 * np.pi, 8 * np.pi])
    assert [found["voids"][0]["area"], found["voids"][0]["perimeter"]] == pytest.approx([4 - np.pi, 2 * np.pi])
    assert "no radii" in refusal("measure", "-", stdin=TRIANGLE)


def test_cycles():
    lines = run("persistence", "-", "--cycles", stdin=TRIANGLE).splitlines()
    assert lines[-2:] == ["0 0 inf ; 0 ; ; 0", "1 9 9.765625 ; 0 1 ; 0 1 2 ; 0 2 ; 1 2 ; 0 1"]


@pytest.mark.parametrize(
    "command",
    [
        "complex",
        "persistence",
        "shape",
        "refine",
        "delaunay",
        "delaunay --voronoi",
        "mosaic --order 1.5",
        "mosaic --order 2 --voronoi",
        "kinetic --radius 1 --betti",
        "kinetic --radius 1 --barcode",
    ],
)
@pytest.mark.parametrize("is_empty", [False, True])
def test_svg_is_xml_with_the_name_as_text(tmp_path, command, is_empty):
    source = tmp_path / '<b>&"é".txt'
    source.write_text(
        "1 1\n" * 2
        if is_empty and "kinetic" not in command
        else ""
        if is_empty
        else TRACKS
        if "kinetic" in command
        else TRIANGLE
    )
    run(*command.split(), source, "-o", tmp_path / "a.svg")
    assert ElementTree.parse(tmp_path / "a.svg").find("{*}title").text.startswith(source.name)
    assert "nan" not in (tmp_path / "a.svg").read_text()


def test_vtu_and_series(tmp_path):
    text = table(np.random.default_rng(2).random((50, 3)))
    run("complex", "-", "--alpha", 0.05, "-o", tmp_path / "a.vtu", stdin=text)
    mesh = meshio.read(tmp_path / "a.vtu")
    counts = summary("complex", "-", "--alpha", 0.05, stdin=text)["counts"]
    assert [len(mesh.cells_dict[kind]) for kind in ["vertex", "line", "triangle", "tetra"]] == counts

    run("kinetic", "-", "--radius", 1, "--frames", 5, "-o", tmp_path / "a&b.pvd", stdin=TRACKS)
    frames = ElementTree.parse(tmp_path / "a&b.pvd").findall(".//DataSet")
    assert [float(frame.get("timestep")) for frame in frames] == [0, 0.25, 0.5, 0.75, 1]
    pieces = [ElementTree.parse(tmp_path / frame.get("file")).find(".//Piece") for frame in frames]
    assert [piece.get("NumberOfCells") for piece in pieces] == list("22333")
    assert bytes(map(int, pieces[0].find(".//Array").text.split())) == b"<a>\0b\0"


def test_help_has_an_example_for_each_command():
    text = run("--help")
    commands = "complex persistence shape measure refine delaunay rhomboids mosaic bifiltration kinetic"
    assert all(f"cgal-alpha {command} " in text for command in commands.split()) and "SQUARED" in text
