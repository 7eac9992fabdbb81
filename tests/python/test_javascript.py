"""The same files give the same curves, words and results as in the JavaScript API."""

import dataclasses
import json
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from support import FIXTURES, fixture

import linkscope

JOBS = [
    {
        "paths": [str(FIXTURES / folder / name) for name in (case["file"], *case.get("with", []))],
        "options": case.get("options", {}),
    }
    for folder in ("misread", "simulated")
    for case in fixture(f"{folder}/expected.json")
]
JOBS += [
    {"paths": [str(path)], "options": {}}
    for pattern in ("typed/*", "written/*", "stored/scene-*")
    for path in sorted(FIXTURES.glob(pattern))
]
JOBS += [{"paths": [str(FIXTURES / "simulated/tilted.data")], "options": {"closed": False}}]


@pytest.fixture(scope="module")
def answers():
    script = Path(__file__).with_name("javascript.mjs")
    return json.loads(subprocess.check_output(["node", script], input=json.dumps(JOBS).encode()))


def in_snake_case(fields):
    return {re.sub("[A-Z]", lambda upper: f"_{upper[0].lower()}", name): value for name, value in fields.items()}


def check_pair(pair, expected):
    expected = in_snake_case(expected)
    bound = float(expected.pop("error_bound", "nan"))
    assert pair.error_bound == pytest.approx(bound, rel=0.5, nan_ok=True)
    for name, value in expected.items():
        if isinstance(value, float):
            assert abs(getattr(pair, name) - value) <= bound + pair.error_bound
        else:
            np.testing.assert_equal(getattr(pair, name), value, name)
    assert pair.nearest_image_only in (expected.get("nearest_image_only"), "nearest_image_only" in expected)


@pytest.mark.filterwarnings("ignore::linkscope.DoubtWarning")
@pytest.mark.parametrize("place", range(len(JOBS)), ids=[Path(job["paths"][0]).name for job in JOBS])
def test_a_file_means_the_same(answers, place):
    job, expected = JOBS[place], answers[place]
    if "error" in expected:
        with pytest.raises(linkscope.ReadError) as refusal:
            linkscope.read(job["paths"], **job["options"])
        assert str(refusal.value) == expected["error"]
        return
    scene = linkscope.read(job["paths"], **job["options"])
    assert (scene.notes, scene.doubts) == (expected["notes"], expected["doubts"])
    assert list(map(list, scene.duplexes)) == expected["duplexes"]
    for curves, theirs in zip(scene.frames, expected["frames"], strict=True):
        for curve, other in zip(curves, theirs, strict=True):
            ours = curve.points.ravel(), curve.closed, curve.name, curve.edges
            np.testing.assert_equal(ours, [other.get(name) for name in ("points", "closed", "name", "edges")])
    for method, frames in expected["matrices"].items():
        pairs = [{**pair, "frame": frame} for frame, own in enumerate(frames) for pair in own]
        for pair, other in zip(linkscope.link_matrix(scene, method=method), pairs, strict=True):
            check_pair(pair, other)
    if expected["type"]:
        found = dataclasses.asdict(linkscope.identify(scene.curves))
        found = json.loads(json.dumps(found, default=np.ndarray.tolist))
        found["loops"] = [{name: v for name, v in loop.items() if v is not None} for loop in found["loops"]]
        theirs = in_snake_case(expected["type"])
        assert {name: found[name] for name in theirs} == theirs
