"""Typed text to Decimal, and Decimal to text."""
