#!/usr/bin/python3
"""Writes workbooks as suppliers send them into the current folder, with openpyxl and XlsxWriter.

Each grid has 2400.5 cd at H 0, V -1, times the number of its sheet.
"""

import datetime

import openpyxl
import xlsxwriter


def grid(factor: float) -> list[list[object]]:
    return [[None, "1.5L", 0, "2R"], [0.5, 120, 140, 180], [-1, 600, 2400.5 * factor, 9100]]


def with_openpyxl() -> None:
    book = openpyxl.Workbook()
    book.active.append(["Lichtverteilung", datetime.date(2026, 3, 4)])
    for number in (1, 2):
        sheet = book.create_sheet(f"LED {number}")
        sheet.append([f"Größe {number}"])
        sheet.append([])
        for row in grid(number):
            sheet.append([None, *row])
    book.save("sheets.xlsx")
    book["LED 1"]["D5"] = "=1+1"
    book.save("uncomputed.xlsx")


def with_xlsxwriter() -> None:
    with xlsxwriter.Workbook("formulas.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:D1", "Intensity in cd")
        for index, row in enumerate(grid(0)):
            sheet.write_row(index + 1, 0, row, book.add_format({"num_format": "#,##0"}))
        sheet.write_formula("C4", "=4801/2", None, 2400.5)
    with xlsxwriter.Workbook("units.xlsx") as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(grid(0.001)):
            sheet.write_row(index, 0, row)
        sheet.write("C3", 2.4005, book.add_format({"num_format": '0.0 "kcd"'}))
    with xlsxwriter.Workbook("levels.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Source", "Level"])
        sheet.write(1, 0, 2)
        sheet.write(1, 1, 0.25, book.add_format({"num_format": "0.0%"}))


if __name__ == "__main__":
    with_openpyxl()
    with_xlsxwriter()
