"""Makes `<link-scope>` work in MkDocs pages. Add "linkscope" to `plugins` in mkdocs.yml."""

import html
import posixpath
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from markdown import Extension, Markdown
from mkdocs.config.base import Config
from mkdocs.config.config_options import ExtraScriptValue
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin, get_plugin_logger
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from ._site import SPACING, fault_in, is_address
from ._static import ELEMENT

_FOLDER = "assets/linkscope"
_STYLES = f"{_FOLDER}/spacing.css"
_ATTRIBUTE = re.compile(r"""([^\s=<>/"']+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
# Comments are matched too, so that tags in them are passed over.
_TAG = re.compile(r"""<!--.*?-->|<link-scope\s(?:[^>"']|"[^"]*"|'[^']*')*>""", re.IGNORECASE | re.DOTALL)

_log = get_plugin_logger("linkscope")


class _AsBlock(Extension):
    """Keeps Markdown away from the curves in a tag."""

    def extendMarkdown(self, md: Markdown) -> None:
        md.block_level_elements.append("link-scope")


def _resolve_files(tag: str, page: Page, files: Files) -> str:
    """The tag with the addresses of its files, which it names as an image does: from the Markdown file."""
    attributes: dict[str, str] = {}
    paths: dict[str, Path] = {}

    def resolve(match: re.Match[str]) -> str:
        name, source = match[1].lower(), html.unescape(match[2] or match[3] or match[4] or "")
        attributes[name] = source
        if name not in ("src", "topology") or not source or source.startswith("/") or is_address(source):
            return match[0]
        path = posixpath.normpath(posixpath.join(posixpath.dirname(page.file.src_uri), unquote(source)))
        file = files.get_file_from_path(path)
        if file is None:
            _log.warning("%s: there is no file %s.", page.file.src_uri, path)
            return match[0]
        if file.abs_src_path:
            paths[name] = Path(file.abs_src_path)
        return f'{name}="{html.escape(file.url_relative_to(page.file))}"'

    resolved = _ATTRIBUTE.sub(resolve, tag)
    if fault := fault_in(attributes, paths):
        _log.warning("%s: %s", page.file.src_uri, fault)
    return resolved


class _Options(Config):  # type: ignore[no-untyped-call]
    """It has none."""


class LinkscopePlugin(BasePlugin[_Options]):  # type: ignore[no-untyped-call]
    def on_config(self, config: MkDocsConfig) -> None:
        # Every page gets it, since a theme may go from one to the next without loading scripts.
        script = ExtraScriptValue(f"{_FOLDER}/element.js")
        script.type = "module"
        config.extra_javascript.append(script)
        config.extra_css.insert(0, _STYLES)
        extensions: list[Any] = config.markdown_extensions
        extensions.append(_AsBlock())

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        files.append(File.generated(config, _STYLES, content=f"link-scope {{ {SPACING} }}"))
        for path in sorted(ELEMENT.iterdir()):
            files.append(File.generated(config, f"{_FOLDER}/{path.name}", abs_src_path=str(path)))

    def on_page_content(self, content: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        return _TAG.sub(lambda tag: tag[0] if tag[0][1] == "!" else _resolve_files(tag[0], page, files), content)
