"""The `link-scope` directive. Add "linkscope.sphinx" to `extensions` in conf.py."""

import html
import posixpath
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar
from urllib.parse import quote

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.builders import Builder
from sphinx.builders.html import StandaloneHTMLBuilder
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective, SphinxTranslator
from sphinx.util.typing import ExtensionMetadata
from sphinx.writers.html5 import HTML5Translator

from . import __version__
from ._site import FALLBACK, SPACING, fault_in, is_address
from ._static import ELEMENT

_logger = logging.getLogger(__name__)


class link_scope(nodes.General, nodes.Element):
    """A figure. Its child is the text that stands for it where it cannot run."""


def _one_of(*values: str) -> Callable[[str], str]:
    return lambda argument: directives.choice(argument, values)


class LinkScope(SphinxDirective):
    """The argument is a file, and the content is curves in any text format. The options are the element's."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec: ClassVar[dict[str, Callable[[str], Any]]] = {
        "example": directives.unchanged_required,
        "topology": directives.unchanged_required,
        "panels": directives.unchanged_required,
        "alt": directives.unchanged_required,
        "theme": _one_of("auto", "light", "dark"),
        "loading": _one_of("lazy", "eager"),
        "editable": directives.flag,
        "autoplay": directives.flag,
        "height": lambda argument: directives.length_or_percentage_or_unitless(argument, "px"),
        "class": directives.class_option,
        "name": directives.unchanged,
    }

    def run(self) -> list[nodes.Node]:
        options = self.options
        sources = len(self.arguments) + bool(self.content) + ("example" in options)
        if sources > 1 or (sources == 0 and "editable" not in options):
            raise self.error("Give one of a file, an :example: or the curves as content.")
        if self.arguments and "\n" in self.arguments[0]:
            raise self.error("Leave a blank line before the curves.")
        attributes = {name: value or "" for name, value in options.items() if name not in ("class", "name", "height")}
        if "height" in options:
            attributes["style"] = f"height: {options['height']}"
        if self.content:
            attributes["data"] = "\n".join(self.content)
        if self.arguments:
            attributes["src"] = self.arguments[0]
        node = link_scope(classes=options.get("class", []), tag=attributes, files=self._take_files(attributes))
        node += nodes.paragraph(text=options.get("alt", FALLBACK))
        self.set_source_info(node)
        self.add_name(node)
        return [node]

    def _take_files(self, attributes: dict[str, str]) -> dict[str, str]:
        """Has Sphinx copy the files as it does downloads, and gives their names there."""
        paths: dict[str, Path] = {}
        copies: dict[str, str] = {}
        for name in "src", "topology":
            if name in attributes and not is_address(attributes[name]):
                relative, absolute = self.env.relfn2path(attributes[name])
                self.env.note_dependency(relative)
                if not Path(absolute).is_file():
                    raise self.error(f"There is no file {relative}.")
                paths[name] = Path(absolute)
                copies[name] = Path(self.env.dlfiles.add_file(self.env.docname, relative)).as_posix()
        if fault := fault_in(attributes, paths):
            _logger.warning("%s", fault, location=self.get_location(), type="linkscope")
        return copies


def _runs_scripts(builder: Builder) -> bool:
    return isinstance(builder, StandaloneHTMLBuilder) and builder.download_support


def _visit_html(translator: HTML5Translator, node: link_scope) -> None:
    if not _runs_scripts(translator.builder):
        return
    copies = {name: posixpath.join(translator.builder.dlpath, quote(path)) for name, path in node["files"].items()}
    written = " ".join(f'{name}="{html.escape(value)}"' for name, value in {**node["tag"], **copies}.items())
    # docutils would fold the line breaks of an attribute.
    wrapper = translator.starttag(node, "div", "", CLASS="link-scope", style=SPACING)
    translator.body.append(f"{wrapper}<link-scope {written}>")


def _depart_html(translator: HTML5Translator, _: link_scope) -> None:
    if _runs_scripts(translator.builder):
        translator.body.append("</link-scope></div>\n")


def _pass(translator: SphinxTranslator, node: link_scope) -> None:
    """Other formats have the text alone."""


def _add_script(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None) -> None:
    if doctree is not None and _runs_scripts(app.builder) and any(True for _ in doctree.findall(link_scope)):
        app.add_js_file("linkscope/element.js", type="module")


def _copy_element(app: Sphinx) -> None:
    if _runs_scripts(app.builder):
        shutil.copytree(
            ELEMENT, Path(app.outdir, "_static", "linkscope"), dirs_exist_ok=True, copy_function=shutil.copyfile
        )


def setup(app: Sphinx) -> ExtensionMetadata:
    others = dict.fromkeys(("latex", "text", "man", "texinfo"), (_pass, _pass))
    app.add_node(link_scope, override=False, html=(_visit_html, _depart_html), **others)
    app.add_directive("link-scope", LinkScope)
    app.connect("builder-inited", _copy_element)
    app.connect("html-page-context", _add_script)
    return {"version": __version__, "env_version": 1, "parallel_read_safe": True, "parallel_write_safe": True}
