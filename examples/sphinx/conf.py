project = "Linked rings"

# Copy the package's dist folder to _static/linkscope first.
html_static_path = ["_static"]
html_js_files = [("linkscope/element.js", {"type": "module"})]
