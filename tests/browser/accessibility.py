from axe_playwright_python.sync_playwright import Axe


def serious_faults(page, within):
    """What axe-core rates serious or critical, inside one part of the page."""
    options = {"resultTypes": ["violations"], "preload": False}
    # MathJax's glyphs are most of a page's elements. They are hidden from screen
    # readers, which get MathML, and they take the colour of the text around them.
    context = {"include": [within], "exclude": ["mjx-math", "mjx-container > svg"]}
    found = Axe().run(page, context, options).response["violations"]
    return [
        (fault["id"], node["html"][:200], node["failureSummary"])
        for fault in found
        if fault["impact"] in ("serious", "critical")
        for node in fault["nodes"][:3]
    ]
