"""Steppers show the package's frames, with no Python."""

import pytest
from playwright.sync_api import expect

from permfam import DecimalCode, Family, Primitive, Registry
from permfam.drawing import frames
from site_scripts.build.server import BuildFailed
from tests.browser.playground import expect_picture
from tests.support import LARGE, SMALL

SUBJECTS = {
    "direct": LARGE,
    "reverse": Registry.from_permutation(SMALL),
    "primitive": Primitive([4, 2, 3, 5, 7, 6, 1]),
    "decoding": DecimalCode.from_permutation(SMALL),
    "shelf": Family([6, 8, 9, 3, 2]),
}
FENCE = """
```python stepper id="{name}" caption="The *{name}* stepper."
from permfam import *
from permfam.drawing import frames
frames({subject!r})
```
"""
DIRECT = frames(LARGE)
SLIDE = next(i for i, frame in enumerate(DIRECT) if " slides left " in frame.sentence)


@pytest.fixture(scope="module")
def trial(make_site):
    fences = [FENCE.format(name=name, subject=x) for name, x in SUBJECTS.items()]
    return make_site(
        {"trial.md": "# Trial\n" + "".join(fences), "door.md": "[In](trial.md)"}
    )


def stepper(page, name="direct"):
    return page.locator(f"[data-stepper={name}]")


def press(root, name):
    root.get_by_role("button", name=name).click()


def expect_frame(root, frame):
    expect(root.locator(".stepper-sentence:visible")).to_have_text(frame.sentence)
    picture = root.locator(".stepper-stage > svg")
    expect(picture).to_have_attribute("aria-label", frame.figure.description)


@pytest.mark.parametrize("name", SUBJECTS)
def test_forward_shows_every_frame_without_python_or_a_shift(watch, trial, name):
    page = watch.new_page(viewport={"width": 360, "height": 800})
    trial.requests.clear()
    page.goto(f"{trial.url}trial/")
    root, heights = stepper(page, name), set()
    root.get_by_role("button", name="Back").wait_for()
    expect(root.get_by_role("slider")).to_be_enabled()
    root.get_by_role("button", name="Forward").focus()
    for frame in frames(SUBJECTS[name]):
        expect_frame(root, frame)
        heights.add(round(root.bounding_box()["height"]))
        page.keyboard.press("Enter")
    assert len(heights) == 1
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert not [path for path in trial.requests if "pyodide" in path]


@pytest.mark.parametrize("name", SUBJECTS)
def test_a_picture_comes_to_rest_as_its_frame_however_it_is_reached(page, trial, name):
    page.goto(f"{trial.url}trial/")
    root, all_frames = stepper(page, name), frames(SUBJECTS[name])
    slider = root.get_by_role("slider")
    expect(slider).to_be_enabled()
    for keys, index in ("End", -1), ("ArrowLeft ArrowLeft", -3), ("Home ArrowRight", 1):
        for key in keys.split():
            slider.press(key)
        picture = root.locator(".stepper-stage > svg")
        expect_picture(picture, all_frames[index].figure.svg())


def test_the_first_frame_needs_no_javascript(watch, trial):
    page = watch.new_page(java_script_enabled=False)
    page.goto(f"{trial.url}trial/")
    expect_frame(stepper(page), DIRECT[0])
    expect(page.locator("figcaption em").first).to_have_text("direct")


def test_the_slider_and_the_buttons_speak(page, trial):
    page.goto(f"{trial.url}trial/")
    root = stepper(page)
    slider = root.get_by_role("slider", name="Step")
    expect(slider).to_be_enabled()
    slider.press("End")
    expect_frame(root, DIRECT[-1])
    last = len(DIRECT)
    spoken = f"{last} of {last}. {DIRECT[-1].sentence}"
    expect(slider).to_have_attribute("aria-valuetext", spoken)
    press(root, "Back")
    expect(root.locator("[aria-live]")).to_have_text(DIRECT[-2].sentence)


def test_play_runs_to_the_end_and_can_be_paused(page, trial):
    page.clock.install()
    page.goto(f"{trial.url}trial/")
    root, shelf = stepper(page, "shelf"), frames(SUBJECTS["shelf"])
    expect(root.get_by_role("slider")).to_be_enabled()
    page.clock.pause_at(page.evaluate("Date.now() / 1000") + 60)
    press(root, "Play")
    press(root, "Pause")
    page.clock.run_for(5000)
    expect_frame(root, shelf[1])
    press(root, "Play")
    page.clock.run_for(15000)
    expect_frame(root, shelf[-1])
    expect(root.get_by_role("button", name="Play")).to_be_visible()


def test_a_step_can_be_linked_to(page, watch, trial):
    page.goto(f"{trial.url}door/")
    page.get_by_role("link", name="In", exact=True).click()
    press(stepper(page, "shelf"), "Forward")
    assert page.url.endswith("trial/#stepper=shelf&step=2")
    other = watch.new_page()
    other.goto(page.url)
    expect_frame(stepper(other, "shelf"), frames(SUBJECTS["shelf"])[1])
    expect(stepper(other, "shelf")).to_be_in_viewport()
    expect_frame(stepper(other), DIRECT[0])


@pytest.mark.parametrize("finger", [False, True])
def test_pointing_at_a_gap_of_the_shelf_chooses_it(watch, trial, finger):
    page = watch.new_page(has_touch=finger, reduced_motion="reduce")
    page.goto(f"{trial.url}trial/")
    root = stepper(page, "shelf")
    expect(root.get_by_role("slider")).to_be_enabled()
    for index, frame in reversed(list(enumerate(frames(SUBJECTS["shelf"])))):
        gap = root.locator(f'.stepper-stage [data-frame="{index}"]')
        gap.tap() if finger else gap.hover()
        expect_frame(root, frame)


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_a_family_visibly_slides_unless_motion_is_reduced(watch, trial, motion):
    page = watch.new_page(reduced_motion=motion)
    page.clock.install()
    page.goto(f"{trial.url}trial/#stepper=direct&step={SLIDE}")
    root = stepper(page)
    expect_frame(root, DIRECT[SLIDE - 1])
    page.clock.pause_at(page.evaluate("Date.now() / 1000") + 60)
    press(root, "Forward")
    columns, seen = root.locator(".stepper-stage .pf-family"), set()
    for _ in range(5):
        seen.add(tuple(columns.evaluate_all("all => all.map(c => c.x.baseVal.value)")))
        page.clock.run_for(150)
    assert len(seen) == (1 if motion == "reduce" else 5)
    ends = columns.evaluate_all("all => all.map(c => c.getAttribute('x'))")
    assert all(f'<rect x="{x}"' in DIRECT[SLIDE].figure.svg() for x in ends)


def test_a_stepper_that_gives_no_frames_fails_the_build(make_site):
    with pytest.raises(BuildFailed, match=r"(?s)trial.md, line 1.*a list of frames"):
        make_site({"trial.md": "```python stepper\n[1, 2]\n```"})
