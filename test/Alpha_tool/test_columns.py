"""Which columns of a table are the coordinates, and which the times."""

import json
import subprocess

import numpy as np
import pytest
from tool import TOOL, assert_points, notes, refusal, rows, run, summary, table

POINTS = [[0, 0], [6, 0], [3, 4]]


def filled(header, row):
    return (
        header
        + "\n"
        + "".join(row.format(i=i + 1, x=x, y=y, k=70 - 9 * i * i) + "\n" for i, (x, y) in enumerate(POINTS))
    )


@pytest.mark.parametrize(
    "header,row",
    [
        ("cell,x_centroid,y_centroid,area", "{i},{x},{y},{k}"),
        ("Centroid Y µm,Centroid X µm,Nucleus: Area", "{y},{x},{k}"),
        ('"X","field","center_x","center_y"', "{k},3,{x},{y}"),
        ("X,mass,x,y", "{i},{k},{x},{y}"),
        ("vx,vy,px,py", "{k},{i},{x},{y}"),
        ("min_x,min_y,nucleus_x,nucleus_y,max_x,max_y", "{k},{i},{x},{y},{k},{k}"),
        ("x,y,u,v", "{x},{y},{k},{i}"),
        ("x,y,t", "{x},{y},{k}"),
        ("XM,YM,Area", "{x},{y},{k}"),
        ("label,centroid-0,centroid-1,bbox-0,bbox-1", "{i},{x},{y},{k},{i}"),
        ("x,y,global_x,global_y,fov", "{k},{i},{x},{y},1"),
        ("CenterX_local_px,CenterY_local_px,CenterX_px,CenterY_px", "{k},{i},{x},{y}"),
        ("x_terrain,y_terrain,area", "{x},{y},{k}"),
        ("XCOORD,YCOORD,area", "{x},{y},{k}"),
        ("label,row,col,area", "{i},{y},{x},{k}"),
        ("array_row,array_col,pxl_row_in_fullres,pxl_col_in_fullres", "{k},{i},{y},{x}"),
        ("x,y,lon,lat", "{x},{y},0,0"),
        ("Northing,Easting,depth", "{y},{x},{k}"),
        ("fix-id,EntityID,a,b", "{k},{i},{x},{y}"),
        ("day,a,b", "2031-04-0{i},{x},{y}"),
        ("seen;a;b", "0{i}.04.2031;{x};{y}"),
        ("frame,a,b", "{k},{x},{y}"),
        ("date,a,b", "2031040{i},{x},{y}"),
        ("", "2031-04-0{i} {x} {y}"),
        ("name\tx\ty", "Well {k}\t{x}\t{y}"),
        ("name\ta\tb", "Dose {k}.5\t{x}\t{y}"),
        ("", "Well {k}\t{x}\t{y}"),
        ("name x y", "Well {k} {x} {y}"),
    ],
)
def test_one_family(header, row):
    assert summary("complex", "-", stdin=filled(header, row))["dimension"] == 2
    assert_points(POINTS, "-", stdin=filled(header, row))


@pytest.mark.parametrize(
    "header",
    [
        "x,y,z",
        "x,y,z_um",
        "x_um,y_um,z",
        "x0,x1,x3",
        "max_a,may_a,june_a",
        "pos_x,pos_y,pos_z",
        "Points:0,Points:1,Points:2",
        "easting,northing,elevation",
    ],
)
def test_families_in_space(header):
    assert_points([[0, 0, 61 + 9], [6, 0, 61], [3, 4, 34]], "-", stdin=filled("id," + header, "{i},{x},{y},{k}"))


