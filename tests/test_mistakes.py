"""Figures that have no answer, and figures that were probably meant another way."""

import pytest

from .test_pages import CONTRACT, LEASE


@pytest.mark.parametrize(
    ("address", "field", "cause"),
    [
        ("/money-factor?kind=future&rate=500&periods=1200&amount=1", "amount", "quadrillion"),
        ("/money-factor?rate=6%25+APR&periods=60+months", "periods", "in months"),
        ("/money-factor?rate=5&periods=5&kind=other", "kind", "single, series"),
        ("/money-factor-conversion?kind=simple&rate=-50&periods=2", "rate", "whole amount"),
        ("/money-factor-to-interest-rate?factor=2&years=1e-20", "years", "too large"),
        (f"{CONTRACT}&payment=300", "payment", "388.89"),
        ("/lease-money-factor?rate=3&residual=57", "residual", "percentage"),
        (f"{LEASE}&rebates=100&down=36000", "down", "more than the price"),
        (f"{LEASE}&down=30000", "residual", "negative"),
        (f"{LEASE}&plan=one-pay&deposits=2", "deposits", "one-pay"),
        (LEASE.replace("21000", "57%25"), "msrp", "MSRP"),
        (LEASE.replace("36", "1") + "&plan=zero-drive-off", "months", "too short"),
        (
            "/lease-payment?payment=1&residual=0&months=9&factor=0&fees_capitalized=99",
            "payment",
            "fees",
        ),
        ("/factor-table?rate_step=500", "rate_step", "1,000%"),
        ("/factor-table?period_step=9999", "period_step", "100,000"),
        ("/factor-table?columns=21", "columns", "1 to 20"),
    ],
)
def test_figures_with_no_answer_are_refused_at_a_field(visitor, address, field, cause):
    assert cause in visitor.page(address, 400).find(id=f"{field}-error").text
    assert cause in visitor.json(address, 400)["errors"][field][0]


@pytest.mark.parametrize(
    ("address", "field", "result", "value"),
    [
        ("/money-factor?rate=0.05&periods=1&kind=future", "rate", "factor", "1.05"),
        ("/money-factor-to-interest-rate?factor=1.25", "factor", "rate", "3"),
        ("/money-factor-to-interest-rate?factor=0.00125&kind=discount", "factor", "rate", "3"),
        ("/interest-from-money-factor?factor=0.00125&years=3", "factor", "rate", "3"),
        ("/money-factor-conversion?factor=0.00125&periods=3", "factor", "rate", "3"),
        ("/lease-money-factor?rate=0.0025", "rate", "rate", "0.25"),
        ("/lease-money-factor?factor=5.9", "factor", "rate", "5.9"),
        (f"{CONTRACT}&rent_charge=140", "rent_charge", "factor", "0.0025"),
        (f"{LEASE}&deposits=5&deposit_cut=0.0001", "deposit_cut", "factor", "0.0025"),
    ],
)
def test_a_likely_mistake_gets_a_link_that_mends_it(visitor, address, field, result, value):
    (notice,) = visitor.json(address)["notices"]
    assert notice["field"] == field
    assert visitor.page(address).select_one(".notice a")["href"] == notice["link"]
    assert visitor.results(notice["link"])[result] == value


@pytest.mark.parametrize(
    ("address", "result", "value"),
    [
        # 0.64 is 1/1.25², and 1/(1 + 2 × 28.125%).
        ("/interest-from-money-factor?factor=0.64&years=2", "rate", "25"),
        ("/money-factor-conversion?factor=0.64&periods=24&unit=month", "rate", "25"),
        ("/money-factor-conversion?factor=0.64&periods=2&kind=simple", "rate", "28.125"),
        ("/money-factor-to-interest-rate?factor=0.64&years=2&compounding=1", "rate", "-20"),
        ("/money-factor?kind=future&rate=12&periods=2+months", "factor", "1.0201"),
        ("/money-factor?kind=future&rate=12%25+a+year&periods=2+months", "factor", "1.0201"),
        (f"{CONTRACT}&rate=0.0025", "base_payment", "528.89"),
        (f"{LEASE}&deposits=2&deposit_cut=7", "factor", "0.00236"),
    ],
)
def test_another_reading_keeps_the_other_figures(visitor, address, result, value):
    notices = visitor.client.get(address.replace("?", ".json?")).json["notices"]
    links = [link["link"] for notice in notices for link in notice["links"]]
    assert value in [visitor.results(link).get(result) for link in links]


@pytest.mark.parametrize(
    "query", ["residual=0.57", "cap_cost=35.280-", "buy_rate=.66066066366066066"]
)
def test_a_reading_that_would_be_refused_is_not_offered(visitor, query):
    for link in visitor.page(f"/lease-money-factor?rate=3&{query}", 400).select(".error a"):
        visitor.get(link["href"])


def test_a_series_of_one_payment_asks_how_many_there_are(visitor):
    (notice,) = visitor.json("/money-factor-to-interest-rate?factor=7.36&kind=series")["notices"]
    assert notice["field"] == "years"
