"""What is declared twice is refused, and each name is declared in one place."""

from collections import Counter

import pytest

from mlpkit.api.formats import FORMATS, by_codec
from mlpkit.carriers.sniff import CARRIERS
from mlpkit.core.errors import InternalError
from mlpkit.core.findings.rules import RuleSet, by_id
from mlpkit.core.findings.severity import Severity


def test_a_second_rule_with_the_same_id():
    first, second = RuleSet(), RuleSet()
    first.declare("a.rule", Severity.INFO, "", "One.")
    assert list(by_id([first, first, second])) == ["a.rule"]
    second.declare("a.rule", Severity.INFO, "", "One.")
    with pytest.raises(InternalError, match=r"two rules have the id a\.rule"):
        by_id([first, second])


def test_a_codec_that_is_claimed_twice():
    with pytest.raises(InternalError, match="both claim the codec truehd"):
        by_codec([*FORMATS, type(FORMATS[0])()])


def test_no_suffix_is_declared_twice():
    kinds = (kind for each in (*CARRIERS, *FORMATS) for kind in each.file_kinds)
    assert set(Counter(suffix for kind in kinds for suffix in kind.suffixes).values()) == {1}
