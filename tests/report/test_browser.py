"""Each kind of page in Chromium: on a phone, on a desk, in the dark and on paper."""

import html
import json
import re
import shutil
import subprocess

import pypdf
import pytest

import mlpkit
from tests.audio.streams import noise_frames
from tests.dolby_e.streams import made_wav, pair, wav
from tests.report.damage import damaged
from tests.support import DATA
from tests.systems import posix_only

pytestmark = posix_only
BROWSERS = "chromium", "chromium-browser", "google-chrome"
EXPECT = {"loudness": {"min": -24, "max": -22}, "streams": [{"programs": {"each": {"dialnorm": -23}}}]}
# It runs in a page that holds the real one in a frame of each width.
MEASURE = """<script>onload = () => { document.body.textContent = JSON.stringify([...frames].map(frame => {
  const page = frame.document, shown = [...page.querySelectorAll("td, h2, p, text, li")].filter(each =>
  each.getClientRects().length); const boxes = shown.map(each => [each, each.getBoundingClientRect()]), size =
  each => parseFloat(frame.getComputedStyle(each).fontSize); const labels = boxes.filter(([each]) =>
  each.getAttribute("text-anchor") == "middle"); return { outside: boxes.filter(([_, box]) => box.left < 0 ||
  box.right > frame.innerWidth).map(([each]) => each.textContent), smallest: Math.min(...shown.map(each =>
  size(each) * (each.getScreenCTM ? each.getScreenCTM().a : 1))), squeezed: boxes.filter(([each, box]) =>
  each.textContent.length > 30 && box.width < 150).map(([each]) => each.textContent), overlapping:
  labels.filter(([_, box], n) => n && box.top == labels[n - 1][1].top && box.left > labels[n - 1][1].left &&
  box.left < labels[n - 1][1].right).length, paper:
  frame.getComputedStyle(page.querySelector("section")).backgroundColor, }}))
  }</script>""".replace("[...frames]", "Array.from(frames)")


def browse(folder, page, *options):
    if not (browser := next(filter(shutil.which, BROWSERS), None)):
        pytest.skip("chromium is not installed")
    fixed = ["--headless", "--no-sandbox", "--disable-gpu", "--enable-logging=stderr", "--dump-dom"]
    fixed += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    command = [browser, *fixed, f"--user-data-dir={folder / 'profile'}", *options, page.as_uri()]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120)
    # The console is where a blocked request or a malformed drawing would show.
    assert done.returncode == 0 and "CONSOLE" not in done.stderr, done.stderr
    return done.stdout


def pages(folder):
    """By kind."""
    files = folder / "A delivery with a rather long name"
    files.mkdir()
    (files / "episode_01_final_version_for_transmission.wav").write_bytes(damaged(range(0, 200, 20), 200))
    (files / "episode_02.wav").write_bytes(wav(pair(noise_frames(100, config=0))))
    (files / "notes.txt").write_text("none")
    found = {kind: folder / f"{kind}.html" for kind in ("one", "many", "objects")}
    mlpkit.verify(files / "episode_02.wav", expect=EXPECT, html=found["one"])
    mlpkit.verify_many([files, DATA / "dts.ts", DATA / "truehd.thd"], html=found["many"])
    mlpkit.objects(DATA / "truehd.thd", html=found["objects"])
    return found


@pytest.mark.parametrize(("scheme", "is_dark"), [(1, False), (0, True)])
def test_the_layout_at_390_and_1280_px(tmp_path, scheme, is_dark):
    cases = [(page, width) for page in pages(tmp_path).values() for width in (390, 1280)]
    frames = (
        f'<iframe width={width} height=900 srcdoc="{html.escape(page.read_text("utf-8"))}"></iframe>'
        for page, width in cases
    )
    (outer := tmp_path / "outer.html").write_text(
        '<meta charset="utf-8">' + "".join(frames) + MEASURE, "utf-8"
    )
    shown = browse(tmp_path, outer, f"--blink-settings=preferredColorScheme={scheme}")
    results = json.loads(html.unescape(re.search(r"(?s)<body>(.*)</body>", shown)[1]))
    for (page, width), each in zip(cases, results, strict=True):
        assert not (each["outside"] or each["squeezed"] or each["overlapping"]), (page.name, width, each)
        assert each["smallest"] >= 11 and (each["paper"] != "rgb(255, 255, 255)") == is_dark


def test_printing_drops_no_finding(tmp_path):
    mlpkit.verify(damaged(range(0, 200, 20), 200), html=(page := tmp_path / "page.html"))
    browse(tmp_path, page, f"--print-to-pdf={tmp_path / 'page.pdf'}")
    printed = "".join(each.extract_text() for each in pypdf.PdfReader(tmp_path / "page.pdf").pages)
    assert all(f"01:00:{frame // 25:02}:{frame % 25:02}" in printed for frame in range(0, 200, 20))


def test_damage_comes_before_any_number_of_wrong_values(tmp_path):
    for number in range(22):
        (tmp_path / f"{number:02}.wav").write_bytes(made_wav(2))
    (tmp_path / "worst.wav").write_bytes(damaged([1], 3))
    mlpkit.verify_many(
        [tmp_path], expect={"streams": EXPECT["streams"]}, html=(page := tmp_path / "page.html")
    )
    text = page.read_text("utf-8")
    assert re.findall(r'<section class="file" id="file-(\d+)"', text)[0] == "23"
    assert all(f'href="#{kind}-{number}"' in text for kind in ("file", "row") for number in range(1, 24))
    assert (
        re.search(r'(?s)id="row-23".*?<li>dolby_e.audio-crc at', text)
        and text.count("<li>expect.value at") == 22
    )


def test_a_page_of_one_kind_does_not_replace_one_of_the_other(tmp_path):
    source, page = DATA / "truehd.thd", tmp_path / "page.html"
    mlpkit.verify(source, html=page)
    with pytest.raises(mlpkit.WriteError, match="--force"):
        mlpkit.objects(source, html=page)
    mlpkit.objects(source, html=page, force=True)
    mlpkit.objects(source, html=page)
    assert str(DATA) not in page.read_text("utf-8")
