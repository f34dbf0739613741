CREATE TABLE "board_task_reminders" (
	"due_on" date NOT NULL,
	"task_id" uuid NOT NULL,
	"assignee_id" uuid NOT NULL,
	CONSTRAINT "board_task_reminders_due_on_task_id_assignee_id_pk" PRIMARY KEY("due_on","task_id","assignee_id")
);
--> statement-breakpoint
CREATE INDEX "board_tasks_due_on_index" ON "board_tasks" USING btree ("due_on");--> statement-breakpoint
CREATE INDEX "attachments_uploader_user_id_index" ON "attachments" USING btree ("uploader_user_id");