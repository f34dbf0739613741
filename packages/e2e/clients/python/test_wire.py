"""JSON to models and back, for the awkward contract in python.test.ts."""

import unittest
from datetime import datetime, timezone

from duplex_client import UNSET, ApiError
from duplex_client._wire import decode, encode
from duplex_client.models import TrialCircle, TrialDrawing, TrialLabel, TrialNotes

PLAIN = {"from": "2030-01-02T03:04:05.678Z", "list": [], "ink": "black"}


def read(**changes):
    return decode(TrialDrawing, {**PLAIN, **changes}, "drawing")


class WireTest(unittest.TestCase):
    def test_what_is_read_is_written_back_the_same(self):
        changes = {"imageURL": None, "extra": ["a", [1.5]], "layers": [PLAIN], "list": [{"kind": "label", "text": "a"}]}
        self.assertEqual(encode(read(**changes)), {**PLAIN, **changes})

    def test_names_and_times_are_pythons_own(self):
        drawing = read()
        self.assertEqual(drawing.from_, datetime(2030, 1, 2, 3, 4, 5, 678000, timezone.utc))
        self.assertIs(drawing.image_url, UNSET)

    def test_a_union_becomes_the_member_that_fits(self):
        drawing = read(list=[{"kind": "label", "text": "a"}, {"kind": "circle", "radius": 2}])
        self.assertEqual(drawing.list_, [TrialLabel(kind="label", text="a"), TrialCircle(kind="circle", radius=2)])

    def test_a_newer_server_may_add_fields_and_enum_values(self):
        self.assertEqual(read(ink="gold", paper="A4"), read(ink="other"))

    def test_an_older_server_may_lack_a_field_that_has_a_default(self):
        notes = decode(TrialNotes, {}, "notes")
        self.assertEqual(encode(notes), {"lines": [], "author": None, "isDone": False})
        self.assertIsNot(notes.lines, TrialNotes().lines)

    def test_a_breach_names_the_field(self):
        with self.assertRaisesRegex(ApiError, r"CONTRACT_BREACH: drawing\.layers\.0\.from is missing"):
            read(layers=[{"list": [], "ink": "black"}])
        with self.assertRaisesRegex(ApiError, r"drawing\.imageURL has an unexpected int value"):
            read(imageURL=1)


unittest.main()
