site_name: Linked rings
plugins: [search, linkscope]
theme:
  name: mkdocs
  highlightjs: false
