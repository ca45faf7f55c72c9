"""Meshes, scans and maps, as real programs write them, and our own outputs read back."""

import gzip
import json

import laspy
import meshio
import numpy as np
import plyfile
import pypcd4
import pytest
import shapely.geometry
import shapely.wkt
from tool import SCANS, assert_points, notes, refusal, rows, run, summary, table
from vtkmodules.vtkFiltersParallel import vtkIntegrateAttributes
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


@pytest.fixture(params=[3, 4000])
def points(request):
    """Distinct points that floats hold; the first set is full of ties."""
    generator = np.random.default_rng(request.param)
    return generator.permutation(np.unique(generator.integers(-request.param, request.param, (60, 3)), axis=0))[:30] / 8


def assert_read_in_every_way(points, path, *options, **more):
    """By its name, on standard input and in gzip."""
    assert_points(points, path, *options, **more)
    assert_points(points, "-", *options, stdin=path.read_bytes(), **more)
    packed = path.with_name(path.name + ".gz")
    packed.write_bytes(gzip.compress(path.read_bytes()))
    assert_points(points, packed, *options, **more)


def assert_refused_when_cut(path, missing):
    path.write_bytes(path.read_bytes()[:-missing])
    assert path.name in refusal("complex", path)


@pytest.mark.parametrize(
    "name,options", [("a.obj", {}), ("a.off", {}), ("a.stl", {"binary": True}), ("a.stl", {"binary": False})]
)
def test_meshes(tmp_path, points, name, options):
    triangles = [[i, i + 1, i + 2] for i in range(28)]
    with np.errstate(all="ignore"):
        meshio.write(tmp_path / name, meshio.Mesh(points, [("triangle", np.array(triangles))]), **options)
    assert_read_in_every_way(points, tmp_path / name)
    assert_refused_when_cut(tmp_path / name, 5 if name == "a.obj" else 30)


def test_obj_with_everything():
    text = "# mesh\nmtllib a.mtl\no thing\nv 0 0 0 1 0 0\nv 6 0 0 0 1 0\nvt 0.5 0.5\nvn 0 0 1\nv 0 6 0 0 0 1\n"
    assert_points([[0, 0, 0], [6, 0, 0], [0, 6, 0]], "-", stdin=text + "usemtl a\ns off\nf 1/1/1 2/1/1 \\\n -1/1/1\n")
    assert "vertex 4" in refusal("complex", "-", stdin=text + "f 1 2 4\n")


def test_off_in_the_plane_and_cut_short():
    assert run("persistence", "-", stdin="OFF\n3 0 0\n0 0\n6 0\n3 4\n").endswith("1 9 9.765625\n")
    start = "OFF\n3 2 0\n0 0 0\n6 0 0\n3 4 0\n3 0 1 2\n"
    assert "2 faces" in refusal("complex", "-", stdin=start)
    assert "within a face" in refusal("complex", "-", stdin=start + "3 0 2")


@pytest.mark.parametrize("is_text", [False, True])
def test_plyfile(tmp_path, points, is_text):
    radii = 1 + np.arange(30) / 64
    vertices = np.rec.fromarrays([radii, *points.T, radii * 7], names="radius,x,y,z,quality")
    plyfile.PlyData([plyfile.PlyElement.describe(vertices, "vertex")], text=is_text).write(tmp_path / "a.ply")
    assert_read_in_every_way(points, tmp_path / "a.ply")
    assert_points(np.c_[points, radii], tmp_path / "a.ply", "--radius-column", with_radii=True)
    assert_points(np.c_[points, radii * 7], tmp_path / "a.ply", "--radius-from", "Quality", with_radii=True)


@pytest.mark.parametrize("version,kind", [("1.2", 0), ("1.2", 3), ("1.3", 5), ("1.4", 1), ("1.4", 6), ("1.4", 10)])
def test_las(tmp_path, points, version, kind):
    header = laspy.LasHeader(version=version, point_format=kind)
    header.scales, header.offsets = [0.001, 0.01, 0.001], [500000, 4.1e6, -10]
    header.add_extra_dim(laspy.ExtraBytesParams("echo", "f4"))
    scan = laspy.LasData(header)
    scan.x, scan.y, scan.z = (points + header.offsets).T
    scan.intensity = np.arange(30) % 3
    scan.write(path := tmp_path / "a.las")
    assert_read_in_every_way(laspy.read(path).xyz, path)
    assert_points(np.c_[scan.xyz, scan.intensity], path, "--radius-from", "intensity", with_radii=True)
    data = bytearray(path.read_bytes())
    data[104] |= 128
    assert "LAZ" in refusal("complex", "-", stdin=bytes(data))
    assert_refused_when_cut(path, 1)


@pytest.mark.parametrize("version,kind", [("1.2", 0), ("1.4", 6)])
def test_withheld_points_are_deleted(tmp_path, points, version, kind):
    scan = laspy.LasData(laspy.LasHeader(version=version, point_format=kind))
    scan.x, scan.y, scan.z = points.T
    scan.withheld, scan.synthetic = np.arange(30) % 4 == 0, np.arange(30) % 3 == 0
    scan.write(path := tmp_path / "a.las")
    assert_points(scan.xyz[np.arange(30) % 4 > 0], path)
    assert "8 withheld points" in notes("complex", path)


