"""The manual's examples, and the package's types and licences."""

import re
import shutil
from pathlib import Path

from support import FIXTURES, ROOT, printed_by

import linkscope


def test_the_examples_in_the_manual_run_and_type_check(tmp_path):
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    script = "\n".join(re.findall(r"^```python\n(.*?)^```", manual, re.MULTILINE | re.DOTALL))
    shutil.copytree(FIXTURES / "simulated", tmp_path, dirs_exist_ok=True)
    shutil.copy(ROOT / "examples/sphinx/rings.csv", tmp_path)
    (tmp_path / "examples.py").write_text(script, encoding="utf-8")
    assert printed_by("examples.py", cwd=tmp_path).splitlines() == re.findall("# prints: (.*)", script)

    # The ignored line must be an error, or else the types have not been found.
    wrong = 'linkscope.link(flat, flat, method="fast")  # type: ignore\n'
    (tmp_path / "examples.py").write_text(script + wrong, encoding="utf-8")
    printed_by("-m", "mypy", "--strict", "--cache-dir", ROOT / ".cache/mypy", "examples.py", cwd=tmp_path)


def test_it_carries_the_licences_of_what_it_holds():
    static = Path(linkscope.__file__).parent / "static"
    for file, names in ("NATIVE-NOTICES.txt", ["pyo3", "rayon"]), ("element/THIRD-PARTY-NOTICES.txt", ["lit-html"]):
        for name in names:
            assert re.search(rf"^{name} \d", (static / file).read_text(encoding="utf-8"), re.MULTILINE)
