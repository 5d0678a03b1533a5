"""The full page in a browser, with and without JavaScript."""

import re

import pytest
from playwright.sync_api import expect

both_ways = pytest.mark.parametrize("script", [True, False], ids=["script", "no script"])


def figure(page, name):
    return page.locator(f"[data-result={name}]").first


def calculate(page):
    page.get_by_role("button", name="Calculate").click()


def test_the_result_address_and_link_follow_the_typing(site, open_page):
    page = open_page(f"{site}/money-factor", permissions=["clipboard-read", "clipboard-write"])
    history = page.evaluate("history.length")
    page.fill("#rate", "25")
    page.fill("#periods", "1")
    expect(figure(page, "value")).to_have_text("$800.00")
    expect(page.locator("#periods")).to_be_focused()
    expect(page.get_by_role("status")).to_contain_text("is worth $800.00 today")
    assert page.url == f"{site}/money-factor?rate=25&periods=1&amount=1000"
    assert page.evaluate("history.length") == history
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_role("status")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == page.url


def test_half_typed_input_is_not_scolded_until_it_is_left(site, open_page):
    page = open_page(f"{site}/money-factor")
    page.fill("#rate", "-")
    expect(page.locator(".holding")).to_be_visible()
    expect(figure(page, "factor")).to_be_hidden()
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    page.keyboard.press("Tab")
    expect(page.locator("#rate-error")).to_contain_text("not a number")
    page.fill("#rate", "0")
    expect(figure(page, "value")).to_have_text("$1,000.00")
    expect(page.locator("#rate-error")).to_be_empty()


def test_a_late_reply_does_not_replace_a_newer_one(site, open_page):
    page = open_page(f"{site}/money-factor")
    # Let the slow request run on, as if its reply had been on its way already.
    page.evaluate("AbortController.prototype.abort = () => {}")
    slow = []
    page.route(re.compile("rate=50&"), lambda route: slow.append(route))
    with page.expect_request(re.compile("rate=50&")):
        page.fill("#rate", "50")
    page.fill("#rate", "0")
    expect(figure(page, "value")).to_have_text("$1,000.00")
    with page.expect_request_finished():
        slow[0].continue_()
    page.wait_for_timeout(200)
    assert figure(page, "value").inner_text() == "$1,000.00"


@pytest.mark.parametrize(
    "fail",
    [lambda route: route.abort(), lambda route: route.fulfill(status=502, body="Bad gateway")],
    ids=["offline", "bad gateway"],
)
def test_a_failed_request_hides_the_old_answer(site, open_page, fail):
    page = open_page(f"{site}/money-factor")
    page.route(re.compile("rate="), fail)
    page.fill("#rate", "0")
    expect(page.locator(".holding")).to_contain_text("could not be fetched")
    expect(figure(page, "value")).to_be_hidden()
    page.unroute_all()
    calculate(page)
    expect(figure(page, "value")).to_have_text("$1,000.00")
    expect(figure(page, "value")).to_be_visible()


@both_ways
def test_the_sample_lease_on_a_phone(site, open_page, script):
    page = open_page(
        f"{site}/lease-money-factor?given=factor", 320, 568, java_script_enabled=script
    )
    page.locator("label[for=given-payment]").click()
    expect(page.locator("#factor")).to_be_hidden()
    typed = {"payment": "$244.69", "cap_cost": "18,800", "residual": "12,350", "months": "4 years"}
    for name, text in typed.items():
        page.fill(f"#{name}", text)
    calculate(page)
    expect(figure(page, "factor")).to_have_text("0.003541")
    expect(figure(page, "factor")).to_be_in_viewport(ratio=1)


@both_ways
def test_an_error_comes_into_view_and_leads_to_its_field(site, open_page, script):
    page = open_page(f"{site}/lease-payment", 320, 568, java_script_enabled=script)
    page.locator("summary", has_text="Fees").click()
    page.fill("#fees_upfront", "1.500")
    calculate(page)
    expect(page.locator(".problems a")).to_be_in_viewport()
    page.locator(".problems a").click()
    expect(page.locator("#fees_upfront")).to_be_focused()
    page.get_by_role("link", name="Use 1,500").click()
    expect(page.locator("#fees_upfront")).to_have_value("1500")
    expect(page.locator("#price")).to_have_value("35000")


@both_ways
def test_a_select_shows_the_fields_of_its_mode(site, open_page, script):
    page = open_page(f"{site}/money-factor", java_script_enabled=script)
    expect(page.locator("#growth")).to_be_hidden()
    page.select_option("#kind", "series")
    expect(page.locator("#growth")).to_be_visible()


def test_it_works_by_keyboard_alone(site, open_page):
    page = open_page(f"{site}/interest-from-money-factor")
    page.focus("#given-rate")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Tab")
    page.keyboard.type("1.331\n")
    expect(figure(page, "interest")).to_have_text("$33.10")


def test_the_home_page_answers_as_you_type(site, open_page):
    page = open_page(site)
    page.fill("#factor", ".00125")
    expect(figure(page, "rate")).to_have_text("3%")
    assert page.url == f"{site}/?factor=0.00125"


def test_the_builders_preview_and_snippet_follow_the_form(site, open_page):
    page = open_page(f"{site}/embed?calculator=money-factor")
    page.fill("#rate", "0")
    page.select_option("#theme", "dark")
    expect(page.locator("#code")).to_contain_text("rate=0&amp;periods=5&amp;amount=1000&amp;theme")
    expect(figure(page.frame_locator("iframe"), "value")).to_have_text("$1,000.00")


def test_the_widest_table_prints_whole_and_alone(site, open_page):
    page = open_page(f"{site}/factor-table?columns=20", width=950)  # landscape, inside margins
    page.emulate_media(media="print")
    expect(page.locator("#calculator")).to_be_hidden()
    expect(page.locator("#faq")).to_be_hidden()
    expect(page.locator("#result tbody td").nth(19)).to_be_in_viewport(ratio=1)
