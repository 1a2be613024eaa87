"""inputs.py KICKTABLE KIND SIZE: writes one generated input here, and prints the command to time on it."""

import csv
import json
import random
import subprocess
import sys
from pathlib import Path
from typing import Any

Project = dict[str, Any]

SOLVE = ["--time", "1", "--threads", "1", "--seed", "101", "--output", "out.xml"]
RULES = [
    {"kind": "periods_a_day", "weight": "must", "people": "teachers", "bounds": {"most": 6}},
    {"kind": "periods_a_day", "weight": 2, "people": "curricula", "bounds": {"most": 5}},
    {"kind": "gaps", "weight": 1, "people": "curricula", "most": 0, "per": "day"},
    {"kind": "days_a_week", "weight": 3, "people": "teachers", "bounds": {"most": 4}},
]


def named(word: str, count: int) -> list[dict[str, Any]]:
    return [{"name": f"{word} {number}"} for number in range(count)]


def term(lectures: int, rooms: int, days: int = 5, periods: int = 8) -> Project:
    """A course has 6 lectures, a teacher 12 and a curriculum 18. Every sixth lasts two periods."""
    return {
        "format": "kicktable-project",
        "version": 2,
        "name": "Generated",
        "days": [f"Day {number + 1}" for number in range(days)],
        "periods": [{}] * periods,
        "teachers": named("Teacher", (lectures + 11) // 12),
        "rooms": [room | {"seats": 50} for room in named("Room", rooms)],
        "curricula": named("Class", (lectures + 17) // 18),
        "courses": named("Course", (lectures + 5) // 6),
        "lectures": [
            {
                "id": number,
                "course": f"Course {number // 6}",
                "length": 2 if number % 6 == 0 else 1,
                "teachers": [f"Teacher {number // 12}"],
                "curricula": [f"Class {number // 18}"],
                "students": 20,
            }
            for number in range(lectures)
        ],
    }


def save(project: Project) -> str:
    Path("term.json").write_text(json.dumps(project))
    return "term.json"


def weeks(_: str, size: int) -> list[str]:
    project, dice = term(size, size // 20), random.Random(1)
    project.update(weeks=52, rules=RULES)
    for lecture in project["lectures"]:
        lecture["weeks"] = sorted(dice.sample(range(1, 53), 26))
    return ["solve", save(project), *SOLVE]


def slots(_: str, size: int) -> list[str]:
    return ["solve", save(term(size, size // 30, days=35, periods=64)), *SOLVE]


def workbook(kicktable: str, size: int) -> list[str]:
    subprocess.run([kicktable, "convert", save(term(size, size // 20)), "term.xlsx"], check=True)
    return ["convert", "term.xlsx", "out.json"]


def tables(_: str, size: int) -> list[str]:
    courses = [[f"Course {n}", f"Teacher {n // 3}", f"Class {n // 4}", 4, 2, 20] for n in range(size // 4)]
    sheets: dict[str, list[list[Any]]] = {
        "courses": [["Course", "Teacher", "Curricula", "Lectures", "Length", "Students"], *courses],
        "rooms": [["Room", "Seats"], *([f"Room {n}", 50] for n in range(size // 20))],
    }
    Path("term").mkdir()
    for name, rows in sheets.items():
        with open(f"term/{name}.csv", "w", newline="") as file:
            csv.writer(file).writerows(rows)
    return ["convert", "term", "out.json"]


def nested(_: str, size: int) -> list[str]:
    project = term(6, 1)
    project["curricula"] = named("Class", size)
    for number, curriculum in enumerate(project["curricula"][1:]):
        curriculum["parts"] = [f"Class {number}"]
    project["timetable"] = [[number, "Room 0", number % 5, 2 * (number // 5)] for number in range(6)]
    return ["export", save(project), "--output", "out.html"]


if __name__ == "__main__":
    write = {one.__name__: one for one in (weeks, slots, workbook, tables, nested)}[sys.argv[2]]
    print(json.dumps(write(sys.argv[1], int(sys.argv[3]))))
