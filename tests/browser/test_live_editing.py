"""The editor, saved edits and shared links, and how examples look to everyone."""

import pytest
from playwright.sync_api import expect

from site_scripts.build.cache import ROOT
from tests.browser.live import Example, follow, trial_site, visit

# Version 1 of both formats. Readers hold such links and edits, so these never change.
CODE = 'print("φ ≥ 1?>>")'
LINK = "#code=v1.4add1594.cHJpbnQoIs-GIOKJpSAxPz4-Iik"
KEY = "permfam:edit:v1:/some/where/trial/#4add1594"

AXE = ROOT / "site_scripts/browser/node_modules/axe-core/axe.min.js"
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]


@pytest.fixture
def url(make_site):
    return trial_site(make_site).url + "trial/"


@pytest.fixture
def example(page, url):
    return visit(page, url)


def test_edits_survive_a_reload_and_a_change_of_page_until_reset(page, example):
    example.write("1 + 2")
    page.reload(wait_until="networkidle")
    expect(example.editor).to_have_text("1 + 2")
    expect(Example(page, 2).root.locator("code")).to_have_text("6 * 7")
    follow(page, "Other page", "Other")
    expect(example.root).not_to_contain_text("1 + 2")
    follow(page, "Trial page", "Trial")
    assert example.run() == "3"
    example.press("Reset")
    example.reaches("idle")
    expect(example.editor).to_have_text("6 * 7")
    expect(example.output).to_have_text("42")
    page.reload()
    expect(example.root.locator("code")).to_have_text("6 * 7")


def test_undo_brings_back_what_reset_took(page, example):
    example.write("1 + 2")
    example.press("Reset")
    example.editor.press("ControlOrMeta+z")
    expect(example.editor).to_have_text("1 + 2")


def test_version_1_of_a_saved_edit_is_written_and_read(page, example):
    example.write(CODE)
    assert page.evaluate("key => localStorage.getItem(key)", KEY) == CODE
    page.evaluate("key => localStorage.setItem(key, 'older')", KEY)
    page.reload()
    expect(example.editor).to_have_text("older")


