import numpy as np
import pytest
from support import FIXTURES, ribbon

import linkscope


def test_a_ring_of_dna_has_the_numbers_of_its_report():
    scene = linkscope.read(FIXTURES / "misread/minicircle_sign.pdb")
    found = linkscope.twist(*scene.curves, helical_repeat=7)
    assert (found.link, found.base_pairs, found.antiparallel, found.adds_up) == (4, 42, True, True)
    assert found.superhelical_density == pytest.approx(-1 / 3)
    assert found.writhe == linkscope.writhe(found.axis).value
    (reported,) = linkscope.report(scene, helical_repeat=7)[0]["twists"]
    assert (reported["twist"], reported["superhelicalDensity"]) == (found.twist, found.superhelical_density)


def test_stacks_give_a_list_whichever_way_the_strands_run():
    frames = np.array([ribbon(200, -5), ribbon(200, 3)])
    for second in (frames[:, 1], frames[:, 1, ::-1]):
        found = linkscope.twist(frames[:, 0], second)
        assert [own.link for own in found] == [5, -3]
        assert [own.twist for own in found] == pytest.approx([5, -3])


def test_bad_input_names_its_cause():
    a, b = ribbon(200, 5)
    with pytest.raises(ValueError, match="side by side"):
        linkscope.twist(a, b + 99)
    with pytest.raises(ValueError, match="helical_repeat"):
        linkscope.twist(a, b, helical_repeat=float("nan"))
    with pytest.raises(ValueError, match="same number of frames"):
        linkscope.twist(a, np.array([b, b]))
