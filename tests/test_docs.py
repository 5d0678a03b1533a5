"""Nothing public goes undocumented."""

import dataclasses
import json
import re

import pytest

from moneyfactor.calculators import CALCULATORS
from moneyfactor.calculators.calculation import calculate
from moneyfactor.calculators.form import DISPLAY_FIELDS
from moneyfactor.cli import build_parser
from moneyfactor.web.guides import GUIDES
from moneyfactor.web.look import THEMES, Look
from moneyfactor.web.settings import Settings

from .servers import CHECKOUT


def doc(name):
    return (CHECKOUT / "docs" / f"{name}.md").read_text("utf-8")


def missing(names, text):
    return sorted(name for name in names if name and f"`{name}`" not in text)


@pytest.mark.parametrize("slug", CALCULATORS)
def test_fields_choices_and_results(slug):
    section = doc("interface").split(f"## `/{slug}`")[1].split("\n## ")[0]
    example = calculate(CALCULATORS[slug], {})
    results = [field.name for field in dataclasses.fields(example.result)]
    assert missing(set(results) - {"by_rate"}, section) == []
    for name, field in example.form.entries.items():
        where = doc("interface") if name in DISPLAY_FIELDS else section
        assert missing([name, *getattr(field, "options", ())], where) == []


def test_routes(visitor):
    rules = {rule.rule for rule in visitor.app.url_map.iter_rules() if not rule.arguments}
    general = {re.sub("|".join(sorted(CALCULATORS, key=len)[::-1]), "SLUG", rule) for rule in rules}
    assert missing(general | {f"/guides/{slug}" for slug in GUIDES}, doc("interface")) == []


def test_settings_flags_and_looks():
    settings = [f"MONEYFACTOR_{field.name.upper()}" for field in dataclasses.fields(Settings)]
    flags = re.findall(r"--[a-z-]+", build_parser().format_usage())
    assert missing([*settings, *flags, "PORT"], doc("deployment")) == []
    assert missing([*Look._fields, *THEMES], doc("embedding")) == []


def test_the_json_example_is_true(visitor):
    address, example = re.search(
        r"`(\S+)` gives:\s+```json(.*?)```", doc("interface"), re.S
    ).groups()
    assert visitor.get(address).json == json.loads(example)
