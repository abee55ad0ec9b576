site_name: permfam
site_description: >-
  The inner structure of a permutation: families, registries, forests and decimal
  codes, explained with pictures and live Python.
site_url: !ENV [SITE_URL, null]
copyright: >-
  The mathematics is from Adrian Ocneanu’s
  <a href="https://arxiv.org/abs/1304.1263">On the inner structure of a permutation</a>.
  This site is independent of its author.

nav:
  - Home: index.md

theme:
  name: material
  custom_dir: site_scripts/overrides
  font: false
  features:
    - navigation.instant
    - navigation.sections
    - navigation.footer
    - search.highlight
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: { icon: material/weather-night, name: Switch to the dark theme }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: { icon: material/white-balance-sunny, name: Switch to the light theme }

extra_css:
  - assets/theme.css

hooks:
  - site_scripts/hooks/sources.py
  - site_scripts/hooks/selection.py
  - site_scripts/hooks/runtime.py

plugins:
  - search

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - smarty
  - tables
  - toc: { permalink: "#", permalink_title: Link to this section, toc_depth: 3 }
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

watch:
  - permfam
