"""`python -m moneyfactor` is the `moneyfactor` command, without installing it."""

from .cli import main

if __name__ == "__main__":
    main()
