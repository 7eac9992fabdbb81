import math
import pickle

import numpy as np
import pytest
from support import fixture, hopf, ribbon, trefoil

from linkscope import Cell, Curve, NotCertifiedError, identify, link, link_matrix, writhe

FLAT, UPRIGHT = hopf()
SQUARE = np.array([[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0]])
RING = np.array([[1, 1, -1], [1, 1, 1], [3, 1, 1], [3, 1, -1]])
# Linked, so near that the triples decline, touching, and apart.
MOVING = np.stack([RING, RING + np.array([np.nextafter(1, 0) - 1e-15, 0, 0]), RING + np.array([1, 0, 0]), RING + 9])


def test_a_stack_gives_what_each_frame_gives():
    results = link(SQUARE, MOVING, method="triples")
    assert results.status.tolist() == ["certified", "uncertified", "intersecting", "certified"]
    assert [repr(result) for result in results] == [repr(link(SQUARE, ring, method="triples")) for ring in MOVING]
    np.testing.assert_equal(np.asarray(results), [1, np.nan, np.nan, 0])
    assert list(results[results.certified]) == list(results[::3]) == [1, 0]
    assert results.certified.tolist() == [True, False, False, True]
    assert np.isnan(results.estimate).tolist() == [True, False, True, True]
    assert results.method.tolist() == ["triples", "", "", "triples"]
    assert "rounding" in results.reason[1]
    assert results.segments.tolist() == [[-1, -1], [-1, -1], [1, 0], [-1, -1]]
    np.testing.assert_equal(pickle.loads(pickle.dumps(results)).value, results.value)


@pytest.mark.parametrize("frame", [1, 2])
def test_what_is_not_proved_is_no_number(frame):
    result = link(SQUARE, MOVING[frame], method="triples")
    assert math.isnan(result.value)
    assert "value" not in repr(result)
    matrix = link_matrix([SQUARE, MOVING[frame]], method="triples")
    np.testing.assert_equal(matrix.matrix, [[0, np.nan], [np.nan, 0]])
    for convert in float, int, lambda result: result != 0, lambda _: np.asarray(matrix, dtype=int):
        with pytest.raises(NotCertifiedError):
            convert(result)
    with pytest.raises(TypeError):
        bool(result)


def test_only_a_linking_number_is_an_integer():
    assert int(link(FLAT, UPRIGHT)) == -1
    assert float(writhe(trefoil())) == pytest.approx(-3.354399, abs=1e-6)
    with pytest.raises(TypeError):
        int(writhe(trefoil()))


def test_stacks_may_be_lists_of_any_curves():
    thrice = Curve(SQUARE, edges=[[0, 1, 3], [1, 2, 3], [2, 3, 3], [0, 3, -3]])
    assert link([SQUARE, thrice, {"points": SQUARE[::-1].tolist()}], RING).value.tolist() == [1, 3, -1]
    assert link(*zip(ribbon(50, 2), ribbon(90, 3), strict=True)).value.tolist() == [-2, -3]
    assert len(writhe(np.empty((0, 5, 3)))) == len(link(RING, np.empty((0, 5, 3)))) == 0


def test_closed_holds_for_arrays_stacks_and_lists():
    expected = link(Curve(FLAT, closed=False), Curve(UPRIGHT, closed=False)).value
    assert expected != round(expected)
    assert link(FLAT, UPRIGHT, closed=False).value == expected
    assert link(FLAT[None], [Curve(UPRIGHT)], closed=False).value == [expected]
    assert link_matrix(np.stack([FLAT, UPRIGHT]), closed=False).value == pytest.approx([expected], abs=1e-12)


@pytest.mark.parametrize(
    "convert",
    [
        np.asfortranarray,
        lambda points: points.astype(">f8"),
        lambda points: points.astype(np.float32),
        lambda points: points.astype(np.longdouble),
        lambda points: np.repeat(points, 2, axis=-1)[..., ::2],
        np.ma.array,
        np.ndarray.tolist,
    ],
)
def test_any_layout_of_the_same_numbers_is_the_same_curve(convert):
    points = trefoil().astype(np.float32).astype(float)
    assert writhe(convert(points)).value == writhe(convert(points[None]))[0].value == writhe(points).value


def test_a_matrix_lists_the_pairs_of_each_frame():
    frames = [[FLAT, FLAT + 9, UPRIGHT], [FLAT, UPRIGHT[::-1]]]
    found = link_matrix(frames)
    assert [(pair.frame, pair.i, pair.j, pair.value, pair.shift) for pair in found.pairs] == [
        (0, 0, 2, -1, None),
        (1, 0, 1, 1, None),
    ]
    nan = np.nan
    np.testing.assert_equal(found.matrix, [[[0, 0, -1], [0, 0, 0], [-1, 0, 0]], [[0, 1, nan], [1, 0, nan], [nan] * 3]])
    np.testing.assert_equal(np.asarray(link_matrix(np.array(frames[0]))), found.matrix[0])
    assert link_matrix([]).matrix.shape == (0, 0)


def test_a_cell_finds_the_images_that_link():
    curves = np.stack([FLAT, UPRIGHT + np.array([10, 0, -20])])
    assert link_matrix(curves).pairs == []
    for cell in [10, 10, 10], 10 * np.eye(3), Cell([10] * 3), {"vectors": 10 * np.eye(3), "periodic": [True] * 3}:
        (pair,) = link_matrix(curves, cell=cell)
        assert (pair.value, pair.shift, pair.nearest_image_only) == (-1, (-1, 0, 2), False)
    cells = [Cell([10] * 3, periodic=(True, True, False)), None, Cell([5] * 3)]
    found = link_matrix([curves] * 3, cell=cells)
    assert (found.frame.tolist(), found.shift.tolist()) == ([2], [[-2, 0, 4]])
    assert link_matrix([curves] * 2, cell=np.stack([7 * np.eye(3), 10 * np.eye(3)])).frame.tolist() == [1]
    for cell in 10 * np.eye(3), Cell(10 * np.eye(3) + 0.01):
        assert link_matrix([curves] * 3, cell=cell).frame.tolist() == [0, 1, 2]
    assert link_matrix(curves, cell=[10] * 3, closed=False).nearest_image_only.tolist() == [True]


def test_link_types_have_the_polynomials_that_were_computed_elsewhere():
    tangles = fixture("cases/tangles.json")
    types = identify([tangle["curves"] for tangle in tangles])
    assert [found.homfly.tolist() for found in types] == [tangle["homfly"] for tangle in tangles]


def test_a_link_type_claims_only_what_is_proved():
    knot = identify(trefoil())
    assert (knot.names, knot.knotted, knot.handedness, knot.pd.shape) == (["3_1"], True, "left", (3, 4))
    assert [found.handedness for found in identify(np.stack([trefoil(), -trefoil()])[:, None])] == ["left", "right"]
    touching = identify([SQUARE, MOVING[2]])
    assert (touching.status, touching.curves, touching.homfly, touching.separable) == (
        "intersecting",
        (0, 1),
        None,
        None,
    )
    tangle = identify(np.random.default_rng(0).random((4000, 3)))
    assert (tangle.status, tangle.knotted, tangle.homfly, tangle.names) == ("uncertified", None, None, [])
    assert "limit" in tangle.reason
