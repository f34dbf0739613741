CREATE OR REPLACE FUNCTION public.fold_spelling(t text)
 RETURNS text
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE STRICT
AS $function$
  begin
    if octet_length(t) = length(t) then
      t := lower(t collate "C");
    else
      t := normalize(regexp_replace(regexp_replace(regexp_replace(regexp_replace(t, '´', '''', 'g'),  E'([\\u3131-\\u318e\\uffa1-\\uffdc])',  E'⁣\\1', 'g'),  E'\\ufdfa', 'صلعم', 'g'),  E'([^ -\\u02ff\\u0400-\\u0482\\u1100-\\u11ff\\u3041-\\u3096\\u30a1-\\u9fff\\uac00-\\ud7af\\uff66-\\uff9d]{60})',  E'\\1​', 'g'), nfkd);
      t := lower(upper(normalize(regexp_replace(regexp_replace(t,  E'([А-ДЖ-Яа-дж-я\\u0400-\\u040f\\u0450-\\u052f][\\u0304\\u0306\\u0308\\u030b]|[ГКгк]\\u0301|\\u0338)|[\\u0300-\\u036f\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c4\\u05c5\\u05c7\\u0640\\u064b-\\u0652\\u0670\\u06d6-\\u06ed]',  E'\\1', 'g'),  E'\\u0627[\\u0653-\\u0655]', 'ا', 'g')) collate "default"));
      t := translate(regexp_replace(regexp_replace(regexp_replace(regexp_replace(regexp_replace(t,  E'[\\u00ad\\u200b-\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufe0e\\ufe0f\\ufeff]', '', 'g'), 'ß', 'ss', 'g'), 'æ', 'ae', 'g'), 'œ', 'oe', 'g'), 'þ', 'th', 'g'), 'øłđðħıς‐–—−־⁄‘’ʼʻ׳“”„״یکٱ٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹०१२३४५६७८९০১২৩৪৫৬৭৮৯๐๑๒๓๔๕๖๗๘๙ァアィイゥウェエォオカガキギクグケゲコゴサザシジスズセゼソゾタダチヂッツヅテデトドナニヌネノハバパヒビピフブプヘベペホボポマミムメモャヤュユョヨラリルレロヮワヰヱヲンヴヵヶ', 'olddhiσ-----/''''''''''""""يكا01234567890123456789012345678901234567890123456789ぁあぃいぅうぇえぉおかがきぎくぐけげこごさざしじすずせぜそぞただちぢっつづてでとどなにぬねのはばぱひびぴふぶぷへべぺほぼぽまみむめもゃやゅゆょよらりるれろゎわゐゑをんゔゕゖ');
    end if;
    return regexp_replace(t,  E'[\\t-\\r ]{2,}|[\\t-\\r]', ' ', 'g');
  end $function$
;
CREATE OR REPLACE FUNCTION public.track_team_collection()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
  begin
    if tg_level = 'ROW' then
      if tg_op = 'UPDATE' then
        if (new.id, new.team_id) <> (old.id, old.team_id) then
          raise 'A row of % cannot change its id or its team. Delete it, and insert another.', tg_table_name;
        end if;
        new.updated_at := clock_timestamp();
      end if;
      insert into public.collection_heads as head (scope_id, team_id, collection, version)
      select id, id, tg_table_name, 1 from public.teams where id = new.team_id
      on conflict (scope_id, collection) do update set version = head.version + 1
      returning head.version into new.version;
      new.version := coalesce(new.version, 0);
      return new;

    elsif tg_op = 'INSERT' then
      update public.collection_heads set row_count = row_count + added.count
      from (select team_id as id, count(*) from changed group by 1) added
      where scope_id = added.id and collection = tg_table_name;
      delete from public.collection_tombstones as stone using changed
      where (stone.scope_id, stone.collection, stone.row_id) = (changed.team_id, tg_table_name, changed.id);

    elsif tg_op = 'DELETE' then
      with heads as (
        update public.collection_heads as head
        set version = head.version + gone.count, row_count = head.row_count - gone.count
        from (select team_id as id, count(*) from changed group by 1) gone join public.teams using (id)
        where head.scope_id = gone.id and head.collection = tg_table_name
        returning head.scope_id, head.version
      )
      insert into public.collection_tombstones (scope_id, collection, row_id, version)
      select heads.scope_id, tg_table_name, changed.id, heads.version + 1 - row_number() over (partition by heads.scope_id)
      from changed join heads on heads.scope_id = changed.team_id
      -- One is there already if the row was inserted with the triggers off.
      on conflict (scope_id, collection, row_id) do update set version = excluded.version;

    else
      update public.collection_heads set row_count = 0 where collection = tg_table_name;
    end if;
    return null;
  end $function$
;
-- Message search is served by a trigram index.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE TABLE "accounts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"account_id" text NOT NULL,
	"provider_id" text NOT NULL,
	"password" text,
	"access_token" text,
	"refresh_token" text,
	"id_token" text,
	"access_token_expires_at" timestamp with time zone,
	"refresh_token_expires_at" timestamp with time zone,
	"scope" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "jwks" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"public_key" text NOT NULL,
	"private_key" text NOT NULL,
	"alg" text,
	"crv" text,
	"created_at" timestamp with time zone NOT NULL,
	"expires_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"token" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"ip_address" text,
	"user_agent" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "sessions_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "verifications" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"identifier" text NOT NULL,
	"value" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "attachments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"uploader_user_id" uuid NOT NULL,
	"chat_room_id" uuid,
	"keep_until" timestamp (3) with time zone,
	"type" text NOT NULL,
	"name" text NOT NULL,
	"mime_type" text NOT NULL,
	"size" integer NOT NULL,
	"width" integer,
	"height" integer
);
--> statement-breakpoint
CREATE TABLE "chat_rooms" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"kind" text NOT NULL,
	"name" text,
	"name_key" text,
	"pair_key" text,
	"description" text,
	"is_private" boolean NOT NULL,
	"max_participants" integer NOT NULL,
	"creator_user_id" uuid,
	"last_seq" integer DEFAULT 0 NOT NULL,
	"version" integer DEFAULT 0 NOT NULL,
	"revision" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"last_activity_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "chat_rooms_name_key_unique" UNIQUE("name_key"),
	CONSTRAINT "chat_rooms_pair_key_unique" UNIQUE("pair_key")
);
--> statement-breakpoint
CREATE TABLE "invites" (
	"chat_room_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"inviter_user_id" uuid NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "invites_chat_room_id_user_id_pk" PRIMARY KEY("chat_room_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"chat_room_id" uuid NOT NULL,
	"sender_user_id" uuid NOT NULL,
	"receiver_user_id" uuid,
	"client_id" text NOT NULL,
	"seq" integer NOT NULL,
	"version" integer NOT NULL,
	"content" text NOT NULL,
	"attachments" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"edited_at" timestamp (3) with time zone,
	"deleted_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "participants" (
	"chat_room_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "participants_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"last_read_seq" integer NOT NULL,
	CONSTRAINT "participants_chat_room_id_user_id_pk" PRIMARY KEY("chat_room_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "removals" (
	"chat_room_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	CONSTRAINT "removals_chat_room_id_user_id_pk" PRIMARY KEY("chat_room_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "counters" (
	"name" text PRIMARY KEY NOT NULL,
	"value" bigint NOT NULL,
	"revision" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"username" text NOT NULL,
	"name" text NOT NULL,
	"status" text,
	"avatar_id" uuid,
	"email" text NOT NULL,
	"email_verified" boolean DEFAULT false NOT NULL,
	"phone_number" text,
	"phone_number_verified" boolean,
	"image" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "users_username_unique" UNIQUE("username"),
	CONSTRAINT "users_email_unique" UNIQUE("email"),
	CONSTRAINT "users_phone_number_unique" UNIQUE("phone_number")
);
--> statement-breakpoint
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_chat_room_id_chat_rooms_id_fk" FOREIGN KEY ("chat_room_id") REFERENCES "public"."chat_rooms"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invites" ADD CONSTRAINT "invites_chat_room_id_chat_rooms_id_fk" FOREIGN KEY ("chat_room_id") REFERENCES "public"."chat_rooms"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invites" ADD CONSTRAINT "invites_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invites" ADD CONSTRAINT "invites_inviter_user_id_users_id_fk" FOREIGN KEY ("inviter_user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_chat_room_id_chat_rooms_id_fk" FOREIGN KEY ("chat_room_id") REFERENCES "public"."chat_rooms"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "participants" ADD CONSTRAINT "participants_chat_room_id_chat_rooms_id_fk" FOREIGN KEY ("chat_room_id") REFERENCES "public"."chat_rooms"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "participants" ADD CONSTRAINT "participants_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "removals" ADD CONSTRAINT "removals_chat_room_id_chat_rooms_id_fk" FOREIGN KEY ("chat_room_id") REFERENCES "public"."chat_rooms"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "removals" ADD CONSTRAINT "removals_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "accounts_user_id_index" ON "accounts" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "sessions_user_id_index" ON "sessions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "verifications_identifier_index" ON "verifications" USING btree ("identifier");--> statement-breakpoint
CREATE INDEX "attachments_chat_room_id_index" ON "attachments" USING btree ("chat_room_id");--> statement-breakpoint
CREATE INDEX "invites_user_id_index" ON "invites" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "messages_chat_room_id_seq_index" ON "messages" USING btree ("chat_room_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "messages_chat_room_id_sender_user_id_client_id_index" ON "messages" USING btree ("chat_room_id","sender_user_id","client_id");--> statement-breakpoint
CREATE INDEX "messages_chat_room_id_version_index" ON "messages" USING btree ("chat_room_id","version");--> statement-breakpoint
CREATE INDEX "messages_content_index" ON "messages" USING gin (lower(upper("content")) gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "participants_chat_room_id_position_index" ON "participants" USING btree ("chat_room_id","position");--> statement-breakpoint
CREATE INDEX "participants_user_id_index" ON "participants" USING btree ("user_id");
DROP INDEX "messages_content_index";--> statement-breakpoint
ALTER TABLE "chat_rooms" ADD COLUMN "search_text" text GENERATED ALWAYS AS (fold_spelling(coalesce(name, '') || chr(1) || coalesce(description, '')) /* 6c9e6e50 */) STORED;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "search_text" text GENERATED ALWAYS AS (fold_spelling(coalesce(content, '') || chr(1) || coalesce(case when attachments <> '[]' then replace(
  regexp_replace(jsonb_path_query_array(attachments, '$[*].name')::text, '^\["|", "|"\]$', chr(1), 'g'), '\"', '"'
) end, '')) /* 6c9e6e50 */) STORED;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "search_text" text GENERATED ALWAYS AS (fold_spelling(coalesce(name, '') || chr(1) || coalesce(username, '')) /* 6c9e6e50 */) STORED;--> statement-breakpoint
CREATE INDEX "chat_rooms_search_text_index" ON "chat_rooms" USING gin ("search_text" gin_trgm_ops /* 64a3182a */);--> statement-breakpoint
CREATE INDEX "messages_chat_room_id_created_at_index" ON "messages" USING btree ("chat_room_id","created_at");--> statement-breakpoint
CREATE INDEX "users_search_text_index" ON "users" USING gin ("search_text" gin_trgm_ops /* 97c81b4f */);--> statement-breakpoint
CREATE INDEX "messages_content_index" ON "messages" USING gin ("search_text" gin_trgm_ops /* 322c539c */);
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
CREATE TABLE "auth_known_places" (
	"user_id" uuid NOT NULL,
	"hash" text NOT NULL,
	"seen_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "auth_known_places_user_id_hash_pk" PRIMARY KEY("user_id","hash")
);
--> statement-breakpoint
CREATE TABLE "auth_passkeys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"name" text NOT NULL,
	"credential_id" text NOT NULL,
	"public_key" text NOT NULL,
	"sign_count" bigint NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"last_used_at" timestamp (3) with time zone,
	CONSTRAINT "auth_passkeys_credential_id_unique" UNIQUE("credential_id")
);
--> statement-breakpoint
CREATE TABLE "auth_provider_links" (
	"provider" text NOT NULL,
	"subject" text NOT NULL,
	"user_id" uuid NOT NULL,
	"label" text,
	CONSTRAINT "auth_provider_links_provider_subject_pk" PRIMARY KEY("provider","subject"),
	CONSTRAINT "auth_provider_links_one_for_each_user" UNIQUE("user_id","provider")
);
--> statement-breakpoint
CREATE TABLE "auth_second_factors" (
	"user_id" uuid PRIMARY KEY NOT NULL,
	"is_on" boolean DEFAULT false NOT NULL,
	"encrypted_key" text NOT NULL,
	"last_period" integer,
	"backup_code_hashes" text[] NOT NULL
);
--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "user_id" uuid;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "tries" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "team_invites" ADD COLUMN "used_by_user_id" uuid;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "owns_email" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "auth_known_places" ADD CONSTRAINT "auth_known_places_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "auth_passkeys" ADD CONSTRAINT "auth_passkeys_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "auth_provider_links" ADD CONSTRAINT "auth_provider_links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "auth_second_factors" ADD CONSTRAINT "auth_second_factors_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "auth_passkeys_user_id_index" ON "auth_passkeys" USING btree ("user_id");--> statement-breakpoint
ALTER TABLE "verifications" ADD CONSTRAINT "verifications_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "verifications_user_id_index" ON "verifications" USING btree ("user_id");
CREATE TABLE "board_task_reminders" (
	"due_on" date NOT NULL,
	"task_id" uuid NOT NULL,
	"assignee_id" uuid NOT NULL,
	CONSTRAINT "board_task_reminders_due_on_task_id_assignee_id_pk" PRIMARY KEY("due_on","task_id","assignee_id")
);
--> statement-breakpoint
CREATE INDEX "board_tasks_due_on_index" ON "board_tasks" USING btree ("due_on");--> statement-breakpoint
CREATE INDEX "attachments_uploader_user_id_index" ON "attachments" USING btree ("uploader_user_id");
ALTER TABLE "messages" ADD COLUMN "reply_to_id" uuid;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "reactions" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
CREATE INDEX "messages_reactions_index" ON "messages" USING gin ("reactions" jsonb_path_ops) WHERE reactions <> '[]';

create schema drizzle;
create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint);

    BEGIN;
    SET LOCAL lock_timeout = 30000;
    SET LOCAL idle_in_transaction_session_timeout = 30000;
    SELECT pg_advisory_xact_lock(('x' || encode(sha224((current_database() || '.pgboss.pgboss')::bytea), 'hex'))::bit(64)::bigint);
CREATE SCHEMA IF NOT EXISTS pgboss;

    CREATE TYPE pgboss.job_state AS ENUM (
      'created',
      'retry',
      'active',
      'completed',
      'cancelled',
      'failed'
    )
  ;

    CREATE FUNCTION pgboss.job_now()
    RETURNS timestamp with time zone AS
    $$
      SELECT pg_catalog.now();
    $$
    LANGUAGE sql STABLE;
  ;

    CREATE TABLE pgboss.version (
      version int primary key,
      cron_on timestamp with time zone,
      bam_on timestamp with time zone,
      flow_on timestamp with time zone,
      reindex_on timestamp with time zone,
      monitor_backoff_on timestamp with time zone
    )
  ;

    CREATE TABLE pgboss.queue (
      name text NOT NULL,
      policy text NOT NULL,
      retry_limit int NOT NULL,
      retry_delay int NOT NULL,
      retry_backoff bool NOT NULL,
      retry_delay_max int,
      expire_seconds int NOT NULL,
      retention_seconds int NOT NULL,
      deletion_seconds int NOT NULL,
      dead_letter text REFERENCES pgboss.queue (name) CHECK (dead_letter IS DISTINCT FROM name),
      partition bool NOT NULL,
      table_name text NOT NULL,
      deferred_count int NOT NULL default 0,
      blocked_count int NOT NULL default 0,
      queued_count int NOT NULL default 0,
      ready_count int NOT NULL default 0,
      warning_queued int NOT NULL default 0,
      active_count int NOT NULL default 0,
      failed_count int NOT NULL default 0,
      total_count int NOT NULL default 0,
      retained_count int,
      retained_on timestamp with time zone,
      created_delta int NOT NULL default 0,
      completed_delta int NOT NULL default 0,
      failed_delta int NOT NULL default 0,
      delta_on timestamp with time zone,
      delta_seconds int,
      wait_bins int[],
      run_bins int[],
      ready_oldest_seconds int,
      ready_history int[] NOT NULL default '{}',
      heartbeat_seconds int,
      notify bool NOT NULL DEFAULT false,
      paused_on timestamp with time zone,
      singletons_active text[],
      monitor_claim_on timestamp with time zone,
      monitor_on timestamp with time zone,
      maintain_on timestamp with time zone,
      created_on timestamp with time zone not null default now(),
      updated_on timestamp with time zone not null default now(),
      PRIMARY KEY (name)
    )
  ;

    CREATE TABLE pgboss.schedule (
      name text REFERENCES pgboss.queue ON DELETE CASCADE,
      key text not null DEFAULT '',
      kind text not null DEFAULT 'cron' CHECK (kind IN ('cron', 'rrule')),
      cron text not null,
      timezone text DEFAULT 'UTC',
      data jsonb,
      options jsonb,
      created_on timestamp with time zone not null default now(),
      updated_on timestamp with time zone not null default now(),
      last_job_id uuid,
      sent_on timestamp with time zone,
      PRIMARY KEY (name, key)
    )
  ;

    CREATE TABLE pgboss.subscription (
      event text not null,
      name text not null REFERENCES pgboss.queue ON DELETE CASCADE,
      created_on timestamp with time zone not null default now(),
      updated_on timestamp with time zone not null default now(),
      PRIMARY KEY(event, name)
    )
  ;

    CREATE TABLE pgboss.bam (
      id uuid PRIMARY KEY default gen_random_uuid(),
      name text NOT NULL,
      version int NOT NULL,
      status text NOT NULL DEFAULT 'pending',
      queue text,
      table_name text NOT NULL,
      command text NOT NULL,
      error text,
      created_on timestamp with time zone NOT NULL DEFAULT clock_timestamp(),
      started_on timestamp with time zone,
      completed_on timestamp with time zone
    )
  ;

    CREATE FUNCTION pgboss.job_table_format(command text, table_name text)
    RETURNS text AS
    $$
      SELECT format(
        regexp_replace(
          regexp_replace(command, '\.job\y', '.%1$I', 'g'),
          '\yjob_i(\d+)', '%1$s_i\1', 'g'
        ),
        table_name
      );
    $$
    LANGUAGE sql IMMUTABLE;
  ;

    CREATE FUNCTION pgboss.job_table_run(command text, tbl_name text DEFAULT NULL, queue_name text DEFAULT NULL)
    RETURNS VOID AS
    $$
    DECLARE
      tbl RECORD;
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM pgboss.queue WHERE name = queue_name;
      END IF;

      IF tbl_name IS NOT NULL THEN
        EXECUTE pgboss.job_table_format(command, tbl_name);
        RETURN;
      END IF;

      EXECUTE pgboss.job_table_format(command, 'job_common');

      FOR tbl IN SELECT table_name FROM pgboss.queue WHERE partition = true
      LOOP
        EXECUTE pgboss.job_table_format(command, tbl.table_name);
      END LOOP;
    END;
    $$
    LANGUAGE plpgsql;
  ;

    CREATE FUNCTION pgboss.job_table_run_async(command_name text, version int, command text, tbl_name text DEFAULT NULL, queue_name text DEFAULT NULL)
    RETURNS VOID AS
    $$
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM pgboss.queue WHERE name = queue_name;
      END IF;

      IF tbl_name IS NOT NULL THEN
        INSERT INTO pgboss.bam (name, version, status, queue, table_name, command)
        VALUES (
          command_name,
          version,
          'pending',
          queue_name,
          tbl_name,
          pgboss.job_table_format(command, tbl_name)
        );
        RETURN;
      END IF;

      INSERT INTO pgboss.bam (name, version, status, queue, table_name, command)
      SELECT
        command_name,
        version,
        'pending',
        NULL,
        'job_common',
        pgboss.job_table_format(command, 'job_common')
      UNION ALL
      SELECT
        command_name,
        version,
        'pending',
        queue.name,
        queue.table_name,
        pgboss.job_table_format(command, queue.table_name)
      FROM pgboss.queue
      WHERE partition = true;
    END;
    $$
    LANGUAGE plpgsql;
  ;

    CREATE TABLE pgboss.job (
      id uuid not null default gen_random_uuid(),
      name text not null,
      priority integer not null default(0),
      data jsonb,
      state pgboss.job_state not null default 'created',
      retry_limit integer not null default 2,
      retry_count integer not null default 0,
      retry_delay integer not null default 0,
      retry_backoff boolean not null default false,
      retry_delay_max integer,
      expire_seconds int not null default 900,
      deletion_seconds int not null default 604800,
      singleton_key text,
      singleton_on timestamp without time zone,
      group_id text,
      group_tier text,
      start_after timestamp with time zone not null default now(),
      created_on timestamp with time zone not null default now(),
      started_on timestamp with time zone,
      completed_on timestamp with time zone,
      keep_until timestamp with time zone NOT NULL default now() + interval '1209600',
      output jsonb,
      dead_letter text,
      policy text,
      heartbeat_on timestamp with time zone,
      heartbeat_seconds int,
      blocked boolean not null default false,
      blocking boolean not null default false,
      pending_dependencies int not null default 0,
      source_name text,
      source_id uuid,
      source_created_on timestamp with time zone,
      source_retry_count int,
      source_output jsonb,
      source_root_id uuid,
      trace_context jsonb,
      upsert_by_key bool
    ) PARTITION BY LIST (name)
  ;
ALTER TABLE pgboss.job ADD PRIMARY KEY (name, id);

    CREATE TABLE pgboss.job_common (LIKE pgboss.job INCLUDING GENERATED INCLUDING DEFAULTS);

    SELECT pgboss.job_table_run($cmd$ALTER TABLE pgboss.job ADD PRIMARY KEY (name, id)$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i1 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state = 'created' AND policy = 'short'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i2 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state = 'active' AND policy = 'singleton'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i3 ON pgboss.job (name, state, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'stately'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i6 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'exclusive'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i8 ON pgboss.job (name, singleton_key) WHERE state IN ('active', 'retry', 'failed') AND policy = 'key_strict_fifo'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i10 ON pgboss.job (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE state < 'active' AND NOT blocked AND policy = 'key_strict_fifo'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK (NOT (policy = 'key_strict_fifo' AND singleton_key IS NULL))$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i4 ON pgboss.job (name, singleton_on, COALESCE(singleton_key, '')) WHERE state <> 'cancelled' AND singleton_on IS NOT NULL$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i11 ON pgboss.job (name, priority DESC, created_on, start_after) WHERE state < 'active' AND NOT blocked$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i7 ON pgboss.job (name, group_id) WHERE state = 'active' AND group_id IS NOT NULL$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i9 ON pgboss.job (name, id) WHERE blocking AND state = 'completed'$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i12 ON pgboss.job (source_root_id) WHERE source_root_id IS NOT NULL$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE UNIQUE INDEX job_i13 ON pgboss.job (name, singleton_key) WHERE state = 'created' AND upsert_by_key$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i14 ON pgboss.job (name, state, blocked, start_after) WHERE state IN ('created', 'retry', 'active', 'failed')$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i15 ON pgboss.job (name, created_on)$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i16 ON pgboss.job (name, completed_on) WHERE completed_on IS NOT NULL$cmd$, 'job_common');
    SELECT pgboss.job_table_run($cmd$CREATE INDEX job_i17 ON pgboss.job (name, singleton_key, created_on) WHERE state < 'active' AND singleton_key IS NOT NULL$cmd$, 'job_common');

    ALTER TABLE pgboss.job ATTACH PARTITION pgboss.job_common DEFAULT;
  ;

    CREATE TABLE pgboss.warning (
      id uuid PRIMARY KEY default gen_random_uuid(),
      type text NOT NULL,
      message text NOT NULL,
      data jsonb,
      created_on timestamp with time zone NOT NULL DEFAULT now()
    )
  ;
CREATE INDEX warning_i1 ON pgboss.warning (created_on DESC);

    CREATE TABLE pgboss.queue_stats (
      id uuid NOT NULL DEFAULT gen_random_uuid(),
      name text NOT NULL,
      deferred_count int NOT NULL DEFAULT 0,
      queued_count   int NOT NULL DEFAULT 0,
      ready_count    int NOT NULL DEFAULT 0,
      active_count   int NOT NULL DEFAULT 0,
      failed_count   int NOT NULL DEFAULT 0,
      total_count    int NOT NULL DEFAULT 0,
      created_delta   int,
      completed_delta int,
      failed_delta    int,
      delta_seconds   int,
      delta_on        timestamptz,
      wait_bins       int[],
      run_bins        int[],
      ready_oldest_seconds int,
      captured_on timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (id, captured_on)
    ) PARTITION BY RANGE (captured_on)
  ;
CREATE INDEX queue_stats_i1 ON pgboss.queue_stats (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);
;

    DO $$
    DECLARE
      d date;
      i int;
      part_name text;
    BEGIN
      FOR i IN 0..1 LOOP
        d := (pgboss.job_now() AT TIME ZONE 'UTC')::date + i;
        part_name := 'queue_stats_' || to_char(d, 'YYYYMMDD');
        IF NOT EXISTS (
          SELECT 1 FROM pg_class c
          JOIN pg_namespace n ON n.oid = c.relnamespace
          WHERE n.nspname = 'pgboss' AND c.relname = part_name
        ) THEN
          EXECUTE format(
            'CREATE TABLE pgboss.%I PARTITION OF pgboss.queue_stats FOR VALUES FROM (%L) TO (%L)',
            part_name,
            to_char(d, 'YYYY-MM-DD') || ' 00:00:00+00',
            to_char(d + 1, 'YYYY-MM-DD') || ' 00:00:00+00'
          );
        END IF;
      END LOOP;
    END;
    $$
  ;

    CREATE TABLE pgboss.job_dependency (
      child_name text NOT NULL,
      child_id uuid NOT NULL,
      parent_name text NOT NULL,
      parent_id uuid NOT NULL,
      PRIMARY KEY (child_name, child_id, parent_name, parent_id)
    )
  ;
CREATE INDEX IF NOT EXISTS job_dep_parent_idx ON pgboss.job_dependency (parent_name, parent_id);

    CREATE TABLE pgboss.instance (
      id uuid PRIMARY KEY,
      name text,
      host text NOT NULL,
      pid int NOT NULL,
      version text NOT NULL,
      node_version text NOT NULL,
      application_name text,
      heartbeat_seconds int NOT NULL,
      supervise bool NOT NULL,
      schedule bool NOT NULL,
      migrate bool NOT NULL,
      persist_queue_stats bool NOT NULL,
      persist_warnings bool NOT NULL,
      pool_max int,
      pool_total int,
      pool_idle int,
      pool_waiting int,
      workers jsonb NOT NULL DEFAULT '[]'::jsonb,
      metrics jsonb,
      config jsonb NOT NULL DEFAULT '{}'::jsonb,
      crash_restarts int NOT NULL DEFAULT 0,
      crash_restarts_since timestamptz,
      started_on timestamptz NOT NULL DEFAULT now(),
      heartbeat_on timestamptz NOT NULL DEFAULT now(),
      stopped_on timestamptz
    )
  ;

    CREATE FUNCTION pgboss.create_queue(queue_name text, options jsonb)
    RETURNS VOID AS
    $$
    DECLARE
      tablename varchar := CASE WHEN options->>'partition' = 'true'
                            THEN 'j' || encode(sha224(queue_name::bytea), 'hex')
                            ELSE 'job_common'
                            END;
      queue_created_on timestamptz;
    BEGIN

      WITH q as (
        INSERT INTO pgboss.queue (
          name,
          policy,
          retry_limit,
          retry_delay,
          retry_backoff,
          retry_delay_max,
          expire_seconds,
          retention_seconds,
          deletion_seconds,
          warning_queued,
          dead_letter,
          partition,
          table_name,
          heartbeat_seconds,
          notify,
          created_on,
          updated_on
        )
        VALUES (
          queue_name,
          options->>'policy',
          COALESCE((options->>'retryLimit')::int, 2),
          COALESCE((options->>'retryDelay')::int, 0),
          COALESCE((options->>'retryBackoff')::bool, false),
          (options->>'retryDelayMax')::int,
          COALESCE((options->>'expireInSeconds')::int, 900),
          COALESCE((options->>'retentionSeconds')::int, 1209600),
          COALESCE((options->>'deleteAfterSeconds')::int, 604800),
          COALESCE((options->>'warningQueueSize')::int, 0),
          options->>'deadLetter',
          COALESCE((options->>'partition')::bool, false),
          tablename,
          (options->>'heartbeatSeconds')::int,
          COALESCE((options->>'notify')::bool, false),
          pgboss.job_now(),
          pgboss.job_now()
        )
        ON CONFLICT DO NOTHING
        RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;

      IF queue_created_on IS NULL OR options->>'partition' IS DISTINCT FROM 'true' THEN
        RETURN;
      END IF;

      EXECUTE format('CREATE TABLE pgboss.%I (LIKE pgboss.job INCLUDING DEFAULTS)', tablename);

      EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD PRIMARY KEY (name, id)$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);

      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i11 ON pgboss.job (name, priority DESC, created_on, start_after) WHERE state < 'active' AND NOT blocked$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i4 ON pgboss.job (name, singleton_on, COALESCE(singleton_key, '')) WHERE state <> 'cancelled' AND singleton_on IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i7 ON pgboss.job (name, group_id) WHERE state = 'active' AND group_id IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i9 ON pgboss.job (name, id) WHERE blocking AND state = 'completed'$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i12 ON pgboss.job (source_root_id) WHERE source_root_id IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i13 ON pgboss.job (name, singleton_key) WHERE state = 'created' AND upsert_by_key$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i14 ON pgboss.job (name, state, blocked, start_after) WHERE state IN ('created', 'retry', 'active', 'failed')$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i15 ON pgboss.job (name, created_on)$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i16 ON pgboss.job (name, completed_on) WHERE completed_on IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i17 ON pgboss.job (name, singleton_key, created_on) WHERE state < 'active' AND singleton_key IS NOT NULL$cmd$, tablename);

      IF options->>'policy' = 'short' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i1 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state = 'created' AND policy = 'short'$cmd$, tablename);
      ELSIF options->>'policy' = 'singleton' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i2 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state = 'active' AND policy = 'singleton'$cmd$, tablename);
      ELSIF options->>'policy' = 'stately' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i3 ON pgboss.job (name, state, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'stately'$cmd$, tablename);
      ELSIF options->>'policy' = 'exclusive' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i6 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'exclusive'$cmd$, tablename);
      ELSIF options->>'policy' = 'key_strict_fifo' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i8 ON pgboss.job (name, singleton_key) WHERE state IN ('active', 'retry', 'failed') AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i10 ON pgboss.job (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE state < 'active' AND NOT blocked AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK (NOT (policy = 'key_strict_fifo' AND singleton_key IS NULL))$cmd$, tablename);
      END IF;

      EXECUTE format('ALTER TABLE pgboss.%I ADD CONSTRAINT cjc CHECK (name=%L)', tablename, queue_name);
      EXECUTE format('ALTER TABLE pgboss.job ATTACH PARTITION pgboss.%I FOR VALUES IN (%L)', tablename, queue_name);
    END;
    $$
    LANGUAGE plpgsql;
  ;

    CREATE FUNCTION pgboss.delete_queue(queue_name text)
    RETURNS VOID AS
    $$
    DECLARE
      v_table varchar;
      v_partition bool;
    BEGIN
      
      SELECT table_name, partition
      FROM pgboss.queue
      WHERE name = queue_name
      INTO v_table, v_partition;

      IF v_partition THEN
        EXECUTE format('DROP TABLE IF EXISTS pgboss.%I', v_table);
      ELSE
        EXECUTE format('DELETE FROM pgboss.%I WHERE name = %L', v_table, queue_name);
      END IF;
    
      DELETE FROM pgboss.queue WHERE name = queue_name;
    END;
    $$
    LANGUAGE plpgsql;
  ;
INSERT INTO pgboss.version(version) VALUES ('48');
    COMMIT;
  
set session_replication_role = replica; -- No foreign key is checked, so tables may come in any order.
insert into accounts (id, user_id, account_id, provider_id, password, access_token, refresh_token, id_token, access_token_expires_at, refresh_token_expires_at, scope, created_at, updated_at) overriding system value values ('205b35a2-0c85-4c64-868a-69c4ba466a0d', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'credential', '101055bcb60ec505c2cab16c15ce09d6:eec55f790f811503a984db0d043ccb0beb658b66a04c1f39cc9c6403ae8df01bcfb828e0cc6fab2f226cf2e0cd7f11cc1f549abe6084e8f5f2bcc3274b504908', null, null, null, null, null, null, '2026-12-24 21:26:16.454692+00', '2026-12-24 21:26:16.454692+00');
insert into accounts (id, user_id, account_id, provider_id, password, access_token, refresh_token, id_token, access_token_expires_at, refresh_token_expires_at, scope, created_at, updated_at) overriding system value values ('8f688a18-5c6b-4e74-af18-f89228924cd7', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', 'credential', 'b45daeacf54d37f599f42bcc42cd7d76:a46a86995ea10d098c6d284e5a96e70174848dad25aab8922d6f3a8ebfc2a929ccc7c0e87e9c257ac0d53a86781adba0dadc9b50306703ff08e768464db8581b', null, null, null, null, null, null, '2026-12-24 21:26:16.58047+00', '2026-12-24 21:26:16.58047+00');
insert into accounts (id, user_id, account_id, provider_id, password, access_token, refresh_token, id_token, access_token_expires_at, refresh_token_expires_at, scope, created_at, updated_at) overriding system value values ('a3c6b9ea-c26b-4f28-b53c-7741a7063d24', '8c4ed58a-6c84-473c-ba11-9b16a1422161', '8c4ed58a-6c84-473c-ba11-9b16a1422161', 'credential', 'db1b089fb0044bdda14c3b511a2faafd:1e9f70d9c89b7a9d3368abe7f528b3ba6be012d394ca3e24ead16daadf10baa04bb96ce15e0d4300dfa59391a26fc3d22ec9281b56d6ab1d90a7e3f5a32a1e41', null, null, null, null, null, null, '2026-12-24 21:26:17.876694+00', '2026-12-24 21:26:17.876694+00');
insert into attachments (id, uploader_user_id, chat_room_id, keep_until, type, name, mime_type, size, width, height) overriding system value values ('391c2004-ef9a-4066-9ac0-9fa1d624205c', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '0f378f92-9af1-4004-a231-30c840b86084', null, 'image', 'teal.png', 'image/png', '145', '48', '32');
insert into attachments (id, uploader_user_id, chat_room_id, keep_until, type, name, mime_type, size, width, height) overriding system value values ('f915b2ae-560c-4147-b52c-d632e1291eda', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '0f378f92-9af1-4004-a231-30c840b86084', null, 'file', 'Résumé final.bin', 'application/octet-stream', '11', null, null);
insert into attachments (id, uploader_user_id, chat_room_id, keep_until, type, name, mime_type, size, width, height) overriding system value values ('a0932a5d-070b-4c74-ad48-8fa1aef1c7e0', 'e49a2c9e-188a-48c5-9765-9af636799ec7', null, '2026-12-25 21:26:17.544+00', 'image', 'teal.png', 'image/png', '145', '48', '32');
insert into auth_known_places (user_id, hash, seen_at) overriding system value values ('e49a2c9e-188a-48c5-9765-9af636799ec7', 'U10Urcbn-SXqNcZlJQEsnRCFWOSBoem3q_0IeU_cuAY', '2026-12-24 21:26:16.472+00');
insert into auth_known_places (user_id, hash, seen_at) overriding system value values ('83a6c89e-4aa9-444d-8e65-4a4984551e3a', 'U10Urcbn-SXqNcZlJQEsnRCFWOSBoem3q_0IeU_cuAY', '2026-12-24 21:26:16.587+00');
insert into auth_known_places (user_id, hash, seen_at) overriding system value values ('1c20998f-f618-475d-abf0-8041573dc93e', 'U10Urcbn-SXqNcZlJQEsnRCFWOSBoem3q_0IeU_cuAY', '2026-12-24 21:26:16.752+00');
insert into auth_known_places (user_id, hash, seen_at) overriding system value values ('dfd1659b-9266-4b46-b781-63003c52732c', 'U10Urcbn-SXqNcZlJQEsnRCFWOSBoem3q_0IeU_cuAY', '2026-12-24 21:26:16.784+00');
insert into auth_known_places (user_id, hash, seen_at) overriding system value values ('8c4ed58a-6c84-473c-ba11-9b16a1422161', 'U10Urcbn-SXqNcZlJQEsnRCFWOSBoem3q_0IeU_cuAY', '2026-12-24 21:26:17.912+00');
insert into auth_passkeys (id, user_id, name, credential_id, public_key, sign_count, created_at, last_used_at) overriding system value values ('a0e81274-dd82-43ba-a2f4-ffc4a3e887f3', '8c4ed58a-6c84-473c-ba11-9b16a1422161', 'node', 'UClWsU6EFRtvj6Pn4ziz24RoOtpLFLMQ26rqn5SS154', 'pAEBAycgBiFYIPZvfwyZOUw45GvMbr1jx8rdBs_l-ZMdFCcYvU6fAC23', '0', '2026-12-24 21:26:17.969+00', null);
insert into auth_provider_links (provider, subject, user_id, label) overriding system value values ('oidc http://127.0.0.1:38191', '8c4ed58a-6c84-473c-ba11-9b16a1422161', '8c4ed58a-6c84-473c-ba11-9b16a1422161', null);
insert into auth_second_factors (user_id, is_on, encrypted_key, last_period, backup_code_hashes) overriding system value values ('8c4ed58a-6c84-473c-ba11-9b16a1422161', 't', '743c5687cd7544361ab8ad5267b744da9ade82d40e0b176d8f1c74a03097538b792ca7a4454d9b50e4a277278ffff6735b6f956a0f6a7755558b672394a8d47bd2819fea6d992383', null, '{TKU4MbbSMgmiAlBg9spk--kk-HV0Q_DLgZQi_GWGFXc,FA3s45GHlCzqP8fNfGeEt-qE23joFCfwKVWtKGZeozs,5OyOEknnY0hgxRdwtIOj-Z_N8c1AW90UQ7542UcGXqw,7j5MvZu3MRIIGQSHTa5tW6xtVhyVROvabyHxic754fA,uoaZ_6GBp_CkEStUa2R4ldv9rEI9N-UVJcsjpdRhNzk,xKlq_H2V1cf4mEwhN_SS0HJdmc9dpDMp127ourCWSYs,6eNp38Hnpm-D5IggnAqr04fFTljGte105DaMH8rNrfA,UpjhblSuoufq3x05oVM-ZmJrzE5oqamB-1KTo9GxB6E,8yfnkXNTunx7S7IjvI6Babavc8Q2iBLGHrfahc-h1SE,3B2hDrqmsDAzxDlkRyc52G4VPj9HCCAksspCmxD-g-w}');
insert into board_tasks (id, team_id, title, notes, status, "position", assignee_id, due_on, votes, version, created_at, updated_at) overriding system value values ('944224f7-9c6b-450b-ba5a-058a9a20d090', 'f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'Plan', null, 'to-do', 'a0', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '2030-01-31', '1', '4', '2026-12-24 21:26:17.599+00', '2026-12-24 21:26:17.684+00');
insert into chat_rooms (id, kind, name, name_key, pair_key, description, is_private, max_participants, creator_user_id, last_seq, version, revision, created_at, last_activity_at) overriding system value values ('0f378f92-9af1-4004-a231-30c840b86084', 'group', 'Café crème', 'café crème', null, 'Où, et quand', 'f', '25', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '7', '14', '7', '2026-12-24 21:26:17.017+00', '2026-12-24 21:26:17.258+00');
insert into chat_rooms (id, kind, name, name_key, pair_key, description, is_private, max_participants, creator_user_id, last_seq, version, revision, created_at, last_activity_at) overriding system value values ('2a94192e-da00-428c-8e00-c5d61a37286d', 'group', 'Plans', 'plans', null, null, 't', '5', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '1', '1', '1', '2026-12-24 21:26:17.351+00', '2026-12-24 21:26:17.36+00');
insert into chat_rooms (id, kind, name, name_key, pair_key, description, is_private, max_participants, creator_user_id, last_seq, version, revision, created_at, last_activity_at) overriding system value values ('9415ca4e-3a0c-4345-903d-94337fbed502', 'direct', null, null, '83a6c89e-4aa9-444d-8e65-4a4984551e3a e49a2c9e-188a-48c5-9765-9af636799ec7', null, 't', '2', null, '2', '2', '1', '2026-12-24 21:26:17.375+00', '2026-12-24 21:26:17.445+00');
insert into collection_heads (scope_id, collection, version, row_count, pruned_version, team_id, user_id) overriding system value values ('f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'board_tasks', '4', '1', '0', 'f0304ae2-e47f-41d3-9980-9548d9e1bf88', null);
insert into collection_mutations (id, user_id, scope_id, collection, kind, row_id, version, created_at) overriding system value values ('5599b136-bf23-47fe-b26e-aedd710e4324', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'board_tasks', 'vote', '944224f7-9c6b-450b-ba5a-058a9a20d090', '4', '2026-12-24 21:26:17.68+00');
insert into collection_refusals (id, user_id, scope_id, collection, attempt, code, message, fields, created_at) overriding system value values ('b7ff46e9-3f9a-48a8-9ff8-0e32651b259e', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'board_tasks', '1', 'VALIDATION_FAILED', 'Assign it to a member of this team, or to nobody', '{"assigneeId": ["Assign it to a member of this team, or to nobody"]}', '2026-12-24 21:26:17.653+00');
insert into collection_tombstones (scope_id, collection, row_id, version, created_at) overriding system value values ('f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'board_tasks', '83c9261e-9850-4ab1-b21f-475a7c3c8249', '3', '2026-12-24 21:26:17.617+00');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('1', 'a5182a4c01980ca1295077009945af51341bfa05e5ff346d1bf8e6656adf398b', '1797731007345');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('2', '1e510e223d7f8d8789dcb9067dfb3e388d7ad122ea444e57b5bcdfe850f369cf', '1797731009394');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('3', 'd927c348a6af62c5ee3080210375ad03d5a54df4570f1dd9beccc56944aacfd9', '1797751181555');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('4', '2c2db5fca717b6d96119df375f184b40bec2294b863c2b3d0a10fd3872387089', '1797760560847');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('5', 'b1f06a11ee8767df00cb4a30ac1cb2e728594c2761cde4f601f18c705c73a456', '1797822605696');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('6', 'afdcd737af6eb03c576dad293fccfcb3d7f630afc3a16f6daf872405efda7be8', '1797823257356');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('7', 'dc22654aec4d87693fbc50da1f131a4d3d0c74e75160bc1791a91fbb36f638eb', '1797834045379');
insert into invites (chat_room_id, user_id, inviter_user_id, created_at) overriding system value values ('2a94192e-da00-428c-8e00-c5d61a37286d', '1c20998f-f618-475d-abf0-8041573dc93e', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '2026-12-24 21:26:17.368+00');
insert into jwks (id, public_key, private_key, alg, crv, created_at, expires_at) overriding system value values ('181cc2bd-882b-42b7-89ae-8511e8d26131', '{"crv":"Ed25519","x":"--_bcfDHOGumv_N_6jhX3wzPk-cmkW8SerLmyH6kFQI","kty":"OKP"}', '"674a3bea71145f733594765615d814107687365bac43a55d0a508c21d053002af7be3c8dd64f66cf11694fe806c6f87d39360a89210021fc42d4a5778b465a16ddbb02ab284f770e38d8808144190219845cb598d71997f8da4ef19d305e5f457c0e7d645642612ba40dcde519b8137e1144039febd2c3295369b3740571d6ecf032f43e85d352cb877291176badcc85dd7aa6e2cfbd5d31d1e034f28ed0b4720e7cce52529bb0c76d"', 'EdDSA', 'Ed25519', '2026-12-24 21:26:17.006+00', null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('52ddbf6d-96a4-412c-b376-e3f6e2e4b227', '0f378f92-9af1-4004-a231-30c840b86084', '8562f810-a0d9-40e0-9618-77f27b177f8f', null, 'message-2', '2', '2',  E'明日は東京タワーへ 🎉
    it''s C:\\temp', '[]', '2026-12-24 21:26:17.103+00', null, null, null, '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('790785b5-5850-407b-aeb2-30e0f3659761', '0f378f92-9af1-4004-a231-30c840b86084', 'e49a2c9e-188a-48c5-9765-9af636799ec7', null, 'message-5', '5', '5', '', '[{"id": "391c2004-ef9a-4066-9ac0-9fa1d624205c", "name": "teal.png", "size": 145, "type": "image", "width": 48, "height": 32, "mimeType": "image/png"}, {"id": "f915b2ae-560c-4147-b52c-d632e1291eda", "name": "Résumé final.bin", "size": 11, "type": "file", "width": null, "height": null, "mimeType": "application/octet-stream"}]', '2026-12-24 21:26:17.244+00', null, null, null, '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('2e38c225-429f-4382-8c92-ebd59f771a1c', '0f378f92-9af1-4004-a231-30c840b86084', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', null, 'reply-37baaf99-b3d8-4ed3-96dc-4946b85f1c88', '6', '6', 'Why?', '[]', '2026-12-24 21:26:17.252+00', null, null, '37baaf99-b3d8-4ed3-96dc-4946b85f1c88', '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('9faa6bfd-9191-4909-93e4-dbdb45fd8745', '0f378f92-9af1-4004-a231-30c840b86084', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', null, 'reply-0efd2038-15fb-4832-aac8-7d4db494ad48', '7', '7', 'Why?', '[]', '2026-12-24 21:26:17.258+00', null, null, '0efd2038-15fb-4832-aac8-7d4db494ad48', '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('86cfe44b-a8af-4203-a774-5ec63aa016a6', '0f378f92-9af1-4004-a231-30c840b86084', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', null, 'message-3', '3', '12', 'the budget report is ready', '[]', '2026-12-24 21:26:17.108+00', '2026-12-24 21:26:17.304+00', null, null, '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('0efd2038-15fb-4832-aac8-7d4db494ad48', '0f378f92-9af1-4004-a231-30c840b86084', '1c20998f-f618-475d-abf0-8041573dc93e', null, 'message-4', '4', '13', '', '[]', '2026-12-24 21:26:17.114+00', null, '2026-12-24 21:26:17.312+00', null, '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('37baaf99-b3d8-4ed3-96dc-4946b85f1c88', '0f378f92-9af1-4004-a231-30c840b86084', 'e49a2c9e-188a-48c5-9765-9af636799ec7', null, 'message-1', '1', '14', 'Meet at the café', '[]', '2026-12-24 21:26:17.092+00', null, null, null, '[{"emoji": "👍🏽", "userIds": ["83a6c89e-4aa9-444d-8e65-4a4984551e3a", "dfd1659b-9266-4b46-b781-63003c52732c"]}, {"emoji": "#️⃣", "userIds": ["e49a2c9e-188a-48c5-9765-9af636799ec7"]}]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('128feaed-0633-4515-8a0a-70ebdcda4890', '2a94192e-da00-428c-8e00-c5d61a37286d', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', null, 'message-6', '1', '1', 'Only for the invited', '[]', '2026-12-24 21:26:17.36+00', null, null, null, '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('5851d9de-3877-44ef-8489-1696c7f983ce', '9415ca4e-3a0c-4345-903d-94337fbed502', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'message-7', '1', '1', 'After lunch?', '[]', '2026-12-24 21:26:17.385+00', null, null, null, '[]');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at, reply_to_id, reactions) overriding system value values ('80d2324d-8656-4fd6-b939-5145bc0e2225', '9415ca4e-3a0c-4345-903d-94337fbed502', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '438647e6b97e4819a1dfbea075de073e', '2', '2', 'Arrived already', '[]', '2026-12-24 21:26:17.445+00', null, null, null, '[]');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('0f378f92-9af1-4004-a231-30c840b86084', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '1', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('0f378f92-9af1-4004-a231-30c840b86084', '1c20998f-f618-475d-abf0-8041573dc93e', '4', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('0f378f92-9af1-4004-a231-30c840b86084', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '2', '3');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('2a94192e-da00-428c-8e00-c5d61a37286d', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '6', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('9415ca4e-3a0c-4345-903d-94337fbed502', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '7', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('9415ca4e-3a0c-4345-903d-94337fbed502', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '8', '0');
insert into pgboss.job_common (id, name, priority, data, state, retry_limit, retry_count, retry_delay, retry_backoff, retry_delay_max, expire_seconds, deletion_seconds, singleton_key, singleton_on, group_id, group_tier, start_after, created_on, started_on, completed_on, keep_until, output, dead_letter, policy, heartbeat_on, heartbeat_seconds, blocked, blocking, pending_dependencies, source_name, source_id, source_created_on, source_retry_count, source_output, source_root_id, trace_context, upsert_by_key) overriding system value values ('6a9ffa42-9a52-4eab-a335-6fa72afc2b57', 'send-mail', '0', '{"payload": {"sealed": "6db7443078a4bb3c114f4cbd72d3d6e6c01f353b20b1710970c129adb5d6c6533dfce7b97db99565dd1525a26527cecc04c54e4b0bcd159e2233d9d67b1cf657aed10626cd19a82f7b168c435aca1d1e60df5de09b71b885330efdd0eb64bbbfdc3fac0a165e3fb89b10d46b612d18b4d479ffddd9e50ff41c7d2675ac88370364143620315bc57652b2cde5866a0a0ad8f7dafdc84aedecc282858a806b03b0844dbd814723ee17ee415bad7bf3f0430622170e503e13b6fe975028c39d1147ca12071b99b2a6db5807133310c2a9be2cf632dbd0c074b3d1ad93e03c9762399cfb8fb0c52bb334dabc6a6f8fe1fcb87f519a8e53eccc5aed344b05020cb0eda5c86320da02be27b91da341c7efec81ce574f535435fe485e864e107a141bae2858f744cee960a2a54a1efe115f21dfa38afdf1370ac3e3011b482a735da8e81ac69e8ea01feeb63b5a92fd8fdd1ab0b2c538d94f4cae99416b3d773a209841f5e7b8b12304b50787f64bbbca3688f17aa15ba72ceff04698d81d99b715e1588940bc3e0a8e208353cb5020225d9481b4dd0832e9afa5aaa22e1f80ce60b0438b20126304ec7b38e4f9ec50c3f275f0706e4215590362543e1298895c95cde54d2f69f2f0c0482558fc38ab9c22a636de5e65ac89df159bd3e3ab4f4c96a815dacf554698f419da"}}', 'retry', '14', '0', '10', 't', '3600', '900', '604800', null, null, null, null, '2026-12-24 21:26:28.406331+00', '2026-12-24 21:26:17.876694+00', '2026-12-24 21:26:17.896553+00', null, '2027-01-07 21:26:28.406331+00', '{"message": "connect ECONNREFUSED 127.0.0.1:21068"}', null, 'standard', null, null, 'f', 'f', '0', null, null, null, null, null, null, null, null);
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('delete-expired-invites', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('delete-expired-sessions', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('delete-old-jobs', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('find-due-tasks', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('prune-collections', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('remind-assignee', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('remove-unused-attachments', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:16.330166+00', '2026-12-24 21:26:16.330166+00');
insert into pgboss.queue (name, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max, expire_seconds, retention_seconds, deletion_seconds, dead_letter, partition, table_name, deferred_count, blocked_count, queued_count, ready_count, warning_queued, active_count, failed_count, total_count, retained_count, retained_on, created_delta, completed_delta, failed_delta, delta_on, delta_seconds, wait_bins, run_bins, ready_oldest_seconds, ready_history, heartbeat_seconds, notify, paused_on, singletons_active, monitor_claim_on, monitor_on, maintain_on, created_on, updated_on) overriding system value values ('send-mail', 'standard', '2', '0', 'f', null, '900', '1209600', '604800', null, 'f', 'job_common', '0', '0', '0', '0', '0', '0', '0', '0', null, null, '0', '0', '0', null, null, null, null, null, '{}', null, 'f', null, null, null, null, null, '2026-12-24 21:26:17.776245+00', '2026-12-24 21:26:17.776245+00');
insert into pgboss.schedule (name, key, kind, cron, timezone, data, options, created_on, updated_on, last_job_id, sent_on) overriding system value values ('delete-expired-invites', '', 'cron', '15 * * * *', 'UTC', null, null, '2026-12-24 21:26:16.335322+00', '2026-12-24 21:26:16.335322+00', null, '2026-12-24 21:26:16.335322+00');
insert into pgboss.schedule (name, key, kind, cron, timezone, data, options, created_on, updated_on, last_job_id, sent_on) overriding system value values ('delete-expired-sessions', '', 'cron', '35 * * * *', 'UTC', null, null, '2026-12-24 21:26:16.335322+00', '2026-12-24 21:26:16.335322+00', null, '2026-12-24 21:26:16.335322+00');
insert into pgboss.schedule (name, key, kind, cron, timezone, data, options, created_on, updated_on, last_job_id, sent_on) overriding system value values ('delete-old-jobs', '', 'cron', '45 3 * * *', 'UTC', null, null, '2026-12-24 21:26:16.335322+00', '2026-12-24 21:26:16.335322+00', null, '2026-12-24 21:26:16.335322+00');
insert into pgboss.schedule (name, key, kind, cron, timezone, data, options, created_on, updated_on, last_job_id, sent_on) overriding system value values ('find-due-tasks', '', 'cron', '5 * * * *', 'UTC', null, null, '2026-12-24 21:26:16.335322+00', '2026-12-24 21:26:16.335322+00', null, '2026-12-24 21:26:16.335322+00');
insert into pgboss.schedule (name, key, kind, cron, timezone, data, options, created_on, updated_on, last_job_id, sent_on) overriding system value values ('prune-collections', '', 'cron', '25 * * * *', 'UTC', null, null, '2026-12-24 21:26:16.335322+00', '2026-12-24 21:26:16.335322+00', null, '2026-12-24 21:26:16.335322+00');
insert into pgboss.schedule (name, key, kind, cron, timezone, data, options, created_on, updated_on, last_job_id, sent_on) overriding system value values ('remove-unused-attachments', '', 'cron', '*/10 * * * *', 'UTC', null, null, '2026-12-24 21:26:16.335322+00', '2026-12-24 21:26:16.335322+00', null, '2026-12-24 21:26:16.335322+00');
insert into removals (chat_room_id, user_id) overriding system value values ('0f378f92-9af1-4004-a231-30c840b86084', 'dfd1659b-9266-4b46-b781-63003c52732c');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('e9d90f86-b55d-4e1a-a26f-245f79a5f21d', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'f7acKgNuBXcEu70gAdHN9XQ3m8iiXyd0', '2027-01-23 21:26:16.472442+00', null, 'node', '2026-12-24 21:26:16.472442+00', '2026-12-24 21:26:16.472442+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('2e156133-56f8-44b5-a8b7-900911654780', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', 'H3n8VW4EQBzcIlT9QPVBzyma70BXool0', '2027-01-23 21:26:16.587036+00', null, 'node', '2026-12-24 21:26:16.587036+00', '2026-12-24 21:26:16.587036+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('214b82a4-cf0d-4df5-a359-2fe4f27ba69b', '1c20998f-f618-475d-abf0-8041573dc93e', 'BnvYl9vCV8OYbzkEov9EIu5QOTAjfoJ7', '2027-01-23 21:26:16.751647+00', null, 'node', '2026-12-24 21:26:16.751647+00', '2026-12-24 21:26:16.751647+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('d526b84e-006f-423d-b82e-5bdf561c5dcc', 'dfd1659b-9266-4b46-b781-63003c52732c', 'sHTEVJ6zpeCVOiDNYkfgm3vHc6WyZ7TG', '2027-01-23 21:26:16.783764+00', null, 'node', '2026-12-24 21:26:16.783764+00', '2026-12-24 21:26:16.783764+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('d0a5b68d-8470-4db0-8da6-2eda404397c6', '8c4ed58a-6c84-473c-ba11-9b16a1422161', 'i4iZ0OlXKi4u3zBbiUaIfuRtrq8F8wr1', '2027-01-23 21:26:17.912069+00', null, 'node', '2026-12-24 21:26:17.912069+00', '2026-12-24 21:26:17.912069+00');
insert into team_invites (id, team_id, inviter_user_id, token_hash, role, email, created_at, expires_at, used_by_user_id) overriding system value values ('ac1148d2-26ff-47aa-a84a-af17616c4c0a', 'f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'd1mkt00cWzSsliaOptV-u_KVZoHg4c4A7a0a7CJUthM', 'viewer', null, '2026-12-24 21:26:17.583+00', '2026-12-31 21:26:17.583+00', null);
insert into team_members (team_id, user_id, role, joined_at) overriding system value values ('f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'e49a2c9e-188a-48c5-9765-9af636799ec7', 'owner', '2026-12-24 21:26:17.556+00');
insert into team_members (team_id, user_id, role, joined_at) overriding system value values ('f0304ae2-e47f-41d3-9980-9548d9e1bf88', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', 'member', '2026-12-24 21:26:17.575+00');
insert into teams (id, name, created_at) overriding system value values ('f0304ae2-e47f-41d3-9980-9548d9e1bf88', 'Équipe', '2026-12-24 21:26:17.556+00');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at, owns_email) overriding system value values ('83a6c89e-4aa9-444d-8e65-4a4984551e3a', 'ben', 'Ben Lindqvist', null, null, 'ben@example.com', 'f', null, null, null, '2026-12-24 21:26:16.58047+00', '2026-12-24 21:26:16.58047+00', 'f');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at, owns_email) overriding system value values ('1c20998f-f618-475d-abf0-8041573dc93e', 'user_5d6832429e', 'New user', null, null, '28b564ae-cc29-4be9-883c-25c4e5c1f8a8@phone.invalid', 'f', '+12025550143', 't', null, '2026-12-24 21:26:16.748926+00', '2026-12-24 21:26:16.748926+00', 'f');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at, owns_email) overriding system value values ('dfd1659b-9266-4b46-b781-63003c52732c', 'user_f132b60ec0', 'New user', null, null, 'a7bc928e-30bc-49c1-90dc-03a91359f0f1@phone.invalid', 'f', '+447700900123', 't', null, '2026-12-24 21:26:16.780443+00', '2026-12-24 21:26:16.780443+00', 'f');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at, owns_email) overriding system value values ('e49a2c9e-188a-48c5-9765-9af636799ec7', 'zoe', 'Zoë Müller', 'Back at 14:00', '716fd808-082c-4878-bfd6-4bd4c98e0c49', 'zoe@example.com', 'f', null, null, null, '2026-12-24 21:26:16.454692+00', '2026-12-24 21:26:16.984+00', 'f');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at, owns_email) overriding system value values ('8c4ed58a-6c84-473c-ba11-9b16a1422161', 'guarded', 'guarded', null, null, 'guarded@example.com', 'f', null, null, null, '2026-12-24 21:26:17.876694+00', '2026-12-24 21:26:17.876694+00', 'f');
insert into verifications (id, identifier, value, expires_at, created_at, updated_at, user_id, tries) overriding system value values ('282cbf93-9fd1-4e7e-8932-6d775f6dd5a3', 'ticket:verify-email:S7gRw1YG5ZrGXuU8QE6tBTc2XFGsBDHmT7JI7nfNrKQ', '{"email":"zoe@example.com"}', '2026-12-25 21:26:16.454692+00', '2026-12-24 21:26:16.454692+00', '2026-12-24 21:26:16.454692+00', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '0');
insert into verifications (id, identifier, value, expires_at, created_at, updated_at, user_id, tries) overriding system value values ('587325f4-483f-4ea9-b209-eefb24703820', 'ticket:verify-email:u5ESafVdjQPcRa81KL5p1IT8Ya5OzWl5INqSaOlVto4', '{"email":"ben@example.com"}', '2026-12-25 21:26:16.58047+00', '2026-12-24 21:26:16.58047+00', '2026-12-24 21:26:16.58047+00', '83a6c89e-4aa9-444d-8e65-4a4984551e3a', '0');
insert into verifications (id, identifier, value, expires_at, created_at, updated_at, user_id, tries) overriding system value values ('e70d48f5-d4bb-4f25-bb23-50ae8b0dedc6', 'ticket:verify-email:CRXI8pXV03oYN8eV6DjTrCYEJlYbyWLPgbOD5bjn_7M', '{"email":"guarded@example.com"}', '2026-12-25 21:26:17.876694+00', '2026-12-24 21:26:17.876694+00', '2026-12-24 21:26:17.876694+00', '8c4ed58a-6c84-473c-ba11-9b16a1422161', '0');
insert into verifications (id, identifier, value, expires_at, created_at, updated_at, user_id, tries) overriding system value values ('37649e53-5766-4ad2-9480-b5291bd39dea', 'ticket:reset-password:rmuv-UvCjElHIZUx5adDY9amfa05fJPrFk2TQRQ8Wgk', '{}', '2026-12-24 22:26:18.186253+00', '2026-12-24 21:26:18.186253+00', '2026-12-24 21:26:18.186253+00', 'e49a2c9e-188a-48c5-9765-9af636799ec7', '0');
select setval('drizzle.__drizzle_migrations_id_seq', 7);
select setval('public.participants_position_seq', 8);
CREATE TRIGGER collection_delete AFTER DELETE ON public.board_tasks REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION track_team_collection('262244dc0cf0e2bd');
CREATE TRIGGER collection_insert AFTER INSERT ON public.board_tasks REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION track_team_collection('262244dc0cf0e2bd');
CREATE TRIGGER collection_truncate AFTER TRUNCATE ON public.board_tasks FOR EACH STATEMENT EXECUTE FUNCTION track_team_collection('262244dc0cf0e2bd');
CREATE TRIGGER collection_write BEFORE INSERT OR UPDATE ON public.board_tasks FOR EACH ROW EXECUTE FUNCTION track_team_collection('262244dc0cf0e2bd');
