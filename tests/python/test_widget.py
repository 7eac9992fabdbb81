"""The kernel's side of a figure. jupyter.test.js has the browser's."""

import numpy as np
import pytest
from support import FIXTURES, hopf

from linkscope import Curve, DoubtWarning, link, read, show

A, B = hopf()


def test_it_holds_an_exact_copy():
    points = A.copy()
    figure = show([Curve(points, closed=False, name="<é>\n"), Curve(B[:3], edges=[[0, 1, 2], [1, 2, 2], [2, 0, 2]])])
    points += 1
    first, second = figure.curves
    np.testing.assert_equal((first.points, first.closed, first.name), (A, False, "<é>\n"))
    assert second.edges.tolist() == [[0, 1, 2], [1, 2, 2], [2, 0, 2]]
    assert repr(figure) == "<Figure; curves: 2>"


def test_its_curves_follow_the_frame_and_what_is_set():
    figure, heard = show(np.array([[A, B], [A, B[::-1]]]), cell=[9, 9, 9]), []
    figure.observe(lambda change: heard.append(link(*change.new).value), "curves")
    figure.frame = 1
    assert figure.cell.vectors[0, 0] == 9
    figure.curves = [A, B + 9]
    assert (heard, figure.frame, figure.cell) == ([1, 0], 0, None)
    with pytest.raises(ValueError, match="Curve 1"):
        figure.curves = [A, B[:2]]
    assert link(*figure.curves).value == 0


def test_its_own_list_is_shown_when_it_is_set_again():
    figure = show(A, B)
    figure.curves += [B + 9]
    assert figure.get_state("_packed") == show(A, B, B + 9).get_state("_packed")
    figure.curves[1].points += 20
    figure.curves = figure.curves
    assert figure.get_state("_packed") == show(A, B + 20, B + 9).get_state("_packed")


def test_a_refused_addition_leaves_the_scene():
    figure = show(A, B)
    with pytest.raises(ValueError, match="Curve 2"):
        figure.curves += [B[:2]]
    assert len(figure.curves) == len(figure.scene.curves) == 2


def test_several_arguments_are_single_curves():
    assert link(*show(A, B).curves) == -1
    with pytest.raises(ValueError, match="shape"):
        show(np.stack([A, A]), np.stack([B, B]))


def test_a_scene_keeps_its_doubts():
    with pytest.warns(DoubtWarning):
        scene = read(FIXTURES / "misread/two_rings.xyz")
    assert show(scene).scene.doubts == scene.doubts
