"""Degrees are projected, and an outline lands where its points were: as PROJ and GDAL see it."""

import json

import laspy
import meshio
import numpy as np
import pyproj
import pytest
import shapely.wkt
from osgeo import ogr
from tool import notes, refusal, rows, run, summary

EARTH = pyproj.Geod(ellps="WGS84")
CORNERS = np.array([[10, 50], [12, 50], [12, 51], [10, 51], [11, 50.5]])
UTM = CORNERS + [500000, 5700000]


def csv(points, header="lon,lat", row="{0},{1}"):
    return (
        header + "\n" + "".join(row.format(*point, i=i + 1) + "\n" for i, point in enumerate(np.array(points).tolist()))
    )


def geojson(points, crs=None):
    system = {} if crs is None else {"crs": {"type": "name", "properties": {"name": crs}}}
    return json.dumps({"type": "MultiPoint", **system, "coordinates": np.array(points).tolist()})


def read_back(path):
    """The EPSG code and the bounds."""
    source = ogr.Open(str(path))
    layer = source.GetLayer()
    return int(layer.GetSpatialRef().GetAuthorityCode(None)), layer.GetExtent()


@pytest.mark.parametrize(
    "text",
    [
        csv(CORNERS, "latitude,longitude", "{1},{0}"),
        csv(CORNERS, "fix-id,seen,location-long,location-lat,animal", "700{i},2031-04-0{i} 06:00:00.000,{0},{1},fox"),
        csv(CORNERS, "gbifID,decimalLatitude,decimalLongitude,elevation", "{i},{1},{0},{i}"),
        csv(CORNERS, "ferry_lat,ferry_lon", "{1},{0}"),
        csv(CORNERS, "Lat_N,Long_E", "{1},{0}"),
        csv(CORNERS, "WKT,lat,lng", "POINT ({0} {1}),{1},{0}"),
        csv(CORNERS, "id,lat,lon", "{i},{1},{0}").replace("\n", "\n8,,\n9,NA,NA\n", 1),
        geojson(np.c_[CORNERS, range(5)]),
        csv(CORNERS, "X,Y,Lat,Lng", "{0},{1},{1},{0}"),
        geojson(CORNERS),
        geojson(np.c_[CORNERS, [0] * 5], "urn:ogc:def:crs:OGC:1.3:CRS84"),
        "".join(f"SRID=4326;POINT ({x} {y})\n" for x, y in CORNERS),
    ],
)
def test_degrees(tmp_path, text):
    found = summary("shape", "-", "--alpha", "inf", stdin=text)
    assert [found["area"], found["perimeter"]] == pytest.approx(EARTH.polygon_area_perimeter(*CORNERS[:4].T), rel=1e-9)
    for planar in ([], ["--planar"]):
        run("shape", "-", "--alpha", "inf", *planar, "-o", tmp_path / "a.geojson", stdin=text)
        assert read_back(tmp_path / "a.geojson") == (4326, (10, 12, 50, 51))
    assert (
        summary("shape", "-", "--alpha", "inf", "--planar", "--columns", "x,y" if text[0] == "{" else "", stdin=text)[
            "area"
        ]
        == 2
    )


@pytest.mark.parametrize("middle", [(4.9, 52.37), (179.999, -17), (0, 89.999), (-70, -33)])
def test_radii_are_in_metres(middle):
    azimuths = np.arange(0, 360, 30)
    ring = np.transpose(EARTH.fwd([middle[0]] * 12, [middle[1]] * 12, azimuths, [1000] * 12)[:2])
    bars = np.array(rows(run("persistence", "-", "--as-radii", "--min-persistence", 300, stdin=csv(ring))))
    assert bars[-1] == pytest.approx([1, 1000 * np.sin(np.pi / 12), 1000], rel=1e-6)
    assert summary("measure", "-", "--radius", 100, stdin=csv(ring))["area"] == pytest.approx(12 * np.pi * 1e4)
    assert summary("shape", "-", "--radius", 1001, stdin=csv(ring))["area"] == pytest.approx(3e6, rel=1e-6)
    assert summary("shape", "-", "--radius", 999, stdin=csv(ring))["area"] == 0


