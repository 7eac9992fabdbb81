project = "Linked rings"
extensions = ["linkscope.sphinx"]