@pytest.mark.parametrize("encoding", ["ASCII", "BINARY", "BINARY_COMPRESSED"])
def test_pcd(tmp_path, points, encoding):
    values = np.c_[np.zeros(31), np.insert(points, 4, np.nan, axis=0)]
    cloud = pypcd4.PointCloud.from_points(values, ["label", *"xyz"], [np.uint16, np.float32, np.float64, np.float32])
    cloud.save(path := tmp_path / "a.pcd", pypcd4.Encoding[encoding])
    assert f"DATA {encoding.lower()}\n".encode() in path.read_bytes()
    assert_read_in_every_way(points, path)
    assert "1 point without a position" in notes("complex", path)
    assert_refused_when_cut(path, 20)


def test_pts(tmp_path, points):
    lines = [f"{x} {y} {z} {-900 + i} {i} 20 255\n" for i, (x, y, z) in enumerate(points)]
    (path := tmp_path / "a.pts").write_text("".join(["12\n", *lines[:12], "18\n", *lines[12:]]))
    assert_read_in_every_way(points, path)
    assert_refused_when_cut(path, len(lines[-1]))
    path.write_text("".join(lines))
    assert_points(points, path)


@pytest.mark.parametrize("dimension", [2, 3])
def test_geojson_and_wkt(tmp_path, points, dimension):
    points = np.array(list(dict.fromkeys(map(tuple, points[:, :dimension]))))
    shapes = [
        shapely.geometry.Point(points[0]),
        shapely.geometry.MultiPoint(points[1:5]),
        shapely.geometry.LineString(points[5:8]),
        shapely.geometry.Polygon(points[8:12], [points[12:15]]),
        shapely.geometry.GeometryCollection([shapely.geometry.Point(p) for p in points[15:]]),
    ]
    features = [{"type": "Feature", "properties": {"size": 2}, "geometry": shapely.geometry.mapping(s)} for s in shapes]
    texts = {
        "a.geojson": json.dumps({"type": "FeatureCollection", "features": features}, indent=1),
        "a.jsonl": "".join(json.dumps(feature) + "\n" for feature in features),
        "a.wkt": "".join(f"SRID=4326;{shape.wkt}\n" for shape in shapes),
        "a.csv": "id,geometry,name\n" + "".join(f'7,"{shape.wkt}",Point Lobos\n' for shape in shapes),
    }
    for name, text in texts.items():
        (path := tmp_path / name).write_text(text)
        assert_read_in_every_way(points, path, "--planar")
        if name == "a.geojson":
            assert_points(np.c_[points, [2] * len(points)], path, "--planar", "--radius-from", "size", with_radii=True)
        assert_refused_when_cut(path, 20)


def test_measures_of_wkt_are_no_coordinates():
    assert_points([[0, 0], [6, 0]], "-", stdin="POINT M (0 0 5)\npointm(6 0 9)\nPOINT EMPTY\n")
    assert_points([[0, 0, 1], [6, 0, 2]], "-", stdin="MULTIPOINT ZM ((0 0 1 5), (6 0 2 9))")
    assert "others three" in refusal("complex", "-", stdin="POINT (0 0)\nPOINT (0 0 1)\n")
    assert "too deeply" in refusal("complex", "-", "--input-format", "wkt", stdin="POINT " + "(" * 100000)


@pytest.mark.parametrize("extension", ["off", "ply", "obj", "stl"])
def test_our_meshes_read_back(tmp_path, extension):
    run("shape", "-", "-o", (path := tmp_path / f"a.{extension}"), stdin="1 1 1\n0 0 0\n6 0 0\n0 6 0\n0 0 6\n")
    assert run("persistence", path) == "0 0 9\n" * 3 + "0 0 inf\n"
    mesh = meshio.read(path)
    assert np.linalg.det(mesh.points[mesh.cells_dict["triangle"]]).sum() == pytest.approx(6 * 36)


def test_our_polygons_read_back(tmp_path):
    options = ["-", "--radius", 0.05]
    text = table(np.random.default_rng(1).random((400, 2)))
    run("shape", *options, "-o", tmp_path / "a.geojson", stdin=text)
    shape = shapely.geometry.shape(json.loads((tmp_path / "a.geojson").read_text()))
    parts = shapely.wkt.loads(wkt := run("shape", *options, stdin=text)).geoms
    assert shape.geoms[0].is_valid and [shape.geoms[i].wkt for i in range(2)] == [parts[i].wkt for i in range(2)]
    assert run("persistence", tmp_path / "a.geojson", "--planar") == run("persistence", "-", stdin=wkt)


@pytest.mark.parametrize("command", ["complex", "delaunay"])
def test_vtk_integrates_the_volume(tmp_path, command):
    run(command, SCANS / "kitten.xyz", "-o", tmp_path / "a.vtu")
    reader, integral = vtkXMLUnstructuredGridReader(), vtkIntegrateAttributes()
    reader.SetFileName(str(tmp_path / "a.vtu"))
    integral.SetInputConnection(reader.GetOutputPort())
    integral.Update()
    volume = integral.GetOutput().GetCellData().GetArray("Volume").GetValue(0)
    assert volume == pytest.approx(summary("shape", SCANS / "kitten.xyz")["volume"])


def test_large_integers_are_pointed_out(tmp_path):
    np.save(tmp_path / "a.npy", np.array([[2**53 + 1], [0]]))
    assert "rounded" in notes("complex", tmp_path / "a.npy")
    assert rows(run("complex", tmp_path / "a.npy"))[-1] == (1, 0, 1, 2.0**104)
