# Tests the project, and publishes the site on GitHub Pages. docs/hosting.md has the one setting it needs.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  test:
    runs-on: ubuntu-latest
    container: golang:1.26-bookworm # .ci/tools installs the browsers from Debian
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-go@v7
        with:
          go-version: "1.26"
      - id: pages
        uses: actions/configure-pages@v6
      - run: .ci/fetch-previous "$URL" site
        env:
          URL: ${{ steps.pages.outputs.base_url }}
      - run: make site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
          include-hidden-files: true # the list of files, for the next run
      - id: deploy
        uses: actions/deploy-pages@v5
