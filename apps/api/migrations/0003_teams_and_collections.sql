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
CREATE TABLE "team_invites" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"inviter_user_id" uuid NOT NULL,
	"token_hash" text NOT NULL,
	"role" text NOT NULL,
	"email" text,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "team_invites_token_hash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "team_members" (
	"team_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"role" text NOT NULL,
	"joined_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "team_members_team_id_user_id_pk" PRIMARY KEY("team_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "teams" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "collection_heads" (
	"scope_id" uuid NOT NULL,
	"collection" text NOT NULL,
	"version" bigint DEFAULT 0 NOT NULL,
	"row_count" integer DEFAULT 0 NOT NULL,
	"pruned_version" bigint DEFAULT 0 NOT NULL,
	"team_id" uuid,
	"user_id" uuid,
	CONSTRAINT "collection_heads_scope_id_collection_pk" PRIMARY KEY("scope_id","collection")
);
--> statement-breakpoint
CREATE TABLE "collection_mutations" (
	"id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"scope_id" uuid NOT NULL,
	"collection" text NOT NULL,
	"kind" text NOT NULL,
	"row_id" uuid NOT NULL,
	"version" bigint NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "collection_mutations_id_user_id_scope_id_collection_pk" PRIMARY KEY("id","user_id","scope_id","collection")
);
--> statement-breakpoint
CREATE TABLE "collection_refusals" (
	"id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"scope_id" uuid NOT NULL,
	"collection" text NOT NULL,
	"attempt" integer NOT NULL,
	"code" text NOT NULL,
	"message" text NOT NULL,
	"fields" jsonb,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "collection_refusals_id_user_id_scope_id_collection_pk" PRIMARY KEY("id","user_id","scope_id","collection")
);
--> statement-breakpoint
CREATE TABLE "collection_tombstones" (
	"scope_id" uuid NOT NULL,
	"collection" text NOT NULL,
	"row_id" uuid NOT NULL,
	"version" bigint NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "collection_tombstones_scope_id_collection_row_id_pk" PRIMARY KEY("scope_id","collection","row_id")
);
--> statement-breakpoint
ALTER TABLE "board_tasks" ADD CONSTRAINT "board_tasks_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "board_tasks" ADD CONSTRAINT "board_tasks_assignee_id_users_id_fk" FOREIGN KEY ("assignee_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "team_invites" ADD CONSTRAINT "team_invites_inviter_fk" FOREIGN KEY ("team_id","inviter_user_id") REFERENCES "public"."team_members"("team_id","user_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "team_members" ADD CONSTRAINT "team_members_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "team_members" ADD CONSTRAINT "team_members_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_heads" ADD CONSTRAINT "collection_heads_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_heads" ADD CONSTRAINT "collection_heads_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_tombstones" ADD CONSTRAINT "collection_tombstones_head_fk" FOREIGN KEY ("scope_id","collection") REFERENCES "public"."collection_heads"("scope_id","collection") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "board_tasks_by_id" ON "board_tasks" USING btree (team_id,id);--> statement-breakpoint
CREATE INDEX "board_tasks_by_version" ON "board_tasks" USING btree (team_id,version);--> statement-breakpoint
CREATE INDEX "board_tasks_assignee_id_index" ON "board_tasks" USING btree ("assignee_id");--> statement-breakpoint
CREATE INDEX "team_invites_team_id_inviter_user_id_index" ON "team_invites" USING btree ("team_id","inviter_user_id");--> statement-breakpoint
CREATE INDEX "team_members_user_id_index" ON "team_members" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "collection_heads_team_id_index" ON "collection_heads" USING btree ("team_id");--> statement-breakpoint
CREATE INDEX "collection_heads_user_id_index" ON "collection_heads" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "collection_mutations_scope_id_collection_version_index" ON "collection_mutations" USING btree ("scope_id","collection","version");--> statement-breakpoint
CREATE INDEX "collection_mutations_created_at_index" ON "collection_mutations" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "collection_refusals_created_at_index" ON "collection_refusals" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "collection_tombstones_scope_id_collection_version_index" ON "collection_tombstones" USING btree ("scope_id","collection","version");--> statement-breakpoint
CREATE INDEX "collection_tombstones_created_at_index" ON "collection_tombstones" USING btree ("created_at");