def test_the_inputs_own_coordinates_come_back(tmp_path):
    points = np.random.default_rng(1).random((50, 2)) / 10 + [4.9, 52.3]
    own, given = set(map(tuple, points)), {"stdin": csv(points, "lat,lon", "{1},{0}")}
    outline = shapely.wkt.loads(run("shape", "-", "--alpha", "auto", "--regularized", **given))
    assert set(outline.geoms[0].exterior.coords) < own
    run("complex", "-", "-o", tmp_path / "a.vtu", **given)
    assert np.array_equal(meshio.read(tmp_path / "a.vtu").points[:, :2], points)
    assert run("complex", "-", "--columns", "lat,lon", **given) == run("complex", "-", **given)
    assert run("persistence", "-", "--radius", 500, "--blocks", 2, **given) == run(
        "persistence", "-", "--radius", 500, **given
    )

    (tmp_path / "queries.csv").write_text(csv([[4.95, 52.35], [52.35, 4.95]], "lat,lon", "{1},{0}"))
    assert run("shape", "-", "--contains", tmp_path / "queries.csv", **given) == "inside\noutside\n"
    (tmp_path / "utm.geojson").write_text(geojson(UTM, "EPSG:32631"))
    assert "another reference system" in refusal("shape", "-", "--contains", tmp_path / "utm.geojson", **given)


def test_an_outline_across_the_date_line():
    outline = shapely.wkt.loads(run("shape", "-", stdin=csv([[179, 0], [-179.5, 0], [-179.5, 1], [179, 1]])))
    assert outline.is_valid and outline.area == 1.5


def test_tracks_in_degrees():
    start, end = (EARTH.fwd(5, 52, 90, metres)[:2] for metres in (400, 0))
    text = f"id,t,lat,lon\na,0,52,5\na,8,52,5\nb,0,{start[1]},{start[0]}\nb,8,{end[1]},{end[0]}\n"
    assert rows(run("kinetic", "-", "--radius", 50, "--betti", stdin=text))[1] == pytest.approx((6, 1, 0, 0))


@pytest.mark.parametrize("radius", [0.1, 5])
def test_a_reference_system_goes_out(tmp_path, radius):
    ewkt = "".join(f"SRID=32631;POINT ({x} {y})\n" for x, y in UTM)
    for text in (geojson(UTM, "urn:ogc:def:crs:EPSG::32631"), ewkt):
        run("shape", "-", "--radius", radius, "-o", tmp_path / "a.geojson", stdin=text)
        assert read_back(tmp_path / "a.geojson") == (32631, (500010, 500012, 5700050, 5700051))
        assert run("shape", "-", "--radius", radius, stdin=text).startswith("SRID=32631;")
    assert "different reference systems" in refusal("shape", "-", stdin=ewkt + "SRID=4326;POINT (1 2)\n")


def las(path, points, version, system):
    header = laspy.LasHeader(version=version, point_format=0 if version == "1.2" else 6)
    header.offsets, header.scales = [*points[0], 0], [0.125, 0.125, 1]
    header.add_crs(pyproj.CRS(system))
    scan = laspy.LasData(header)
    scan.x, scan.y, scan.z = *points.T, np.arange(len(points)) ** 2
    scan.write(path)
    return path


@pytest.mark.parametrize(
    "version,system,code",
    [("1.2", 32631, 32631), ("1.4", 32631, 32631), ("1.4", "EPSG:25832+5783", 25832)]
    + [("1.2", 4326, 4326), ("1.4", 4258, 4258)],
)
def test_the_system_of_a_scan(tmp_path, version, system, code):
    points = CORNERS if code < 5000 else UTM
    path = las(tmp_path / "a.las", points, version, system)
    said = notes("shape", path, "-o", tmp_path / "a.geojson")
    assert read_back(tmp_path / "a.geojson") == (code, (points[0, 0], points[2, 0], points[0, 1], points[2, 1]))
    assert "heights are left out" in said and ("in metres" in said) == (code < 5000)


def test_a_system_without_a_code(tmp_path):
    path = las(tmp_path / "a.las", UTM, "1.4", "+proj=tmerc +lon_0=4.25 +ellps=WGS84")
    assert "no EPSG code" in refusal("shape", path, "-o", tmp_path / "a.wkt")
    run("shape", path, "-o", tmp_path / "a.geojson")
    source = ogr.Open(str(tmp_path / "a.geojson"))
    assert source.GetLayer().GetSpatialRef().GetProjParm("central_meridian") == 4.25


