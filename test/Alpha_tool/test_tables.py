"""Tables and OFF files, as people save them, and as they break them."""

import random

import pytest
from tool import assert_points, call, refusal, run

CLEAN = "0.5 -1.25 3\n4 0.125 -2\n7.5 6 1e-1\n-3 2 2\n"
CSV = CLEAN.replace(" ", ",")
GERMAN = CLEAN.replace(" ", ";").replace(".", ",")


def prefixed(text, prefix):
    return "".join(prefix.format(i + 1) + line for i, line in enumerate(text.splitlines(True)))


SAME = {
    "csv": CSV,
    "spaced csv": CLEAN.replace(" ", ", "),
    "tabs": CLEAN.replace(" ", "\t"),
    "aligned": prefixed(CLEAN.replace(" ", "  \t "), "   "),
    "decimal commas": GERMAN,
    "decimal commas and spaces": CLEAN.replace(".", ","),
    "quoted decimal commas": '"' + GERMAN.replace(";", '","').replace("\n", '"\n"')[:-1],
    "sep line": "sep=;\n" + GERMAN,
    "crlf": CSV.replace("\n", "\r\n"),
    "cr": CSV.replace("\n", "\r"),
    "no last newline": CLEAN[:-1],
    "bom": CSV.encode("utf-8-sig"),
    "utf-16": CSV.encode("utf-16"),
    "utf-16 without mark": CSV.encode("utf-16-be"),
    "utf-16 with cut labels": prefixed(CSV, "a\ud83d,").encode("utf-16", "surrogatepass"),
    "utf-32": CSV.encode("utf-32"),
    "code page": ("Größe;Höhe;Tiefe\n" + GERMAN).encode("cp1252"),
    "header": "X (µm),Y (µm),Z (µm)\n" + CSV,
    "title": "Scan 12 of May\n\nx y z\n" + CLEAN,
    "padded title": "Export,,\n,,\nx,y,z\n" + CSV,
    "comments": "# made by hand\n" + CLEAN.replace("\n", " # a point\n\n# more\n"),
    "trailing commas": CSV.replace("\n", ",\n"),
    "count": "4\n" + CLEAN,
    "chemical xyz": "4\n-76.4\n" + prefixed(CLEAN, "C "),
    "labels": prefixed(CSV, '"atom, no. {}",'),
    "index": "id,a,b,c\n" + prefixed(CSV, "{},"),
    "pandas": ",0,1,2\n" + prefixed(CSV, "{},"),
    "R": '"V1" "V2" "V3"\n' + prefixed(CLEAN, '"{}" '),
    "further columns": "mass,x,y,z\n" + prefixed(CSV, "{}.5,"),
    "commented header": "# mass x y z\n" + prefixed(CLEAN, "{}.5 "),
    "signs": CLEAN.replace("-1", "\u22121").replace("4", "+4").replace("7.5", "0.75D+01"),
    "off": "OFF\n# comment\n4 1 0\n" + CLEAN + "3 0 1 2\n",
    "off with normals": "NOFF 4 0 0\n" + CLEAN.replace("\n", " 0 0 1\n"),
    "noff": "nOFF\n3\n4 0 0\n" + CLEAN,
    "noff in one line": "# comment\nnOFF\n3 4 0 0\n" + CLEAN,
}


@pytest.mark.parametrize("name", SAME)
def test_same_result(name):
    assert run("complex", "-", stdin=SAME[name]) == run("complex", "-", stdin=CLEAN)


def test_scan_with_normals(tmp_path):
    path = tmp_path / "scan.xyz"
    path.write_text(CLEAN.replace("\n", " 0 1 0\n").replace("2 2 0 1", "2 2 1 0"))
    status, out, err = call("complex", path)
    assert (status, out) == (0, run("complex", "-", stdin=CLEAN)) and "1,2,3" in err
    assert run("complex", path, "--columns", "1-6") != out


def test_columns_by_name():
    text = "a b c\n" + CLEAN
    assert run("complex", "-", "--columns", "A,c", stdin=text) == run("complex", "-", "--columns", "1,3", stdin=CLEAN)
    assert "no column is named 'q'" in refusal("complex", "-", "--columns", "q", stdin=text)
    assert "no column 4" in refusal("complex", "-", "--columns", "4", stdin=text)


def test_an_unnamed_index_is_pointed_out():
    assert "--columns 2,3" in call("complex", "-", stdin="".join(f"{i} {i * i} 1\n" for i in range(12)))[2]


