CREATE TABLE "board_tasks" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"title" text NOT NULL,
	"notes" text,
	"status" text DEFAULT 'to-do' NOT NULL,
	"position" text DEFAULT 'a0' NOT NULL,
	"assignee_id" uuid,
	"due_on" date,
	"votes" integer DEFAULT 0 NOT NULL,
	"version" bigint DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	CONSTRAINT "team_collection" CHECK (version >= 0),
	CONSTRAINT "readable_createdAt" CHECK ("board_tasks"."created_at" between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z'),
	CONSTRAINT "readable_updatedAt" CHECK ("board_tasks"."updated_at" between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z'),
	CONSTRAINT "readable_status" CHECK ("board_tasks"."status"::text in ('to-do', 'doing', 'done')),
	CONSTRAINT "readable_dueOn" CHECK ("board_tasks"."due_on" between '0001-01-01' and '9999-12-31')
);
--> statement-breakpoint
ALTER TABLE "board_tasks" ADD CONSTRAINT "board_tasks_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "board_tasks" ADD CONSTRAINT "board_tasks_assignee_id_users_id_fk" FOREIGN KEY ("assignee_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "board_tasks_by_id" ON "board_tasks" USING btree (team_id,id);--> statement-breakpoint
CREATE INDEX "board_tasks_by_version" ON "board_tasks" USING btree (team_id,version);--> statement-breakpoint
CREATE INDEX "board_tasks_assignee_id_index" ON "board_tasks" USING btree ("assignee_id");