"""Uses a running app as its page does."""

import http.cookiejar
import json
import re
import time
import urllib.parse
import urllib.request


class App:
    def __init__(self, printed_lines):
        address = next(found for line in printed_lines if (found := re.search(r"(http://127\.0\.0\.1:\d+)/\?token=\w+", line)))
        self.origin = address[1]
        self.browser = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar()))
        with self.browser.open(address[0]) as page:
            self.page = page.read().decode()

    def get(self, path, **query) -> str:
        with self.browser.open(f"{self.origin}/api/{path}?{urllib.parse.urlencode(query)}") as answer:
            return answer.read().decode()

    def post(self, path, **body) -> str:
        request = urllib.request.Request(
            f"{self.origin}/api/{path}", json.dumps(body).encode(), {"Content-Type": "application/json"})
        with self.browser.open(request) as answer:
            return answer.read().decode()

    def run_sample_study(self) -> tuple[str, dict]:
        """Returns the study's name, and its status at the end."""
        study = json.loads(self.post("make/sample"))["study"]
        self.post("make/run", study=study)
        while (status := json.loads(self.get("studies/run", study=study)))["state"] == "running":
            time.sleep(0.5)
        return study, status
