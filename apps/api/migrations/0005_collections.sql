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
	"row_id" uuid NOT NULL,
	"version" bigint NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "collection_mutations_id_user_id_scope_id_collection_pk" PRIMARY KEY("id","user_id","scope_id","collection")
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
ALTER TABLE "collection_heads" ADD CONSTRAINT "collection_heads_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_heads" ADD CONSTRAINT "collection_heads_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_tombstones" ADD CONSTRAINT "collection_tombstones_head_fk" FOREIGN KEY ("scope_id","collection") REFERENCES "public"."collection_heads"("scope_id","collection") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "collection_heads_team_id_index" ON "collection_heads" USING btree ("team_id");--> statement-breakpoint
CREATE INDEX "collection_heads_user_id_index" ON "collection_heads" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "collection_mutations_scope_id_collection_version_index" ON "collection_mutations" USING btree ("scope_id","collection","version");--> statement-breakpoint
CREATE INDEX "collection_mutations_created_at_index" ON "collection_mutations" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "collection_tombstones_scope_id_collection_version_index" ON "collection_tombstones" USING btree ("scope_id","collection","version");--> statement-breakpoint
CREATE INDEX "collection_tombstones_created_at_index" ON "collection_tombstones" USING btree ("created_at");