import io
import json
import re

import numpy as np
import pytest
from support import FIXTURES

from linkscope import Curve, DoubtWarning, ReadError, Scene, identify, link_matrix, read, read_frames, write

SIMULATED = FIXTURES / "simulated"
DUMP = (SIMULATED / "box-wrapped.lammpstrj").read_text()


def test_a_file_is_a_path_bytes_or_an_open_file():
    path = FIXTURES / "rings.npy"
    with path.open("rb") as opened:
        for file in path, str(path), path.read_bytes(), opened, [path]:
            np.testing.assert_equal(read(file).points, np.load(path)[None])
    assert len(read(io.StringIO(DUMP)).frames) == 3


def test_points_do_not_silently_close_a_curve_or_drop_its_edges():
    with pytest.warns(DoubtWarning, match="closed=False"):
        assert read(FIXTURES / "rings.npy", closed=False).points.ndim == 4
    chain = Curve(np.eye(3), edges=[[0, 1, 2], [1, 2, 2], [2, 0, 2]])
    with pytest.raises(ValueError, match="without its edges"):
        _ = Scene([[chain]], [None]).points


def test_a_topology_is_found_in_any_order_or_given():
    files = [SIMULATED / "tilted.xtc", SIMULATED / "tilted.gro"]
    scenes = [read(files), read(files[::-1]), read(files[0], topology=files[1])]
    assert [link_matrix(scene).value.tolist() for scene in scenes] == [[2, 1, -1, 2, 1, -1, 2, 1]] * 3
    assert link_matrix(read_frames(files)).pairs == link_matrix(scenes[0]).pairs
    with pytest.raises(ValueError, match="Only link_matrix takes a cell"):
        identify(scenes[0])


def test_the_pieces_of_a_trajectory_are_joined_by_name(tmp_path):
    frames = ["ITEM: TIMESTEP" + text for text in DUMP.split("ITEM: TIMESTEP")[1:]]
    for step, text in zip((5, 20, 100), frames, strict=True):
        (tmp_path / f"dump.{step}").write_text(text)
    scene = read([*sorted(tmp_path.iterdir()), SIMULATED / "box.data"])
    whole = read(DUMP.encode(), topology=SIMULATED / "box.data")
    np.testing.assert_equal(np.asarray(link_matrix(scene)), np.asarray(link_matrix(whole)))
    assert "3 files are one trajectory, in the order of their names: dump.5 to dump.100." in scene.notes


def test_frames_come_in_batches_with_their_places_and_cells():
    long = (DUMP * 300).encode()
    scene = read(long, frames=range(1, 900, 2))
    frames = list(read_frames(long, frames=slice(1, None, 2)))
    assert [frame.index for frame in frames] == list(range(1, 900, 2))
    for frame, curves, cell in zip(frames, scene.frames, scene.cells, strict=True):
        np.testing.assert_equal((frame.curves[-1].points, frame.cell.vectors), (curves[-1].points, cell.vectors))
    assert "450 frames" in scene.notes[0]


def test_chosen_frames_keep_their_indices_and_timesteps(tmp_path):
    steps = [int(step) for step in re.findall(r"TIMESTEP\s+(\d+)", DUMP)]
    scene = read(DUMP.encode(), frames=slice(1, None))
    assert (scene.indices, scene.timesteps) == ([1, 2], steps[1:])
    assert [(frame.index, frame.timestep) for frame in read_frames(DUMP.encode())] == list(enumerate(steps))
    write(tmp_path / "two.json", scene)
    again = read(tmp_path / "two.json")
    assert (again.indices, again.timesteps) == (scene.indices, scene.timesteps)
    plain = read(FIXTURES / "rings.npy")
    assert (plain.indices, plain.timesteps) == ([0], [None])


def test_a_remedy_is_spelt_as_the_options_are():
    remedy = {"fieldPeriods": 3, "stellaratorSymmetry": True}
    doubt = {"kind": "doubt", "code": "mirror-images", "text": "Coils may be missing.", "remedy": remedy}
    stored = {
        "format": "linkscope-scene",
        "version": 3,
        "curves": [{"points": np.eye(3).tolist()}],
        "findings": [doubt],
    }
    with pytest.warns(DoubtWarning):
        scene = read(json.dumps(stored).encode())
    assert scene.remedies == [{"field_periods": 3, "stellarator_symmetry": True}]
    write(written := io.BytesIO(), scene)
    assert doubt in json.loads(written.getvalue())["findings"]


def test_the_frames_before_a_fault_are_given():
    frames = read_frames((DUMP + DUMP.replace("ITEM: NUMBER OF ATOMS\n", "ITEM: NUMBER OF ATOMS\nx", 1)).encode())
    assert [next(frames).index for _ in range(3)] == [0, 1, 2]
    with pytest.raises(ReadError, match=r"line \d+"):
        next(frames)


def test_a_doubt_is_a_warning_and_its_remedy_settles_it():
    path = FIXTURES / "misread/two_rings.xyz"
    with pytest.warns(DoubtWarning, match="may be several"):
        scene = read(path)
    with pytest.warns(DoubtWarning, match="may be several"):
        next(read_frames(path))
    assert link_matrix(read(path, **scene.remedies[0]).curves).value.tolist() == [-1]


@pytest.mark.parametrize(
    ("files", "options", "error", "message"),
    [
        (FIXTURES / "typed/typo.csv", {}, ReadError, "typo.csv, line"),
        (b"", {"name": "empty.txt"}, ReadError, "empty.txt: "),
        (SIMULATED / "box.xtc", {}, ReadError, "Open it together with its topology"),
        (FIXTURES / "rings.npy", {"topology": SIMULATED / "box.data"}, ReadError, "takes no topology"),
        ([], {}, ReadError, "no file"),
        ("missing.csv", {}, FileNotFoundError, "missing.csv"),
        (DUMP.encode(), {"frames": slice(-1, None)}, ValueError, "frames.start must be"),
        (DUMP.encode(), {"frames": 2}, ValueError, "frames must be"),
        (DUMP.encode(), {"frames": slice(7, None)}, ReadError, "the file has 3 frames"),
        (DUMP.encode(), {"split": 0}, ValueError, "split must be"),
        (DUMP.encode(), {"assembly": 0}, ValueError, "assembly must be"),
        (DUMP.encode(), {"field_periods": 1.5}, ValueError, "field_periods must be"),
        (DUMP.encode(), {"stellarator_symmetry": "yes"}, TypeError, "stellarator_symmetry"),
        (DUMP.encode(), {"close": True}, TypeError, "There is no option close"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(files, options, error, message):
    with pytest.raises(error, match=re.escape(message)):
        read(files, **options)
