"""The spellings of Dolby E's values, for `edit --set` and for expectations alike."""

from fractions import Fraction

from mlpkit.core.grammar.codes import Code
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.typed.vocabulary import number, plain, quantity, whole_number
from mlpkit.dolby_e.syntax import AC3, AC3_EXTENSION, AC3_PREFIX, CONFIG, SAMPLE_RATE

AC3_FIELDS = {field.name.removeprefix(AC3_PREFIX): field for field in (*AC3.fields, *AC3_EXTENSION.fields)}
# Before a number, it gives the stored code itself, be that reserved or not.
RAW = "raw:"
FLAG_WORDS = {"off": 0, "no": 0, "false": 0, "on": 1, "yes": 1, "true": 1}
SAMPLES, MICROSECONDS = "samples", "us"
# In microseconds. The micro sign has become a Greek mu by the time it is looked up here.
TIME_UNITS = {
    **dict.fromkeys((MICROSECONDS, "\u03bcs"), Fraction(1)),
    **dict.fromkeys((SAMPLES, "sample"), Fraction(10**6, SAMPLE_RATE)),
    "ms": Fraction(1000),
}


def microseconds_in(text: str, bare_unit: str = MICROSECONDS) -> float | None:
    """Of a guard band such as `730us` or `35 samples`."""
    amount, unit = quantity(text) or (None, "")
    factor = TIME_UNITS.get(unit or bare_unit)
    return float(amount * factor) if amount is not None and factor else None


def samples_in(text: str) -> int | None:
    """A time is rounded to the nearest sample, but a number of samples must be whole."""
    amount, unit = quantity(text) or (None, "")
    if amount is None or (factor := TIME_UNITS.get(unit or SAMPLES)) is None:
        return None
    is_in_samples = factor == TIME_UNITS[SAMPLES]
    return None if is_in_samples and amount.denominator > 1 else round(amount * factor / TIME_UNITS[SAMPLES])


def spelling(field: AnyField, row: Code) -> str:
    if row.code in field.table.values:
        return f"{field.value(row.code):g}"
    return row.doc if row.doc[:1].isdigit() else row.name


def named_code(field: AnyField, text: str) -> int | None:
    for row in field.table if field.codes else ():
        cells = (cell for cell in row.cells.values() if isinstance(cell, str))
        if plain(text) in map(plain, (row.name, spelling(field, row), row.words, *cells)):
            return int(row.code)
    return None


def code_of(field: AnyField, text: str) -> int | None:
    """Where a table gives levels or rates, a number is one of those; elsewhere it is the code."""
    text = plain(text)
    if text.startswith(RAW):
        code = whole_number(text.removeprefix(RAW))
    elif (code := named_code(field, text)) is None:
        code = _numbered_code(field, text)
    return code if code is not None and 0 <= code < field.modulus else None


def _numbered_code(field: AnyField, text: str) -> int | None:
    if field.bits == 1 and text in FLAG_WORDS:
        return FLAG_WORDS[text]
    amount, unit = quantity(text) or (None, "")
    if amount is None or number(text) is None:
        return None
    if field.gain_word and unit:
        return next((code for code in range(field.modulus) if number(field.gain(code)) == amount), None)
    if not field.codes:
        return int(field.unscaled(amount)) if amount in field.values else None
    if field.table.values:
        return field.table.values.code_for(amount)
    is_code = amount.denominator == 1 and not unit and (field.gain_word or int(amount) in field.table)
    return int(amount) if is_code else None


def stored_code(name: str, text: str) -> int | None:
    """For a key of `ac3`, which has the codes. So a bare number that can be one is one."""
    field, (amount, unit) = AC3_FIELDS[name], quantity(text) or (None, "")
    is_code = amount is not None and not unit and amount.denominator == 1 and 0 <= amount < field.modulus
    return whole_number(text) if is_code else code_of(field, text)


def meaning(name: str, text: str) -> str:
    """For a key of `ac3_words`. Two spellings of one meaning give the same text."""
    field, amount = AC3_FIELDS[name], number(text)
    # One code can be a profile or a gain, and another one of two services, by what other fields say.
    is_gain = field.gain_word and amount is not None
    is_special = field is AC3.ac3_bsmod and any(
        plain(text) == plain(str(cell)) for row in field.table for cell in row.cells.values()
    )
    if is_gain or is_special or (code := code_of(field, text)) is None:
        return plain(text) if amount is None else str(amount)
    if field.codes:
        return plain(field.table.words(code))
    return str(field.value(code) if field.bits > 1 else code)


def program_config(text: str) -> int | None:
    """A whole number is the code, and anything else the name, such as `5.1+2`."""
    if text.strip().isdecimal() or text.strip().lower().startswith("0x"):
        return whole_number(text)
    squeezed = plain(text).replace(" ", "").replace("\u00d7", "x")
    names = (
        (row.code, plain(each).replace(" ", "").replace("\u00d7", "x"))
        for row in CONFIG.table
        for each in (row.words, row.name)
    )
    return next((int(code) for code, name in names if name == squeezed), None)
