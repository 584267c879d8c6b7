from tests.surface import record


def test_all_that_was_promised_is_there_and_all_that_is_there_was_meant():
    now = record.lines_without_labs()
    promised = {line for line in record.recorded() if not record.is_of_a_built_lab(line)}
    assert sorted(promised - now) == [], "these are gone or changed, which breaks programs that use them"
    assert sorted(now - promised) == [], (
        "if these are meant to be public, run: python -m tests.surface.record"
    )
