"""The blueprints: what is served at each address."""
