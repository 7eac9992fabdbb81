"""What Sphinx and MkDocs write and report. tests/package/recipes.test.js opens their pages."""

import shutil

import pytest
from support import FIXTURES, ROOT, run_python


def build(tool, folder, page, *args):
    """Builds the example with this further page, in a folder of its own beside a file of curves and a bad one."""
    shutil.copytree(ROOT / "examples" / tool, folder, dirs_exist_ok=True)
    guide = folder / ("docs/guide" if tool == "mkdocs" else "guide")
    guide.mkdir()
    shutil.copy(FIXTURES / "typed/plain.txt", guide / "é & #1.txt")
    shutil.copy(FIXTURES / "typed/typo.csv", guide)
    if tool == "mkdocs":
        (guide / "page.md").write_text(page, encoding="utf-8")
        return run_python("-m", "mkdocs", "build", "--strict", "-d", "out", cwd=folder)
    (guide / "page.rst").write_text(f":orphan:\n\n{page}\n", encoding="utf-8")
    return run_python("-m", "sphinx", "-W", *args, ".", "out", cwd=folder)


@pytest.mark.parametrize(
    ("tool", "page", "messages"),
    [
        (
            "sphinx",
            "\n\n".join(f".. link-scope:: {rest}" for rest in ("missing.csv", "typo.csv", "", "\n   0 0 0\n   1 1 1")),
            [
                "page.rst:3: ERROR: There is no file",
                "page.rst:5: WARNING: typo.csv, line",
                "Give one of",
                "a blank line",
            ],
        ),
        (
            "mkdocs",
            '<link-scope src="missing.csv"></link-scope>\n\n<link-scope src=typo.csv></link-scope>',
            ["guide/page.md: there is no file guide/missing.csv", "guide/page.md: typo.csv, line"],
        ),
    ],
    ids=["sphinx", "mkdocs"],
)
def test_a_bad_figure_fails_a_strict_build(tmp_path, tool, page, messages):
    done = build(tool, tmp_path, page)
    assert done.returncode != 0
    assert [message for message in messages if message not in done.stderr] == [], done.stderr


def test_mkdocs_leaves_code_comments_and_addresses_alone(tmp_path):
    kept = ['<!-- <link-scope src="a.csv"> -->', '<link-scope alt=\'src="b" >\' src="https://example.invalid/c.csv">']
    done = build("mkdocs", tmp_path, f'`<link-scope src="d.csv">`\n\n{kept[0]}\n\n{kept[1]}</link-scope>')
    assert done.returncode == 0, done.stderr
    written = (tmp_path / "out/guide/page/index.html").read_text(encoding="utf-8")
    assert [text for text in kept if text not in written] == []


def test_sphinx_keeps_text_as_text_and_loads_the_script_only_for_figures(tmp_path):
    done = build("sphinx", tmp_path, '.. link-scope:: é & #1.txt\n   :alt: "><b>bold', "-j", "2")
    assert done.returncode == 0, done.stderr
    page, search = (
        (tmp_path / "out" / name).read_text(encoding="utf-8") for name in ("guide/page.html", "search.html")
    )
    assert ("element.js" in page, "<b>" in page, "element.js" in search) == (True, False, False)
    assert "/%C3%A9%20%26%20%231.txt" in page


@pytest.mark.parametrize(("builder", "file"), [("latex", "linkedrings.tex"), ("text", "index.txt")])
def test_other_formats_show_the_text(tmp_path, builder, file):
    done = build("sphinx", tmp_path, "", "-b", builder)
    assert done.returncode == 0, done.stderr
    assert "Two rings that wind twice" in (tmp_path / "out" / file).read_text(encoding="utf-8")