def test_what_is_no_place_in_degrees():
    assert "--planar" in refusal("shape", "-", stdin=csv(UTM))
    assert "--planar" in refusal("shape", "-", stdin=csv([[0, 0], [120, 0], [-120, 10]]))
    assert "--planar" in refusal("complex", "-", "--box", "360,inf", stdin=csv(CORNERS))
    assert summary("shape", "-", stdin=geojson(UTM))["area"] == 2 and "no degrees" in notes(
        "shape", "-", stdin=geojson(UTM)
    )


@pytest.mark.parametrize(
    "name,code",
    [("EPSG:3857", 3857), ("ESRI:102100", 3857), ("EPSG:3395", 3395), ("ESRI:54004", 3395)]
    + [(pyproj.CRS(code).to_wkt("WKT1_ESRI"), code) for code in (3857, 3395)],
)
def test_mercator_is_measured_on_the_ground(tmp_path, name, code):
    to_map = pyproj.Transformer.from_crs(4326, code, always_xy=True).transform
    points = np.transpose(to_map(*CORNERS.T))
    given = {"stdin": geojson(points, name)}
    found = summary("shape", "-", **given)
    assert [found["area"], found["perimeter"]] == pytest.approx(EARTH.polygon_area_perimeter(*CORNERS[:4].T), rel=1e-9)
    assert summary("shape", "-", "--planar", **given)["area"] == pytest.approx(np.ptp(points, axis=0).prod())
    run("shape", "-", "-o", tmp_path / "a.geojson", **given)
    assert read_back(tmp_path / "a.geojson") == (code, (points[0, 0], points[2, 0], points[0, 1], points[2, 1]))
    own = [to_map(11, 50.9), to_map(11, 51.1)]
    for queries in [csv([[11, 50.9], [11, 51.1]]), csv(own, "x,y"), csv(own, "easting,northing"), geojson(own)]:
        (tmp_path / "queries").write_text(queries)
        assert run("shape", "-", "--contains", tmp_path / "queries", **given) == "inside\noutside\n"
    across = np.transpose(to_map([179, -179, -179, 179], [0, 0, 1, 1]))
    outline = shapely.wkt.loads(run("shape", "-", stdin=geojson(across, name)).split(";")[1])
    assert outline.area == pytest.approx(np.prod(to_map(2, 1)))


@pytest.mark.parametrize("version", ["1.2", "1.4"])
def test_a_scan_in_web_mercator(tmp_path, version):
    x, y = np.round(pyproj.Transformer.from_crs(4326, 3857, always_xy=True).transform(10, 60))
    path = las(tmp_path / "a.las", CORNERS * 100 + [x, y], version, 3857)
    assert summary("shape", path, "--columns", "x,y")["area"] == pytest.approx(20000 / 4, rel=0.01)
    assert summary("shape", path)["dimension"] == 3


def test_an_outline_in_a_plane_reads_back_as_one(tmp_path):
    run("shape", "-", "-o", tmp_path / "a.geojson", stdin=csv(CORNERS, "x,y"))
    assert summary("shape", tmp_path / "a.geojson")["area"] == 2
    assert read_back(tmp_path / "a.geojson")[1] == (10, 12, 50, 51)
    assert run("shape", "-", "--planar", stdin=csv(CORNERS)).startswith("MULTIPOLYGON")


def test_degrees_stay_degrees_under_planar(tmp_path):
    run("shape", "-", "--planar", "-o", tmp_path / "a.geojson", stdin=csv(CORNERS))
    assert summary("shape", tmp_path / "a.geojson")["area"] > 1e10
    assert summary("shape", "-", stdin=geojson(CORNERS).replace("{", '{"crs": null, '))["area"] > 1e10
    (tmp_path / "queries.csv").write_text(csv([[11, 50.5]]))
    options = ["--planar", "--contains", tmp_path / "queries.csv"]
    assert run("shape", "-", *options, stdin=geojson(CORNERS, "EPSG:4258")) == "inside\n"
