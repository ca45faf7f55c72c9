"""The examples of the manual's page print what it shows."""

import doctest

import pytest
from building import ROOT
from tool import PROTEINS


@pytest.mark.filterwarnings("ignore")
def test_page(monkeypatch):
    monkeypatch.chdir(PROTEINS)
    page = (ROOT / "doc/pages/python.md").read_text().replace("```\n", "\n")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0))
    assert result.failed == 0 and result.attempted > 25


def test_readme():
    names = {}
    exec((ROOT / "README.md").read_text().split("```python\n")[1].split("```")[0], names)
    assert names["bars"][-1].tolist() == [1, 9, 9.765625] and names["shape"].volume == 12
