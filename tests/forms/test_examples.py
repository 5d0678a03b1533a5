"""Our figures never pass for the visitor's."""

import pytest

from moneyfactor.calculators import CALCULATORS

from ..visitor import text


def submitted(page, **typed):
    """Send a page's form as a browser without scripts would."""
    boxes = page.select("input[type=text], [type=hidden], [checked]")
    chosen = {option.parent["name"]: option["value"] for option in page.select("[selected]")}
    return {box["name"]: box["value"] for box in boxes} | chosen | typed


def test_an_example_says_so_and_looks_it(visitor):
    page = visitor.page("/money-factor")
    assert [box["id"] for box in page.select("[data-preset=example]")] == [
        "rate",
        "periods",
        "amount",
    ]
    assert "This is an example" in text(page.select_one(".answer"))
    assert not visitor.page("/money-factor?rate=8&periods=5&amount=1000").select(".examples")


def test_figures_that_were_not_typed_over_are_named_and_can_be_removed(visitor):
    query = submitted(visitor.page("/money-factor"), rate="25", periods="1")
    page = visitor.page("/money-factor", query_string=query)
    assert text(page.select_one(".examples")) == "Example figures still in use: Amount. Remove them"
    assert page.select_one(".examples a")["href"] == "/money-factor?rate=25&periods=1"
    assert visitor.page(page.find(id="result")["data-address"]).select(".examples b")
    assert page.find(id="link")["href"] == "/money-factor?rate=25&periods=1&amount=1000"


def test_an_example_of_another_mode_is_not_in_use(visitor):
    query = submitted(visitor.page("/lease-money-factor"), given="rate", rate="6")
    assert not visitor.page("/lease-money-factor", query_string=query).select(".examples")


def test_a_link_onward_says_which_figures_are_examples(visitor):
    onward = visitor.page("/lease-quote").select_one(".onward a")["href"]
    assert "Agreed price" in text(visitor.page(onward).select_one(".examples"))


@pytest.mark.parametrize(
    ("address", "chosen"),
    [
        ("/lease-money-factor?rate=5", "#given-rate[checked]"),
        ("/lease-money-factor?factor=0.002", "#given-factor[checked]"),
        ("/money-factor?kind=series&rate=5&periods=2", "#kind-series[selected]"),
        ("/time-value", "#find-payment[selected]"),
    ],
)
def test_clear_keeps_the_mode(visitor, address, chosen):
    cleared = visitor.page(visitor.page(address).find(id="clear")["href"])
    assert cleared.select(chosen)
    assert not cleared.select("[data-result]")


@pytest.mark.parametrize("slug", CALCULATORS)
def test_sending_the_example_back_leaves_it_an_example(visitor, slug):
    page = visitor.page(f"/{slug}", query_string=submitted(visitor.page(f"/{slug}")))
    assert page.find(id="result")["data-address"] == f"/{slug}"
