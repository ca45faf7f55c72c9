"""Files of more points than one part holds, in each format that is read in parts."""

import gzip

import numpy as np

SIZE = 70_000
RADIUS = 0.25


def points(seed=1):
    """A thin layer, with sparse balls of RADIUS. Single precision holds these numbers."""
    return np.floor(np.random.default_rng(seed).random((SIZE, 3)) * [150, 150, 1] * 256) / 256


def text(rows, prefix=""):
    return "".join(f"{prefix}{x} {y} {z}\n" for x, y, z in rows.tolist())


def write_las(path, rows):
    import laspy

    las = laspy.create(point_format=1)
    las.header.scales, las.header.offsets = [1 / 256] * 3, [0] * 3
    las.x, las.y, las.z = rows.T
    las.write(path)


def lammps_frame(rows, step):
    box = "ITEM: BOX BOUNDS pp pp ff\n0 150\n0 150\n0 1\n"
    return f"ITEM: TIMESTEP\n{step}\nITEM: NUMBER OF ATOMS\n{SIZE}\n{box}ITEM: ATOMS type x y z\n" + text(rows, "1 ")


def write_pcd(path, rows):
    with_gaps = np.insert(rows, [5, 32768, SIZE, SIZE], np.nan, axis=0).astype("<f4")
    header = f"FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nWIDTH {SIZE + 4}\nHEIGHT 1\nDATA binary\n"
    path.write_bytes(header.encode() + with_gaps.tobytes())


def write_ply(path, rows):
    properties = "".join(f"property float {axis}\n" for axis in "xyz")
    header = f"ply\nformat binary_big_endian 1.0\nelement vertex {SIZE}\n{properties}end_header\n"
    path.write_bytes(header.encode() + rows.astype(">f4").tobytes())


WRITERS = {
    "a.npy": np.save,
    "columns.npy": lambda path, rows: np.save(path, np.asfortranarray(rows.astype("f4"))),
    "a.las": write_las,
    "a.ply": write_ply,
    "a.pcd": write_pcd,
    "a.csv": lambda path, rows: path.write_text("x,y,z\n" + text(rows).replace(" ", ",")),
    "a.txt.gz": lambda path, rows: path.write_bytes(gzip.compress(text(rows).encode(), 1)),
    "a.off": lambda path, rows: path.write_text(f"OFF\n{SIZE} 0 0\n" + text(rows)),
    "a.obj": lambda path, rows: path.write_text(text(rows, "v ") + f"f 1 2 {SIZE}\n"),
    "a.pts": lambda path, rows: path.write_text(f"40000\n{text(rows[:40000])}{SIZE - 40000}\n{text(rows[40000:])}"),
    "a.xyz": lambda path, rows: path.write_text("".join(f"{SIZE}\n\n" + text(r, "C ") for r in [rows, rows / 2])),
    "a.lammpstrj": lambda path, rows: path.write_text(lammps_frame(rows, 0) + lammps_frame(rows / 2, 1)),
}


def write(folder, name):
    WRITERS[name](folder / name, points())
    return folder / name