def test_thousands():
    assert_points([[1900.5, 2000], [2100, 6600000.5]], "-", stdin="x;y\n1 900,5;2 000\n2 100;6 600 000,5\n")
    assert_points([[1, 100, 200], [2, 300, 400]], "-", stdin="1 100\t200\n2 300\t400\n")
    for mark in ",.":
        assert "--decimal" in refusal("complex", "-", stdin=f"x;y\n950;980\n1{mark}050;980\n")
    text = "1,500\t2\n3\t4,250\n"
    assert "--decimal" in refusal("complex", "-", stdin=text)
    for grouped in ['"1,500.5",2\n', "1.500,5;2\n", "1\xa0500,5;2\n", "1 500,5;2\n", "1'500.5;2\n"]:
        assert run("complex", "-", "--columns", 1, stdin=grouped + grouped.replace("1", "2")).endswith(" 250000\n")
    assert run("complex", "-", "--decimal", "point", stdin=text) == run("complex", "-", stdin="1500 2\n3 4250\n")
    assert run("complex", "-", "--decimal", "comma", stdin=text) == run("complex", "-", stdin="1.5 2\n3 4.25\n")


@pytest.mark.parametrize(
    "text,line,cause",
    [
        ("0 0\n1 nan\n", 2, "NaN"),
        ("nan nan\n1 1\n", 1, "NaN"),
        ("0 0\n\n-inf 1\n", 3, "infinite"),
        ("0 0\n1e999 1\n", 2, "overflows"),
        ("0 0\n1 1 1\n2 2\n", 2, "3 columns"),
        ("0 0\n1 1 1\n", 2, "3 columns"),
        ("0 0\n1 1 1\n2 2 2\n", 1, "2 columns"),
        ("0 0 0\n1 1 1\n2 2\n", 3, "2 columns"),
        ("0 0\n1 abc\n", 2, "'abc' is not a number"),
        ("0 abc\n1 1\n2 2\n", 1, "'abc' is not a number"),
        ("abc 0\n1 1\n2 2\n", 1, "'abc' is not a number"),
        ("0,0\n1,\n2,2\n", 2, "missing"),
        ("x,y,z\n,0,1\n1,1,1\n2,2,2\n", 2, "missing"),
        ("day,x,y\n2031-04-01,0,\n2031-04-02,1,1\n2031-04-03,2,2\n", 2, "missing"),
        ("a,0,\nb,1,1\nc,2,2\n", 1, "missing"),
        ("x,y,mass\n0,,1\n1,,2\n", 2, "missing"),
        ("0,0\n#N/A,1\n", 2, "'#N/A'"),
        ("NA NA\n1 1\n", 1, "'NA'"),
        ("a,0,0\nb,1,1\nTotal,1,1\n\n", 3, "'Total'"),
        ("hello world\n", 1, "not a number"),
        ("3\n0 0\n1 1\n", 1, "promises 3"),
        ("2\n0 0\n1 1\n2 2\n", 4, "only 2 rows"),
        ("0 0\n1 1\n\n# note\n2 2\n3 3x\n", 6, "'3x' is not a number"),
        ("0 0\n1 \0\n", 2, "binary"),
        ("1,234.5;2\n3;1.234,5\n", 2, "--decimal"),
        ("1.5;2\n3;4,5\n", 2, "--decimal"),
        ("OFF\n4000000000 0 0\n0 0 0\n", 2, "promises 4000000000"),
        ("OFF\n1 0 0\n0 0 0\n1 1 1\n", 4, "only 1 point"),
        ("OFF\n2 1 0\n0 0 0\n3 0 1 2\n", 4, "4 coordinates"),
        ("nOFF\nx\n", 2, "dimension"),
    ],
)
def test_bad_input(text, line, cause):
    message = refusal("complex", "-", stdin=text)
    assert f"standard input: line {line}: " in message and cause in message


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("odd_share", [0, 1e-4, 0.3])
def test_long_tables_keep_their_rows_and_line_numbers(threads, odd_share):
    """Plain rows are read ahead in pieces, which other lines interrupt."""
    generator = random.Random(5)
    xs = [i + generator.randrange(8) / 16 for i in range(60_000)]
    odd = ["{} 0 \n", "\n{} 0\n", "# a remark\n{} 0\n", "+{}  0\n"]
    lines = [(generator.choice(odd) if generator.random() < odd_share else "{} 0\n").format(x) for x in xs]
    edges = run("delaunay", "-", "--threads", threads, stdin="".join(lines).rstrip("\n"))
    assert edges == "".join(f"{i} {i + 1}\n" for i in range(len(xs) - 1))
    bars = run("persistence", "-", "--threads", threads, stdin="".join(lines)).splitlines()[:-1]
    assert [float(bar.split()[2]) for bar in bars] == sorted((b - a) ** 2 / 4 for a, b in zip(xs, xs[1:], strict=False))

    head = "".join(lines[:50_000])
    message = refusal("persistence", "-", "--threads", threads, stdin=head + "1 nan\n" + "".join(lines[50_000:]))
    assert str(head.count("\n") + 1) in message


@pytest.mark.parametrize("last", [3, 0.144])
def test_a_comma_and_a_blank_after_three_decimals(last):
    points = [(1.512, 2.951, last), (4.949, 0.312, last), (7.828, 1.409, last)]
    assert_points(points, "-", stdin="".join(", ".join(map(str, point)) + "\n" for point in points))
