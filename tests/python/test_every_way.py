"""One table of cases gives the same reports and findings through both APIs and both commands."""

import dataclasses
import json
import subprocess
import sys
from pathlib import Path

import pytest
from support import FIXTURES, ROOT, fixture

import linkscope

CASES = [
    {"options": {}, "types": False, **case, "paths": [str(FIXTURES / name) for name in case["files"]]}
    for case in fixture("cases/every-way.json")
]
COMMANDS = {"Node": ["node", ROOT / "dist/cli.js"], "Python": [sys.executable, "-m", "linkscope"]}


@pytest.fixture(scope="module")
def from_javascript():
    script = Path(__file__).with_name("every_way.mjs")
    return json.loads(subprocess.check_output(["node", script], input=json.dumps(CASES).encode()))


def flags_of(case):
    flags = ["--types"] * case["types"]
    for name, value in case["options"].items():
        if name == "frames":
            value = ":".join(str(value.get(key, "")) for key in ("start", "stop", "step"))
        flags.append(f"--{name}={str(value).lower()}")
    return flags


def keywords_of(case):
    frames = case["options"].get("frames", {})
    return {**case["options"], "frames": slice(*map(frames.get, ("start", "stop", "step")))}


def assert_same(ours, theirs, way):
    """All is equal, but that a real value may differ within its bounds where the lanes of SIMD are wider."""
    if isinstance(ours, dict):
        assert ours.keys() == theirs.keys(), way
        value, bound = ("writhe", "writheBound") if "writheBound" in ours else ("value", "errorBound")
        inexact = {value, bound} if ours.get(bound) else set()
        if inexact:
            assert abs(ours[value] - theirs[value]) <= ours[bound] + theirs[bound], way
        for key in ours.keys() - inexact:
            assert_same(ours[key], theirs[key], way)
    elif isinstance(ours, list):
        for one, other in zip(ours, theirs, strict=True):
            assert_same(one, other, way)
    else:
        assert (type(ours), ours) == (type(theirs), theirs), way


@pytest.mark.filterwarnings("ignore::linkscope.DoubtWarning")
@pytest.mark.parametrize("place", range(len(CASES)), ids=["+".join(case["files"]) for case in CASES])
def test_every_way_in_says_the_same(from_javascript, place):
    case, expected = CASES[place], from_javascript[place]
    arguments = ["report", "--json", *flags_of(case), *case["paths"]]
    runs = {
        way: subprocess.run([*command, *arguments], capture_output=True, encoding="utf-8", check=False)
        for way, command in COMMANDS.items()
    }
    assert runs["Node"].stderr == runs["Python"].stderr
    assert [run.returncode for run in runs.values()] == [2 if "error" in case else 0] * 2

    if "error" in case:
        with pytest.raises(linkscope.ReadError) as refusal:
            linkscope.report(case["paths"], **keywords_of(case))
        assert dataclasses.asdict(refusal.value.finding) == {"remedy": None, **expected}
        assert (expected["code"], expected["text"]) == (case["error"], runs["Node"].stderr.splitlines()[0])
        return

    ways = {way: list(map(json.loads, run.stdout.splitlines())) for way, run in runs.items()}
    ways["report of files"] = linkscope.report(case["paths"], types=case["types"], **keywords_of(case))
    ways["report of a scene"] = linkscope.report(
        linkscope.read(case["paths"], **keywords_of(case)), types=case["types"]
    )
    for way, reports in ways.items():
        assert_same(reports, expected, way)

    first = expected[0]
    assert len(expected) == case["frames"]
    assert set(case.get("codes", [])) <= {finding["code"] for finding in first["findings"]}
    assert first["duplexes"] == case.get("duplexes", [])
    if "links" in case:
        assert [[pair["i"], pair["j"], pair["value"]] for pair in first["pairs"]] == case["links"]
    if "doubted" in case:
        assert first["caveat"] == "certified for the curves as read"
