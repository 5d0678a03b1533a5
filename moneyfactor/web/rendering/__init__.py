"""What turns a calculation into HTML, SVG, JSON or CSV."""
