DROP INDEX "board_tasks_by_assignee_id";--> statement-breakpoint
DROP INDEX "board_tasks_by_project_id";--> statement-breakpoint
ALTER TABLE "board_projects" ADD COLUMN "is_private" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "board_projects" ADD COLUMN "member_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "board_tasks" ADD COLUMN "is_archived" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "board_tasks" ADD COLUMN "query_search" text GENERATED ALWAYS AS (fold_spelling(coalesce("title", '') || chr(1) || coalesce("notes", '')) /* 6c9e6e50 */) STORED;--> statement-breakpoint
CREATE INDEX "board_comments_by_created_at" ON "board_comments" USING btree (team_id,"created_at",id);--> statement-breakpoint
CREATE INDEX "board_tasks_by_title" ON "board_tasks" USING btree (team_id,fold_spelling(left("title", 100)) /* 6c9e6e50 */ collate "C",id);--> statement-breakpoint
CREATE INDEX "board_tasks_by_is_archived" ON "board_tasks" USING btree (team_id,"is_archived","project_id");--> statement-breakpoint
CREATE INDEX "board_tasks_by_query_search" ON "board_tasks" USING gin ("query_search" gin_trgm_ops /* 96cc817d */);--> statement-breakpoint
CREATE INDEX "board_tasks_by_created_at" ON "board_tasks" USING btree (team_id,"created_at",id);--> statement-breakpoint
CREATE INDEX "board_tasks_on_device" ON "board_tasks" USING btree (team_id,id) WHERE "board_tasks"."is_archived" in (false);--> statement-breakpoint
CREATE INDEX "board_tasks_by_assignee_id" ON "board_tasks" USING btree (team_id,"assignee_id","is_archived","project_id");--> statement-breakpoint
CREATE INDEX "board_tasks_by_project_id" ON "board_tasks" USING btree (team_id,"project_id","is_archived");--> statement-breakpoint
ALTER TABLE "board_comments" ADD CONSTRAINT "decides_view" CHECK (num_nulls("board_comments"."task_id") >= 0);--> statement-breakpoint
ALTER TABLE "board_projects" ADD CONSTRAINT "decides_view" CHECK (num_nulls("board_projects"."is_private", "board_projects"."member_ids") >= 0);--> statement-breakpoint
ALTER TABLE "board_tasks" ADD CONSTRAINT "decides_view" CHECK (num_nulls("board_tasks"."is_archived", "board_tasks"."project_id") >= 0);