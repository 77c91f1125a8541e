# Tests every change, and publishes the reading site from main.
# Once, in the repository's settings, set Pages to deploy from GitHub Actions.
name: course

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "0 6 1 * *"  # unpinned libraries and the browser move on

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0  # the tests of migration run the first release
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: bash .ci/run
      - run: python run.py site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  hub:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python run.py hub

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