BLOCKED = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("denied", "SecurityError") } })"""
FULL = """Storage.prototype.setItem = () => {
    throw new DOMException("full", "QuotaExceededError") }"""


@pytest.mark.parametrize("fault", [BLOCKED, FULL], ids=["blocked", "full"])
def test_storage_that_is_blocked_or_full_is_harmless(page, url, fault):
    page.add_init_script(fault)
    example = visit(page, url)
    example.write("1 + 2")
    expect(example.root).to_contain_text("not saving")
    follow(page, "Other page", "Other")
    page.go_back()
    expect(example.editor).to_have_text("1 + 2")
    assert example.run() == "3"
    example.press("Reset")
    expect(example.editor).to_have_text("6 * 7")


def test_share_puts_a_version_1_link_in_the_address_and_on_the_clipboard(watch, url):
    page = watch.new_page(permissions=["clipboard-read", "clipboard-write"])
    example = visit(page, url)
    example.write(CODE)
    example.press("Share")
    expect(example.root).to_contain_text("Link copied")
    assert page.url == page.evaluate("navigator.clipboard.readText()") == url + LINK
    example.write("newer")
    page.reload()
    expect(example.editor).to_have_text("newer")


def test_share_works_without_a_clipboard_and_tells_twins_apart(watch, page, url):
    page.add_init_script("delete Navigator.prototype.clipboard")
    visit(page, url)
    twin = Example(page, 2)
    twin.write("if 1:\n    2")
    twin.press("Share")
    expect(twin.root).to_contain_text("address bar")
    other = watch.new_page()
    other.goto(page.url)
    lines = Example(other, 2).editor.locator(".cm-line")
    expect(lines).to_have_text(["if 1:", "    2"])
    expect(lines.first).to_be_in_viewport()


def test_a_version_1_link_shows_its_code_and_waits_for_run(page, url):
    example = visit(page, url + LINK)
    expect(example.editor).to_have_text(CODE)
    example.reaches("idle")
    expect(example.output).to_have_text("42")
    assert not [w for w in page.workers if "/runtime/" in w.url]
    follow(page, "Other page", "Other")
    page.go_back()
    expect(example.editor).to_have_text(CODE)
    assert example.run() == "φ ≥ 1?>>\n"


def test_a_link_pasted_into_an_open_page_spares_the_readers_edit(page, url, example):
    example.write("mine")
    page.goto(url + LINK)
    expect(example.editor).to_have_text(CODE)
    visit(page, url)
    expect(example.editor).to_have_text("mine")


def test_a_link_to_an_example_that_is_gone_opens_in_the_first(page, url):
    expect(visit(page, url + "#code=v1.00000000.MQ").editor).to_have_text("1")


@pytest.mark.parametrize("rest", ["", "v9.a.MQ", "v1.a.M", "v1.a._w", "v1.a.M!Q"])
def test_a_damaged_link_gets_a_message(page, url, rest):
    page.goto(f"{url}#code={rest}")
    expect(Example(page).root).to_contain_text("link is damaged")
    expect(Example(page).root.locator("code")).to_have_text("6 * 7")


@pytest.mark.parametrize(
    ("before", "typed", "name"),
    [
        ("from permfam import ", "Regi", "Registry"),
        ("import permfam\npermfam.", "direct_s", "direct_steps"),
        ("p = Permutation([1])\np.", "eul", "eulerian_lift"),
        ("Registry.parse(text).", "to_p", "to_permutation"),
        ("counting.", "derang", "derangements"),
    ],
)
def test_the_editor_completes_permfam_names(page, example, before, typed, name):
    example.write(before)
    page.keyboard.type(typed)
    option = page.get_by_role("option").first
    expect(option).to_contain_text(name)
    option.click()
    expect(example.editor).to_have_text(before.replace("\n", "") + name)


def test_an_imported_name_is_offered_once(page, example):
    example.write("from permfam import Registry\n")
    page.keyboard.type("Regis")
    expect(page.get_by_role("option")).to_have_text(["Registry"])


def test_a_finished_name_gets_no_list(page, example):
    example.write("registry = 1\n")
    page.keyboard.type("registr")
    expect(page.get_by_role("listbox")).to_be_visible()
    page.keyboard.type("y")
    expect(page.get_by_role("listbox")).to_be_hidden()
    page.keyboard.press("Enter")
    expect(example.editor.locator(".cm-line")).to_have_count(3)


@pytest.mark.parametrize("keys", [["Control+Enter"], ["Tab", "Enter"]])
def test_no_list_covers_the_result_of_a_run(page, example, keys):
    example.write("")
    page.keyboard.type("Regis")
    for key in keys:
        page.keyboard.press(key)
    expect(example.output).to_contain_text("NameError")
    expect(page.get_by_role("listbox")).to_be_hidden()


def test_the_keyboard_runs_the_code_and_leaves_the_editor(page, example):
    for keys, code in [("Control+Enter", "1"), ("Meta+Enter", "2")]:
        example.write(code)
        page.keyboard.press(keys)
        expect(example.output).to_have_text(code)
        expect(example.editor.locator(".cm-line")).to_have_count(1)
    page.keyboard.press("Tab")
    expect(example.button("Run")).to_be_focused()


def test_the_themes_keys_do_not_fire_in_the_editor(page, url, example):
    example.write("#")
    page.keyboard.type("sf/np,.")
    expect(example.editor).to_have_text("#sf/np,.")
    expect(example.editor).to_be_focused()
    assert page.url == url


def test_a_click_on_the_code_opens_the_editor_there_and_moves_nothing(page, example):
    example = Example(page, 1)
    top = example.output.bounding_box()["y"]
    example.root.locator("code .mi").first.click(position={"x": 1, "y": 5})
    expect(example.editor).to_be_focused()
    page.keyboard.type("8, ")
    expect(example.editor).to_contain_text("[8, 6, 7")
    assert example.output.bounding_box()["y"] == pytest.approx(top, abs=1)


@pytest.mark.parametrize(("scheme", "width"), [("light", 360), ("dark", 1280)])
def test_axe_finds_no_fault_with_editors_and_errors_open(watch, url, scheme, width):
    page = watch.new_page(color_scheme=scheme, viewport={"width": width, "height": 800})
    visit(page, url).run(
        "import sys; print('x' * 99999, file=sys.stderr); 1 / 0", "error"
    )
    Example(page, 3).run("def double(n): return 2 * n  # twice, as 'double' says")
    Example(page, 1).press("Edit")
    Example(page, 2).write("import permfam\npermfam.")
    page.keyboard.type("d")
    expect(page.get_by_role("option").first).to_be_visible()
    page.evaluate(AXE.read_text(encoding="utf-8"))
    report = page.evaluate("tags => axe.run('article', {runOnly: tags})", WCAG)
    faults = [(v["id"], n["html"]) for v in report["violations"] for n in v["nodes"]]
    assert faults == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_keyboard_scrolls_a_wide_figure_in_its_box(watch, url):
    page = watch.new_page(viewport={"width": 360, "height": 800})
    page.goto(url)
    page.get_by_role("link", name="Open in the playground").focus()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("ArrowRight")
    page.wait_for_function("document.activeElement.scrollLeft > 0")
    expect(page.locator("figure :focus svg")).to_be_visible()


def test_without_scripts_and_in_print_there_is_output_but_no_button(watch, url):
    plain, printed = watch.new_page(java_script_enabled=False), watch.new_page()
    printed.emulate_media(media="print")
    for page in plain, printed:
        page.goto(url)
        example = Example(page, 1)
        expect(example.root.locator("code")).to_be_visible()
        expect(example.output.locator("svg").first).to_be_visible()
        expect(example.root.get_by_role("button")).to_have_count(0)
