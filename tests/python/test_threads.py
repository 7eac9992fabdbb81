import os
import sys
from pathlib import Path

import numpy as np
import pytest
from support import printed_by, ribbon, trefoil

from linkscope import link, link_matrix, writhe


def test_results_are_the_same_to_the_last_bit_on_any_number_of_threads():
    walks = np.random.default_rng(2).normal(size=(3, 30, 100, 3)).cumsum(axis=2)
    touching = ribbon(6000, 3)
    touching[1][[2000, 5000]] = touching[0][[2000, 5000]]

    def everything(workers):
        return [
            writhe(trefoil(5000), method="triples", workers=workers),
            link(*touching, method="triples", workers=workers),
            *writhe(walks[0], workers=workers),
            *link_matrix(walks, cell=[30, 30, 30], workers=workers),
        ]

    assert repr(everything(1)) == repr(everything(None))


# Another Python thread interrupts the call once that is under way, which it can do only if the GIL is free.
INTERRUPTED = """
import gzip, os, signal, sys, threading, time
import linkscope, numpy as np
from support import FIXTURES, hopf, ribbon

signal.signal(signal.SIGINT, signal.default_int_handler)
long, tangle = ribbon(1_000_000, 1), np.random.default_rng(0).random((300, 3))
dump = gzip.compress((FIXTURES / "simulated/box-wrapped.lammpstrj").read_bytes() * 1000) * 100
count = lambda: len(os.listdir("/proc/self/task"))
idle, start = count(), time.process_time()

def interrupt():
    while time.process_time() < start + 0.7:
        time.sleep(0.01)
    print(count() - idle - 1)
    os.kill(os.getpid(), signal.SIGINT)

threading.Thread(target=interrupt).start()
try:
    eval(compile(sys.argv[1], "call", "eval"))
except KeyboardInterrupt:
    while count() > idle:
        time.sleep(0.01)
    print(linkscope.link(*hopf()).value)
"""


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="it counts threads as Linux lists them")
@pytest.mark.parametrize(
    ("call", "is_shared"),
    [
        ("linkscope.link(*long, method='triples')", True),
        ("linkscope.writhe(long[0], method='triples', workers=1)", False),
        ("linkscope.link_matrix(long, method='triples')", True),
        ("linkscope.identify(np.tile(tangle, (5000, 1, 1, 1)))", True),
        ("linkscope.read([dump] * 1000, topology=FIXTURES / 'simulated/box.data', frames=slice(10**9, None))", False),
    ],
)
def test_a_call_of_many_minutes_frees_the_gil_and_stops_with_its_threads_on_ctrl_c(call, is_shared):
    threads, afterwards = map(int, printed_by("-c", INTERRUPTED, call).split())
    assert afterwards == -1
    assert (threads > 1) == (is_shared and len(os.sched_getaffinity(0)) > 1)


FORKED = """
import multiprocessing, linkscope
from support import ribbon
def twists(count):
    return linkscope.link(*ribbon(5000, count)).value
print(twists(1), *multiprocessing.get_context("fork").Pool(2).map(twists, [2, 3]))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it forks")
def test_a_forked_process_computes_too():
    assert printed_by("-c", FORKED).split() == ["-1", "-2", "-3"]
