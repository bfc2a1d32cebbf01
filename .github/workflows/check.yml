name: check

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.10", "3.14"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          # The last is the one under test. The EBU's renderer needs the first.
          python-version: |
            3.12
            ${{ matrix.python }}
      - name: Install the tools that the tests compare against (Linux)
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y ffmpeg mediainfo mkvtoolnix
      - name: Install the tools that the tests compare against (macOS)
        if: runner.os == 'macOS'
        run: brew install ffmpeg media-info mkvtoolnix
      - name: Install the tools that the tests compare against (Windows)
        if: runner.os == 'Windows'
        run: choco install --no-progress ffmpeg mediainfo-cli mkvtoolnix
      - name: Run the README's commands
        run: |
          # While CI is set a skipped test fails, and some tests need Linux.
          [ "$RUNNER_OS" = Linux ] || unset CI
          python tools/demo
          python tools/check

  wheels:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: python -m pip install "cibuildwheel>=3,<4"
      - run: python -m cibuildwheel --output-dir wheelhouse
        env:
          # The wheel for 3.11 is an abi3 wheel, which cibuildwheel reuses and tests on 3.13.
          CIBW_BUILD: cp310-* cp311-* cp313-*
          CIBW_SKIP: "*-musllinux_*"
          CIBW_ARCHS: auto64
          CIBW_ARCHS_MACOS: universal2
          CIBW_ENVIRONMENT: MLPKIT_ABI3=1
          CIBW_TEST_COMMAND: >-
            python -c "import mlpkit.core.kernels._native" &&
            mlpkit verify {project}/tests/data/truehd.thd {project}/tests/data/dolby_e.wav {project}/tests/data/dts.ts
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.os }}
          path: wheelhouse/*.whl
