"""Every page and widget: WCAG 2.2 AA by axe-core, reflow at 320 px, and a still, private load."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from moneyfactor.calculators import CALCULATORS
from moneyfactor.web.site_routes import PAGES

WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], "iframes": False}
ERRORS = "?rate=x&factor=3&amount=35.000&months=0&rows=0&years=0&down=-1"
PATHS = [
    *PAGES,
    *(f"embed/{slug}" for slug in CALCULATORS),
    *(f"{view}{slug}{ERRORS}" for view in ("", "embed/") for slug in CALCULATORS),
    "?factor=1.25",
    "?factor=x",
    "embed?factor=x",
    "money-factor?rate=5",
    "money-factor?kind=future&rate=999&periods=100000",
    "lease-payment?price=999999999999&residual=57&msrp=999999999999&months=36&factor=1.25",
    "embed/lease-money-factor?factor=1.25&accent=ffff00",
    "embed/lease-money-factor?factor=1.25&accent=000044",
    "nothing",
]
UNFOLD = "document.querySelectorAll('main details').forEach((d) => (d.open = true))"
SHIFTS = """() => new Promise((done) => requestAnimationFrame(() => setTimeout(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({type: "layout-shift", buffered: true});
    done(observer.takeRecords().map((shift) => shift.value));
}, 100)))"""


@pytest.mark.parametrize("path", PATHS)
def test_no_violation_and_no_sideways_scrolling(site, open_page, path):
    page = open_page(f"{site}/{path}")
    page.evaluate(UNFOLD)
    for scheme, width in (("light", 1280), ("dark", 320)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 800})
        results = Axe().run(page, options=WCAG)
        assert results.violations_count == 0, results.generate_report()
    assert (
        page.evaluate("(document.querySelector('.scroller') ?? document.body).scrollWidth") <= 320
    )


@pytest.mark.parametrize("slug", CALCULATORS)
def test_a_visit_shifts_nothing_and_asks_no_other_site(site, open_page, slug):
    page = open_page(f"{site}/{slug}")
    assert page.evaluate(SHIFTS) == []
    fetched = page.evaluate("performance.getEntriesByType('resource').map((r) => r.name)")
    assert fetched
    assert [url for url in fetched if not url.startswith(f"{site}/static/")] == []
