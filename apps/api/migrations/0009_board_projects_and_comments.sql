CREATE TABLE "board_comments" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"task_id" uuid NOT NULL,
	"text" text NOT NULL,
	"author_id" uuid,
	"version" bigint DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	CONSTRAINT "team_collection" CHECK (version >= 0),
	CONSTRAINT "readable_createdAt" CHECK ("board_comments"."created_at" between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z'),
	CONSTRAINT "readable_updatedAt" CHECK ("board_comments"."updated_at" between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z')
);
--> statement-breakpoint
CREATE TABLE "board_projects" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"name" text NOT NULL,
	"version" bigint DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	CONSTRAINT "team_collection" CHECK (version >= 0),
	CONSTRAINT "readable_createdAt" CHECK ("board_projects"."created_at" between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z'),
	CONSTRAINT "readable_updatedAt" CHECK ("board_projects"."updated_at" between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z')
);
--> statement-breakpoint
ALTER TABLE "board_tasks" ADD COLUMN "project_id" uuid;--> statement-breakpoint
ALTER TABLE "board_tasks" ADD COLUMN "attachments" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "board_comments" ADD CONSTRAINT "board_comments_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "board_comments" ADD CONSTRAINT "reference_task_id" FOREIGN KEY ("task_id") REFERENCES "public"."board_tasks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "board_projects" ADD CONSTRAINT "board_projects_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "board_comments_by_id" ON "board_comments" USING btree (team_id,id);--> statement-breakpoint
CREATE INDEX "board_comments_by_version" ON "board_comments" USING btree (team_id,version);--> statement-breakpoint
CREATE INDEX "board_comments_by_task_id" ON "board_comments" USING btree (team_id,"task_id");--> statement-breakpoint
CREATE INDEX "board_comments_by_author_id" ON "board_comments" USING btree (team_id,"author_id");--> statement-breakpoint
CREATE INDEX "board_projects_by_id" ON "board_projects" USING btree (team_id,id);--> statement-breakpoint
CREATE INDEX "board_projects_by_version" ON "board_projects" USING btree (team_id,version);--> statement-breakpoint
ALTER TABLE "board_tasks" ADD CONSTRAINT "reference_project_id" FOREIGN KEY ("project_id") REFERENCES "public"."board_projects"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "board_tasks_by_assignee_id" ON "board_tasks" USING btree (team_id,"assignee_id");--> statement-breakpoint
CREATE INDEX "board_tasks_by_project_id" ON "board_tasks" USING btree (team_id,"project_id");--> statement-breakpoint
CREATE INDEX "board_tasks_by_attachments" ON "board_tasks" USING gin ("attachments");