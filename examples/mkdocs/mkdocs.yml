site_name: Linked rings
theme:
  name: mkdocs
  highlightjs: false

# Copy the package's dist folder to docs/linkscope first.
extra_javascript:
  - path: linkscope/element.js
    type: module
