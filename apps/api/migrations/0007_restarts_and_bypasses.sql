CREATE TABLE "collection_bypasses" (
	"collection" text NOT NULL,
	"transaction_id" text NOT NULL,
	CONSTRAINT "collection_bypasses_collection_transaction_id_pk" PRIMARY KEY("collection","transaction_id")
);
--> statement-breakpoint
CREATE TABLE "collection_starts" (
	"scope_id" uuid NOT NULL,
	"collection" text NOT NULL,
	"server_start" text NOT NULL,
	"version" bigint NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "collection_starts_scope_id_collection_server_start_pk" PRIMARY KEY("scope_id","collection","server_start")
);
--> statement-breakpoint
ALTER TABLE "collection_heads" ADD COLUMN "server_start" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "collection_starts" ADD CONSTRAINT "collection_starts_head_fk" FOREIGN KEY ("scope_id","collection") REFERENCES "public"."collection_heads"("scope_id","collection") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "collection_starts_created_at_index" ON "collection_starts" USING btree ("created_at");