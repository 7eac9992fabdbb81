"""Each SIMD width that the machine has, against the known answers and against the others."""

import json
from functools import cache
from itertools import combinations

import pytest
from support import fixture, printed_by, run_python

import linkscope

# The answers come from exact integer and 60-digit arithmetic.
CASES = [case for case in fixture("cases/curves.json") if not case.get("error")]

SCRIPT = """
import dataclasses, json, linkscope, numpy as np
from support import fixture, ribbon, trefoil
jobs = [case["curves"] for case in fixture("cases/curves.json") if not case.get("error")]
walks = np.random.default_rng(1).normal(size=(2, 700, 3)).cumsum(axis=1)
jobs += [ribbon(2501, 7), [trefoil(2100)], [walks[0]], [linkscope.Curve(walk, closed=False) for walk in walks]]
results = [(linkscope.link if len(job) == 2 else linkscope.writhe)(*job, method="triples") for job in jobs]
print(json.dumps([dataclasses.asdict(result) for result in results]))
"""


@cache
def results_in(bits):
    printed = printed_by("-c", SCRIPT, LINKSCOPE_SIMD=str(bits))
    return [linkscope.Result(**result) for result in json.loads(printed)]


def check(case, result, may_decline):
    name, expected = case["name"], case.get("link", case.get("writhe"))
    if expected == "intersecting":
        assert result.status == "intersecting", name
    elif result.status == "uncertified":
        assert may_decline, name
        assert abs(result.estimate - expected) <= result.error_bound, name
    elif "link" in case and all(curve.get("closed", True) for curve in case["curves"]):
        assert (type(result.value), result.value) == (int, expected), name
    else:
        assert abs(result.value - expected) <= result.error_bound < 1e-9, name


@pytest.mark.parametrize("bits", linkscope.simd_widths())
def test_the_triples_answer_every_case_or_decline_a_hard_one(bits):
    for case, result in zip(CASES, results_in(bits), strict=False):
        check(case, result, may_decline=case.get("hard"))
    assert sum(result.certified for result in results_in(bits)) > 70


@pytest.mark.parametrize("method", ["auto", "crossings"])
def test_the_other_methods_answer_every_case(method):
    for case in CASES:
        compute = linkscope.link if "link" in case else linkscope.writhe
        check(case, compute(*case["curves"], method=method), may_decline=False)


@pytest.mark.parametrize(("narrow", "wide"), list(combinations(linkscope.simd_widths(), 2)))
def test_the_widths_agree_within_their_bounds(narrow, wide):
    for first, second in zip(results_in(narrow), results_in(wide), strict=True):
        assert first.status == second.status
        if first.certified:
            assert abs(first.value - second.value) <= first.error_bound + second.error_bound
    assert [result.certified for result in results_in(wide)[-4:]] == [True] * 4
    assert results_in(wide)[-4].value == -7
    assert results_in(wide)[-4].error_bound != results_in(narrow)[-4].error_bound, "the same kernel ran twice"


def test_long_curves_get_the_widest():
    assert results_in("")[-4] == results_in(max(linkscope.simd_widths()))[-4]


def test_a_width_that_the_processor_lacks_is_refused():
    assert "LINKSCOPE_SIMD is '1024'" in run_python("-c", "import linkscope", LINKSCOPE_SIMD="1024").stderr
