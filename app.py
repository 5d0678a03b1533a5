"""The site as a WSGI application, for `flask run` or any other server."""

from moneyfactor.web import create_app

app = create_app()
