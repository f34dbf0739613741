CREATE TABLE "collection_files" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid,
	"user_id" uuid,
	"owner_id" uuid NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"kind" text DEFAULT 'file' NOT NULL,
	"size" bigint NOT NULL,
	"storage_id" uuid,
	"is_ready" boolean DEFAULT false NOT NULL,
	"unnamed_since" timestamp (3) with time zone DEFAULT now()
);
--> statement-breakpoint
CREATE TABLE "collection_rewrites" (
	"digest" text PRIMARY KEY NOT NULL,
	"became" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "collection_refusals" ADD COLUMN "details" jsonb;--> statement-breakpoint
ALTER TABLE "collection_files" ADD CONSTRAINT "collection_files_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_files" ADD CONSTRAINT "collection_files_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "collection_files_team_id_user_id_index" ON "collection_files" USING btree ("team_id","user_id");--> statement-breakpoint
CREATE INDEX "collection_files_user_id_index" ON "collection_files" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "collection_files_owner_id_index" ON "collection_files" USING btree ("owner_id");--> statement-breakpoint
CREATE INDEX "collection_rewrites_created_at_index" ON "collection_rewrites" USING btree ("created_at");