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


def contrasts(page, selector):
    """Of text against its ground. Unlike axe-core, this counts disabled buttons."""
    return page.locator(selector).evaluate_all("""parts => {
        const rgba = (colour) => colour.match(/[\\d.]+/g).map(Number);
        const over = ([r, g, b, a = 1], under) =>
            [r, g, b].map((top, i) => a * top + (1 - a) * under[i]);
        const behind = (part) => !part ? [255, 255, 255] : over(
            rgba(getComputedStyle(part).backgroundColor), behind(part.parentElement));
        const light = (rgb) => rgb.map((c) => c / 255)
            .map((c) => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
            .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
        return parts.filter((part) => part.checkVisibility()).map((part) => {
            const { color, opacity } = getComputedStyle(part);
            const [text, ground] = [over(rgba(color), behind(part)), behind(part)]
                .map((rgb) => over([...rgb, +opacity], behind(part.parentElement)))
                .map(light);
            return Math.max(text / ground, ground / text);
        });
    }""")
