"""The client of the contract in python-values.test.ts, whose routes answer with what their handlers got."""

import json
import os
import unittest
from dataclasses import asdict
from datetime import date, datetime, time, timedelta, timezone
from random import Random
from typing import Any, assert_type
from uuid import UUID

from duplex_client import ApiError, Client, models

MARKS = [*"a.,%/\\+&=?#;: \n\0é😀", "%2C", "%25", "..", "null", "true", "1"]
DAY = date(2030, 1, 31)
NOON = datetime(2030, 1, 31, 13, tzinfo=timezone(timedelta(hours=1)))


class ValuesTest(unittest.TestCase):
    def setUp(self) -> None:
        self.client = self.enterContext(Client(os.environ["API_URL"], os.environ["TOKEN"]))
        self.api = self.client.api

    def test_generated_values_reach_the_handler_as_they_were_passed(self) -> None:
        random = Random(1)

        def text() -> str:
            return "".join(random.choices(MARKS, k=random.randint(0, 4)))

        def some(*choices: Any) -> list[Any]:
            return random.choices(choices, k=random.randint(0, 3))

        for _ in range(200):
            slug, names, tags = text() + "s", [text() + "n", *some(text(), "")], some(text(), text(), "")
            is_on, flags, statuses = random.random() < 0.5, some(True, False), some("open", "done")
            amount = random.uniform(-1, 1) * 10.0 ** random.randint(-30, 30)
            owner_id = random.choice([None, str(UUID(int=random.getrandbits(128), version=4))])

            got = self.api.echo_url(
                slug=slug, is_on=is_on, names=names, amount=amount, tags=tags, flags=flags, statuses=statuses, owner_id=owner_id
            )

            self.assertEqual(
                json.loads(got, parse_int=float),
                dict(slug=slug, isOn=is_on, names=names, amount=amount, tags=tags, flags=flags, statuses=statuses, ownerId=owner_id),
            )

    def test_a_value_that_would_change_is_refused_at_its_field(self) -> None:
        cases: list[tuple[str, Any]] = [
            *[("slug", slug) for slug in ["", ".", "..", "export", "\ud83d"]],
            ("tags", [""]),
            ("tags", ["a" * 99] * 200),
            ("either", 5),
            ("some", ["open"]),
        ]
        for name, value in cases:
            with self.subTest(name), self.assertRaises(ApiError) as caught:
                self.api.echo_odd(**{"slug": "a", name: value})
            self.assertEqual((caught.exception.status, list(caught.exception.fields)), (None, [name]))

    def test_the_other_values_of_those_fields_arrive(self) -> None:
        got = self.api.echo_odd(slug="...", note="", tags=[], either="5", some=["open", "done"])
        self.assertEqual(json.loads(got), dict(slug="...", note="", tags=[], either="5", some=["open", "done"]))
        self.assertEqual(json.loads(self.api.echo_odd(slug="a", note=None)), dict(slug="a", note=None))

    def test_a_url_takes_dates_or_their_text(self) -> None:
        texts = ["0001-01-01"]
        sent = {"date": "2030-01-31", "days": texts, "time": "09:30:00", "at": "2030-01-31T12:00:00.000Z"}
        self.assertEqual(json.loads(self.api.echo_days(date=DAY, days=[date.min], time=time(9, 30), at=NOON)), sent)
        self.assertEqual(json.loads(self.api.echo_days(date="2030-01-31", days=texts, time="09:30:00", at=NOON)), sent)

    def test_bodies_events_and_answers_hold_dates(self) -> None:
        visit = models.TrialVisit(date=DAY, time=time(9, 30, 1, 5), opens=time(8), at=NOON, stamps=[NOON], until=None)
        self.client.socket.connect()

        self.assertEqual(self.api.echo_visit(**asdict(visit)), visit)
        self.assertEqual(assert_type(self.client.socket.emit("trial.visit", visit).date, date), DAY)
        self.assertEqual(self.client.socket.emit("trial.day", models.TrialDayPayload(day="2030-01-31")), [DAY])

    def test_a_download_has_its_name_type_and_content(self) -> None:
        for name in ["notes.csv", 'a "b"; c.csv', "écrits 写真 100%.csv"]:
            file = self.api.export_trial(name=name)
            self.assertEqual((file.name, file.mime_type, file.content.decode()), (name, "text/csv", "é,1"))


unittest.main()
