import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[2]
FIXTURES = ROOT / "tests/fixtures"


def fixture(path):
    return json.loads((FIXTURES / path).read_text(encoding="utf-8"))


def loop(count, at):
    return np.column_stack(np.broadcast_arrays(*at(np.linspace(0, 2 * np.pi, count, endpoint=False))))


def hopf(count=24):
    """Its linking number is −1."""
    return loop(count, lambda t: (np.cos(t), np.sin(t), 0)), loop(count, lambda t: (1 + np.cos(t), 0, np.sin(t)))


def ribbon(count, twists):
    """Its linking number is −twists."""

    def edge(side):
        def at(t):
            radius = 1 + side * np.cos(twists * t)
            return radius * np.cos(t), radius * np.sin(t), side * np.sin(twists * t)

        return loop(count, at)

    return edge(0.2), edge(-0.2)


def trefoil(count=60):
    return loop(count, lambda t: (np.sin(t) + 2 * np.sin(2 * t), np.cos(t) - 2 * np.cos(2 * t), -np.sin(3 * t)))


def run_python(*args, cwd=None, **env):
    """In a process of its own, which can import this module."""
    env = {**os.environ, "PYTHONPATH": str(Path(__file__).parent), "PYTHONUTF8": "1", **env}
    command = [sys.executable, *args]
    return subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", timeout=300, check=False)


def printed_by(*args, **settings):
    done = run_python(*args, **settings)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
