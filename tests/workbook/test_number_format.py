import pytest

from auditor.readers.workbook.number_format import compile_format


@pytest.mark.parametrize(
    ("code", "value", "shown"),
    [
        ("General", 1265.0, "1265"),
        ("General", 1 / 3, "0,3333333333"),
        ("General", 0.1 + 0.2, "0,3"),
        ("General", 0.0000169, "0,0000169"),
        ("General", 123456789012.0, "123456789012"),
        ("General", -2.5, "-2,5"),
        ('General" m"', 12.5, "12,5 m"),
        ("#,##0.00", 1803.4, "1803,40"),
        ("0.00", 2.675, "2,68"),
        ("0", 2.5, "3"),
        ("0.00", -0.001, "0,00"),
        ("0.00%", 0.018, "1,80%"),
        ('0.0" %"', 1.8, "1,8 %"),
        ('0.0 "m³/h"', 12.46, "12,5 m³/h"),
        (r"0.00\ \m", 3.0, "3,00 m"),
        ('"DN "0" mm"', 75.0, "DN 75 mm"),
        ('0.00" m; s"', 1.0, "1,00 m; s"),
        ("0.0##", 1.25, "1,25"),
        ("0.00E+00", 0.000169, "1,69E-04"),
        ("#,##0,", 12400.0, "12"),
        ("00", 7.0, "07"),
        (r"0\+00", 1215.0, "12+15"),
        ("#,##0.00;[Red](#,##0.00)", -5.0, "-5,00"),
        ("0.00;[Red]0.00", -5.0, "-5,00"),
        ('_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', -5.0, "-5,00"),
        ('_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', 0.0, "-"),
        ("[$R$-416] #,##0.00", 10.0, "R$ 10,00"),
        ('[>=1000]0.0," km";0" m"', 1500.0, "1,5 km"),
        ('[>=1000]0.0," km";0" m"', 900.0, "900 m"),
        ("# ?/?", 7.5, "7,5"),
        (";;;", 4.0, ""),
    ],
)
def test_a_number_is_shown_through_its_format(code, value, shown):
    show, is_date = compile_format(code)
    assert (show(value), is_date) == (shown, False)


@pytest.mark.parametrize(
    ("code", "from_1904", "value", "shown"),
    [
        ("mm-dd-yy", False, 43831.0, "01/01/2020"),
        ("mm-dd-yy", True, 42369.0, "01/01/2020"),
        ("h:mm", False, 2 / 3, "16:00"),
        ("[h]:mm:ss", False, 1.5, "36:00:00"),
    ],
)
def test_dates_and_times(code, from_1904, value, shown):
    show, is_date = compile_format(code, from_1904)
    assert (show(value), is_date) == (shown, True)