def test_a_guess_is_named_before_the_work():
    text = "a,b,c,d,e,f\n" + table(np.random.default_rng(0).random((20000, 6))).replace(" ", ",")
    with subprocess.Popen([TOOL, "persistence", "-"], stdin=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as work:
        work.stdin.write(text)
        work.stdin.close()
        said = work.stderr.readline()
        is_working = work.poll() is None
        work.kill()
    assert is_working and "1 ('a')" in said and "6 ('f')" in said


@pytest.mark.parametrize("header", ["x y z", "name x y z"])
def test_a_short_header_does_not_shift_the_axes(header):
    assert "columns 2,3,4,5" in notes("complex", "-", stdin=header + "\nC 1.5 2.5 3.5 0.25\nO 4.5 5.5 6.5 0.5\n")


def test_a_header_of_numbers():
    assert_points([[0.5, 0, 1], [6, 0.5, 0]], "-", stdin="0,1,2\n0.5,0.0,1.0\n6.0,0.5,0.0\n")
    assert_points([[0, 1, 2], [0.5, 0, 1]], "-", stdin="0,1,2\n0.5,0,1\n")


def test_a_footer_after_a_zero_byte():
    text = filled("Index\tPosition X [nm]\tPosition Y [nm]", "{i}\t{x}\t{y}").replace("\n", "\r\n").encode()
    footer = b"\0\r\r\nPixel : 0.1 \xb5m\r\r\nWidth : 512\r\r\n"
    assert_points(POINTS, "-", stdin=text + footer)
    assert "footer" in notes("complex", "-", stdin=text + footer)
    assert "binary" in refusal("complex", "-", stdin=text + b"\0\r\n4\t9\t9\r\n")


def test_json_arrays():
    assert_points(POINTS, "-", stdin=json.dumps(POINTS, indent=1))
    records = [{"name": 'a\t"b', "y": y, "mass": None, "x": x} for x, y in POINTS]
    assert_points(POINTS, "-", stdin=json.dumps(records))
    assert_points(POINTS, "-", stdin=json.dumps([{"v": 3, "pos": point} for point in POINTS]))
    for odd in [{"x": 1, "y": 1, "z": 4}, {"X": 5, "Y": 5}, {}]:
        assert "missing" in refusal("complex", "-", stdin=json.dumps([*records, odd]))


@pytest.mark.parametrize(
    "name,start,end",
    [
        ("time", "2031-04-01 10:00:00", "2031-04-01 10:00:08"),
        ("timestamp", "2031-12-31T23:59:56.250Z", "2032-01-01T00:00:04.25Z"),
        ("seen", "2031-03-30T01:59:56+01:00", "2031-03-30T03:00:04+02:00"),
        ("time", "1 Apr 2031 10:00:00", "01-Apr-2031 10:00:08"),
        ("birth,date,time", "2029-01-01,20310401,23:59:56", "2030-01-01,20310402,00:00:04"),
        ("t", "10:00:56", "10:01:04"),
        ("date,time", "28.02.2031,23:59:56", "01.03.2031,00:00:04"),
        ("datetime", "2031/04/01 10:00", "2031/04/01 10:00:08"),
    ],
)
def test_clock_times(name, start, end):
    text = f"id,{name},x,y\na,{end},0,0\na,{start},0,0\nb,{start},-8,3\nb,{end},8,3\n"
    assert rows(run("kinetic", "-", "--radius", 2.5, "--betti", stdin=text)) == [
        (0, 2, 0, 0),
        (2, 1, 0, 0),
        (6, 2, 0, 0),
    ]
    assert_points([[0, 0], [8, 3]], "-", "--frame", 1, stdin=text)


@pytest.mark.parametrize(
    "time", ["01/02/2031", "01-02-03", "01.02.03", "10:30", "2031-02-30", "2031-04-01 10:00:00 CET"]
)
def test_times_that_are_not_plain(time):
    text = f"id,time,x,y\na,{time},0,0\nb,{time},6,0\n"
    assert f"line 2: '{time}'" in refusal("kinetic", "-", "--radius", 1, stdin=text)
    assert_points([[0, 0], [6, 0]], "-", stdin=text)


def test_times_of_day_over_midnight():
    assert "midnight" in refusal("kinetic", "-", "--radius", 1, stdin="id,t,x,y\na,23:59:58,0,0\na,00:00:02,1,0\n")


def test_one_track_is_no_film():
    assert_points(POINTS, "-", stdin=filled("id,t,x,y", "fox,{i},{x},{y}"))
