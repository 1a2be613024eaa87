"""Reads the hand-outs of fixtures/project-v1.json with libraries that did not write them."""

import csv
import io
import sys
import zipfile
from datetime import datetime, timedelta, tzinfo
from pathlib import Path
from zoneinfo import ZoneInfo

import icalendar
import openpyxl
from dateutil.rrule import rrulestr  # type: ignore[import-untyped, unused-ignore]
from dateutil.tz import tzical  # type: ignore[import-untyped, unused-ignore]

FORMULA = "=SUM(A1:A9)"
SCRIPT = "<script>alert(1)</script>"
PUNCTUATED = 'Économie, "micro"; part\\1'
PARTLY = "This timetable is only partly checked."
HALL = 'Hall "A"; east'


def sheets(path: Path) -> dict[str, list[list[object]]]:
    workbook = openpyxl.load_workbook(path)
    for sheet in workbook:
        assert all(cell.data_type != "f" for row in sheet for cell in row), "a name became a formula"
    return {sheet.title: [list(row) for row in sheet.values] for sheet in workbook}


def check_workbooks(folder: Path) -> None:
    timetable = sheets(folder / "timetable.xlsx")
    assert list(timetable) == ["Curricula", "Teachers", "Rooms", "Lectures", "Read me"]
    assert '"Read me"' in str(openpyxl.load_workbook(folder / "timetable.xlsx").active)
    assert timetable["Read me"][0] == [PARTLY]
    lecture = f"{FORMULA}\n{HALL} · Lecturer, visiting"
    assert timetable["Curricula"][:6] == [
        ["Year 1, Économie", None, None, None],
        [None, "Monday", "Wednesday", "Friday"],
        ["09:00\N{EN DASH}10:30", lecture, None, None],
        ["11:00\N{EN DASH}12:30", None, lecture, f"{PUNCTUATED}\n教室 1 · @Tutor"],
        [None, None, None, None],
        ["=Year/2", None, None, None],
    ]
    first = ["Monday", 1, "09:00", "10:30", FORMULA, "Lecturer, visiting", HALL, "Old College", 70, 80]
    assert timetable["Lectures"][1][:10] == first
    assert [row[4] for row in timetable["Lectures"]] == ["Course", FORMULA, FORMULA, SCRIPT, PUNCTUATED]
    assert [row[0] for row in sheets(folder / "data.xlsx")["Courses"][1:]] == [FORMULA, SCRIPT, PUNCTUATED]


def check_csv(path: Path, separator: str) -> None:
    assert path.read_bytes().startswith(b"\xef\xbb\xbf"), "Excel needs the byte-order mark"
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, delimiter=separator))
    assert [row["Course"] for row in rows] == [f"'{FORMULA}", f"'{FORMULA}", SCRIPT, PUNCTUATED]
    assert [row["Room"] for row in rows] == [HALL, HALL, "教室 1", "教室 1"]
    assert all(row["Kicktable remark"].startswith(PARTLY) for row in rows)
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())


def own_zone(calendar: icalendar.Component) -> tuple[str, tzinfo]:
    """The calendar's time zone, from its definition alone and not from its name."""
    (zone,) = calendar.walk("VTIMEZONE")
    assert not any("UID" in part or "DTSTAMP" in part for part in zone.walk())
    return str(zone["TZID"]), tzical(io.StringIO(zone.to_ical().decode())).get()


def meetings(text: bytes) -> list[tuple[str, str, str]]:
    calendar = icalendar.Calendar.from_ical(text)
    name, zone = own_zone(calendar)
    found = []
    for event in calendar.walk("VEVENT"):
        assert not event.errors and "/" not in str(event["UID"]) and event["DTSTAMP"] and event["SEQUENCE"]
        assert event["DTSTART"].params["TZID"] == event["DTEND"].params["TZID"] == name
        start, end = event.decoded("DTSTART"), event.decoded("DTEND")
        assert (end - start).seconds == 90 * 60
        rule = ";".join(f"{part}={value}" for part, (value,) in event.decoded("RRULE").items())
        for time in rrulestr(rule, dtstart=start.replace(tzinfo=zone)):
            found.append((f"{time:%m-%d %a %H:%M %z}", str(event["SUMMARY"]), str(event["LOCATION"])))
    return sorted(found)


def check_zones(paths: list[Path]) -> None:
    """Each definition agrees with Python's own database, morning and night, all through the term."""
    assert paths
    for path in paths:
        name, zone = own_zone(icalendar.Calendar.from_ical(path.read_bytes()))
        first = datetime(2024, 1, 8, 6, tzinfo=ZoneInfo(name))
        for time in (first + timedelta(hours=12 * half_days) for half_days in range(2 * 712)):
            assert time.replace(tzinfo=zone).utcoffset() == time.utcoffset(), f"{name} at {time}"


def check_calendars(folder: Path) -> None:
    times = [
        "03-17 Wed 11:00 +0100",
        "03-22 Mon 09:00 +0100",
        "03-24 Wed 11:00 +0100",
        "03-29 Mon 09:00 +0200",
        "03-31 Wed 11:00 +0200",
        "04-05 Mon 09:00 +0200",
    ]
    assert meetings((folder / "teacher.ics").read_bytes()) == [(time, FORMULA, HALL) for time in times]
    with zipfile.ZipFile(folder / "curricula.zip") as archive:
        courses = {
            name: {meeting[1] for meeting in meetings(archive.read(name))} for name in archive.namelist()
        }
    assert courses == {"Year-1,-Économie.ics": {FORMULA, PUNCTUATED}, "=Year-2.ics": {SCRIPT}}


if __name__ == "__main__":
    handouts = Path(sys.argv[1])
    check_workbooks(handouts)
    check_csv(handouts / "timetable.csv", ",")
    check_csv(handouts / "semicolons.csv", ";")
    check_calendars(handouts)
    check_zones(list(handouts.glob("zone-*.ics")))
