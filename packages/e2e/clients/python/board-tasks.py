"""Batches, conflicts and files, against the server that board-tasks.test.ts starts."""

import os
import unittest
import uuid
from datetime import date
from unittest.mock import patch

import httpx
from duplex_client import ApiError, Client, models

TEAM_ID = os.environ["TEAM_ID"]


class BoardTasksTest(unittest.TestCase):
    def setUp(self) -> None:
        self.api = self.enterContext(Client(os.environ["API_URL"], os.environ["TOKEN"])).api

    def read(self, id: str) -> models.BoardTask | None:
        return next((task for task in self.api.list_board_tasks(team_id=TEAM_ID).items if task.id == id), None)

    def add(self, title: str) -> models.BoardTask:
        task = self.api.create_board_task(team_id=TEAM_ID, title=title, notes="Some")
        assert isinstance(task, models.BoardTask)
        return task

    def test_a_batch_carries_none_dates_and_models(self) -> None:
        first, project_id = self.add("First"), str(uuid.uuid4())
        file = models.NewCollectionFile(id=str(uuid.uuid4()), name="plan.txt", type="text/plain", size=4)
        values = {"projectId": project_id, "notes": None, "dueOn": date(2030, 1, 31), "attachments": [file]}

        answer = self.api.apply_collection_changes(
            team_id=TEAM_ID,
            changes=[
                models.CollectionChange(collection="board-projects", type="create", id=project_id, values={"name": "Move"}),
                models.CollectionChange(collection="board-tasks", type="update", id=first.id, values=values),
            ],
        )

        task = self.read(first.id)
        assert task
        self.assertEqual(answer.ids, [project_id, first.id])
        self.assertEqual((task.project_id, task.notes, task.due_on), (project_id, None, date(2030, 1, 31)))
        self.assertEqual([(file.name, file.is_ready) for file in task.attachments], [("plan.txt", False)])

    def test_a_conflict_has_their_values_and_takes_back_its_batch(self) -> None:
        task, other_id = self.add("Theirs"), str(uuid.uuid4())
        self.api.update_board_task(team_id=TEAM_ID, id=task.id, notes=None)
        changes = [
            models.CollectionChange(collection="board-tasks", type="create", id=other_id, values={"title": "Other"}),
            models.CollectionChange(
                collection="board-tasks",
                type="update",
                id=task.id,
                values={"title": "Mine", "notes": "Mine"},
                expected={"title": "Old", "notes": "Some"},
            ),
        ]

        with self.assertRaises(ApiError) as raised:
            self.api.apply_collection_changes(team_id=TEAM_ID, changes=changes)

        error = raised.exception
        self.assertEqual((error.code, error.change, error.conflict), ("CONFLICT", 1, {"title": "Theirs", "notes": None}))
        self.assertIsNone(self.read(other_id))

    def test_a_deletion_has_a_body_only_if_it_expects_something(self) -> None:
        task = self.add("Theirs")
        with self.assertRaisesRegex(ApiError, "CONFLICT"):
            self.api.delete_board_task(team_id=TEAM_ID, id=task.id, expected=models.BoardTaskExpected(title="Old"))

        with patch.object(httpx.Client, "send", autospec=True, side_effect=httpx.Client.send) as send:
            self.api.delete_board_task(team_id=TEAM_ID, id=task.id)

        self.assertEqual(send.call_args.args[1].content, b"")
        with self.assertRaises(ApiError) as raised:
            self.api.delete_board_task(team_id=TEAM_ID, id=task.id)
        self.assertEqual(raised.exception.missing, "row")

    def test_a_query_takes_one_value_several_or_none(self) -> None:
        word, project = uuid.uuid4().hex, self.api.create_board_project(team_id=TEAM_ID, name="Move")
        old = self.api.create_board_task(team_id=TEAM_ID, title=f"Old {word}", is_archived=True)
        new = self.api.create_board_task(team_id=TEAM_ID, title=f"New {word}", project_id=project.id)

        pages = [
            self.api.query_board_tasks(team_id=TEAM_ID, q=word, sort="-title"),
            self.api.query_board_tasks(team_id=TEAM_ID, q=word, is_archived=True),
            self.api.query_board_tasks(team_id=TEAM_ID, q=word, project_id=None),
            self.api.query_board_tasks(team_id=TEAM_ID, project_id=[project.id, str(uuid.uuid4())]),
            self.api.query_board_tasks(team_id=TEAM_ID, project_id=[project.id]),
        ]

        found = [[task.id for task in page.items] for page in pages]
        self.assertEqual(found, [[old.id, new.id], [old.id], [old.id], [new.id], [new.id]])
        self.assertTrue(self.api.get_board_task(team_id=TEAM_ID, id=old.id).is_archived)

    def test_a_file_is_uploaded_named_and_downloaded(self) -> None:
        uploaded = self.api.upload_collection_file(team_id=TEAM_ID, file=("plan.txt", b"Plan"))

        task = self.api.create_board_task(team_id=TEAM_ID, title="With a file", attachments=[uploaded.id])

        assert isinstance(task, models.BoardTask)
        self.assertEqual([(file.id, file.size, file.is_ready) for file in task.attachments], [(uploaded.id, 4, True)])
        download = self.api.download_collection_file(team_id=TEAM_ID, id=uploaded.id)
        self.assertEqual((download.name, download.content), ("plan.txt", b"Plan"))


unittest.main()
