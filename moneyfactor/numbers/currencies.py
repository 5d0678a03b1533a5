"""Recognise a currency beside an amount. Which one it is does not matter."""

import unicodedata

SIGN = "¤"

_COUNTRIES = "us|ca?|au?|nz|hk|sg?|r|nt|mx|mex|cn|jp|ar|cl|col|rd"
_CODES = (
    "aed|ars|aud|bdt|brl|cad|chf|clp|cny|cop|czk|dkk|egp|eur|gbp|hkd|huf|idr|ils|inr|jpy|kes|krw"
    "|lkr|mxn|myr|ngn|nok|nzd|php|pkr|pln|rmb|ron|rub|sar|sek|sgd|thb|try|twd|uah|usd|vnd|zar"
)
_WORDS = (
    "(?:us )?dollars?|bucks|euros?|pounds?|rupees?|pesos?|francs?|yen|yuan|rand|reais"
    "|zł|zl|kč|kr|ft|lei|lv|tl|fr|sfr|rs|rp|rm|r|ksh|руб|грн|лв|円|元|원"
)
CURRENCY = rf"(?:(?:(?:{_COUNTRIES}|{_CODES}) ?)?{SIGN}|{_CODES}|{_WORDS})"
"""A pattern, for words that have been through `with_one_sign`."""


def with_one_sign(words: str) -> str:
    """Write every currency sign as ¤. The cent sign stays, because it changes the amount."""
    return "".join(
        "¢" if sign in "¢￠" else SIGN if unicodedata.category(sign) == "Sc" else sign
        for sign in words
    )
