"""Seeded round trips through every binary and molecular point format, and files that are cut short."""

import gemmi
import numpy as np
import pytest
from tool import PROTEINS, atoms, call, refusal, run, summary, table


@pytest.fixture(params=range(3))
def points(request):
    generator = np.random.default_rng(request.param)
    return generator.integers(-40000, 40000, (30, 3)) / 8**request.param / 64


def complex_of(points, *options):
    return run("complex", "-", *options, stdin=table(points))


def ply(points, layout, kind="float"):
    header = f"ply\nformat {layout} 1.0\ncomment made up\nelement vertex {len(points)}\nproperty uchar red\n"
    header += "".join(f"property {kind} {axis}\n" for axis in "zxy")
    header += "element face 1\nproperty list uchar int vertex_indices\nend_header\n"
    if layout == "ascii":
        return (header + "".join("7 " + table([p[[2, 0, 1]]]) for p in points) + "3 0 1 2\n").encode()
    order = ">" if "big" in layout else "<"
    rows = b"".join(b"\r" + p[[2, 0, 1]].astype(order + ("f4" if kind == "float" else "f8")).tobytes() for p in points)
    return header.encode() + rows + b"\x03" + np.arange(3).astype(order + "i4").tobytes()


@pytest.mark.parametrize("layout", ["ascii", "binary_little_endian", "binary_big_endian"])
@pytest.mark.parametrize("kind", ["float", "double"])
def test_ply(points, layout, kind):
    data = ply(points, layout, kind)
    assert run("complex", "-", stdin=data) == complex_of(points)
    assert run("complex", "-", "--columns", "x,z", stdin=data) == complex_of(points[:, ::2])
    for cut in (20, len(data) // 2, len(data) - 4):
        refusal("complex", "-", stdin=data[:cut])
    assert "9000000000000" in refusal(
        "complex", "-", stdin=data.replace(b"vertex 30", b"vertex 9000000000000").replace(b"3 0 1 2\n", b"")
    )


@pytest.mark.parametrize("dtype", ["<f4", "<f8", ">f8", "<i4"])
@pytest.mark.parametrize("order", "CF")
def test_npy(tmp_path, points, dtype, order):
    array, path = np.array(points * 64, dtype=dtype, order=order), tmp_path / "points.npy"
    np.save(path, array)
    assert run("complex", path) == complex_of(array)
    assert run("complex", path, "--weight-column") == complex_of(array, "--weight-column")
    assert "promises 30 points" in refusal("complex", "-", stdin=path.read_bytes()[:-1])


@pytest.mark.parametrize(
    "array,cause", [(np.zeros((2, 2, 2)), "shape"), (np.zeros(3, complex), "c16"), (np.array([[0, np.nan]]), "NaN")]
)
def test_unusable_arrays(tmp_path, array, cause):
    np.save(tmp_path / "a.npy", array)
    assert cause in refusal("complex", tmp_path / "a.npy")


@pytest.mark.parametrize("code", ["f2", "i0", "i3", "u9", "x2"])
def test_unknown_number_types(tmp_path, code):
    np.save(tmp_path / "a.npy", np.ones((3, 2), "<i2"))
    data = (tmp_path / "a.npy").read_bytes().replace(b"<i2", b"<" + code.encode())
    assert f"<{code}" in refusal("complex", "-", stdin=data)


def test_xyzr_and_pqr(tmp_path, points):
    balls = np.column_stack([np.round(points, 3), 1 + np.arange(30) / 8])
    expected = complex_of(balls, "--radius-column")
    (tmp_path / "a.xyzr").write_text(table(balls).replace("\n", " 6\n"))
    assert run("complex", tmp_path / "a.xyzr") == expected
    assert run("complex", tmp_path / "a.xyzr", "--no-weights") == complex_of(balls[:, :3])
    for chain in "A ":
        text = "".join(
            f"ATOM  {i:5}  CA  ALA {chain}{i:4}    {x:8.3f}{y:8.3f}{z:8.3f} -0.1000 {r:6.4f}\n"
            for i, (x, y, z, r) in enumerate(balls)
        )
        (tmp_path / "a.pqr").write_text("REMARK 1\n" + text + "END\n")
        assert run("complex", tmp_path / "a.pqr") == expected
    (tmp_path / "a.pqr").write_text(text[:-8])
    assert "line 30" in refusal("complex", tmp_path / "a.pqr")


def test_pdb_and_mmcif(tmp_path):
    path = PROTEINS / "1ubq.pdb"
    status, out, err = call("complex", path)
    assert (status, out) == (0, complex_of(atoms(), "--radius-column")) and "58 atoms of water" in err
    assert summary("complex", path, "--waters")["points"] == 660
    assert run("complex", "-", stdin=path.read_text().replace("\n", "\r\n").encode("utf-16")) == out
    structure = gemmi.read_structure(str(path))
    structure.setup_entities()
    structure.make_mmcif_document().write_file(str(tmp_path / "a.cif"))
    assert run("complex", tmp_path / "a.cif") == out
    (tmp_path / "cut.cif").write_text((tmp_path / "a.cif").read_text()[:-2000])
    refusal("complex", tmp_path / "cut.cif")


def test_alternate_locations_and_models():
    record = "ATOM      1  CA {}ALA A   {}    {:8.3f}   0.000   0.000  0.50  0.00           C\n".format
    model = record("A", 1, 0) + record("B", 1, 1) + record(" ", 2, 9)
    text = f"MODEL        1\n{model}ENDMDL\nMODEL        2\n{model.replace('9.0', '5.0')}ENDMDL\n"
    assert run("complex", "-", "--no-weights", stdin=text).endswith("1 0 1 20.25\n")
    assert run("complex", "-", "--no-weights", "--model", 2, stdin=text).endswith("1 0 1 6.25\n")
    assert "no model 3" in refusal("complex", "-", "--model", 3, stdin=text)
    assert "line 3" in refusal("complex", "-", stdin=model.replace("9.000", "9.0x0"))
    assert "line 3" in refusal("complex", "-", stdin=model[:-40])
