"""Where the templates and static files are."""

from pathlib import Path


def bundled(name: str) -> Path:
    """Find a folder that the wheel has inside the package and a checkout has beside it."""
    package = Path(__file__).parent.parent
    return package / name if (package / name).is_dir() else package.parent / name
