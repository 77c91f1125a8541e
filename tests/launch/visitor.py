"""A visitor to a test's own server, who keeps cookies as a browser does."""

import re
from urllib.parse import urlsplit

import nbformat
import requests
from nbformat.v4 import new_code_cell, new_notebook

from epicourse._launch import course

CROSS_SITE = {"Sec-Fetch-Site": "cross-site"}


class Visitor(requests.Session):
    """Addresses are paths on the server, and carry no token."""

    def __init__(self, server):
        super().__init__()
        self.trust_env = False
        self.host = urlsplit(server.address).netloc
        self.cookies["_xsrf"] = self.headers["X-XSRFToken"] = "1234"

    def request(self, method, path, **options):
        return super().request(method, f"http://{self.host}{path}", **options)


def secret(server):
    return urlsplit(server.address).query


def kernel_of(page):
    return re.search(r'"kernelId": "([\w-]+)"', page.text)[1]


def lessons(server):
    return server.log.parent / course.DEFAULT_FOLDER / "lessons"


def write_notebook(path, *sources, exercise="print('The', 'exercise')"):
    tagged = new_code_cell(exercise, metadata={"tags": ["exercise"]})
    nbformat.write(new_notebook(cells=[*map(new_code_cell, sources), tagged]), path)
