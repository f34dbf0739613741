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

create schema drizzle;
create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint);
set session_replication_role = replica; -- No foreign key is checked, so tables may come in any order.
insert into accounts (id, user_id, account_id, provider_id, password, access_token, refresh_token, id_token, access_token_expires_at, refresh_token_expires_at, scope, created_at, updated_at) overriding system value values ('a7232f23-b4be-49d8-9a0c-9cb33ed1b717', '2005bae1-dc8f-4c51-aa34-792342017438', '2005bae1-dc8f-4c51-aa34-792342017438', 'credential', '713201f9fd28dadb2801bd06d27e9d7a:6350e05391497b5d59f89ad768eb4f0002c8b8dd7a44e7f957926129dd705a0900e41d621c012ac07ba7d04b056d8fb7dcf6aa06ea7aea48ba401055521ea218', null, null, null, null, null, null, '2026-12-20 05:28:22.419+00', '2026-12-20 05:28:22.419+00');
insert into accounts (id, user_id, account_id, provider_id, password, access_token, refresh_token, id_token, access_token_expires_at, refresh_token_expires_at, scope, created_at, updated_at) overriding system value values ('5adc6296-bad0-4b53-8951-2259769fce66', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', 'credential', 'cebf85a780516fba4d4c2bfaec675058:2691cce8f05312248dd93d7cb6235b5641c1f86f3310ae3d0a6f08c6f4252aa2b86f61d38bd7748b72800b35df85ec32b9006d5429084643e81687e1e86fddc6', null, null, null, null, null, null, '2026-12-20 05:28:22.643+00', '2026-12-20 05:28:22.643+00');
insert into attachments (id, uploader_user_id, chat_room_id, keep_until, type, name, mime_type, size, width, height) overriding system value values ('b1ad2e3b-9666-4aa2-b564-3736f8ffeb9e', '2005bae1-dc8f-4c51-aa34-792342017438', '57200307-39f8-4303-ae49-0632f9e05667', null, 'image', 'teal.png', 'image/png', '145', '48', '32');
insert into attachments (id, uploader_user_id, chat_room_id, keep_until, type, name, mime_type, size, width, height) overriding system value values ('dcd0f652-fa93-46c2-a409-5d9f8dbd07f7', '2005bae1-dc8f-4c51-aa34-792342017438', '57200307-39f8-4303-ae49-0632f9e05667', null, 'file', 'Résumé final.bin', 'application/octet-stream', '11', null, null);
insert into attachments (id, uploader_user_id, chat_room_id, keep_until, type, name, mime_type, size, width, height) overriding system value values ('dcd6e6da-6325-4fb4-81c0-27502d12303d', '2005bae1-dc8f-4c51-aa34-792342017438', null, '2026-12-21 05:28:23.394+00', 'image', 'teal.png', 'image/png', '145', '48', '32');
insert into chat_rooms (id, kind, name, name_key, pair_key, description, is_private, max_participants, creator_user_id, last_seq, version, revision, created_at, last_activity_at) overriding system value values ('57200307-39f8-4303-ae49-0632f9e05667', 'group', 'Café crème', 'café crème', null, 'Où, et quand', 'f', '25', '2005bae1-dc8f-4c51-aa34-792342017438', '5', '7', '7', '2026-12-20 05:28:23.013+00', '2026-12-20 05:28:23.235+00');
insert into chat_rooms (id, kind, name, name_key, pair_key, description, is_private, max_participants, creator_user_id, last_seq, version, revision, created_at, last_activity_at) overriding system value values ('a9f8438a-618a-4cf6-b92a-dce6fd7fe590', 'group', 'Plans', 'plans', null, null, 't', '5', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '1', '1', '1', '2026-12-20 05:28:23.31+00', '2026-12-20 05:28:23.324+00');
insert into chat_rooms (id, kind, name, name_key, pair_key, description, is_private, max_participants, creator_user_id, last_seq, version, revision, created_at, last_activity_at) overriding system value values ('33c32c40-683e-4295-b484-039d122c16e2', 'direct', null, null, '2005bae1-dc8f-4c51-aa34-792342017438 8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', null, 't', '2', null, '2', '2', '1', '2026-12-20 05:28:23.347+00', '2026-12-20 05:28:23.377+00');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('1', 'a5182a4c01980ca1295077009945af51341bfa05e5ff346d1bf8e6656adf398b', '1797731007345');
insert into drizzle.__drizzle_migrations (id, hash, created_at) overriding system value values ('2', '1e510e223d7f8d8789dcb9067dfb3e388d7ad122ea444e57b5bcdfe850f369cf', '1797731009394');
insert into invites (chat_room_id, user_id, inviter_user_id, created_at) overriding system value values ('a9f8438a-618a-4cf6-b92a-dce6fd7fe590', '738ec5e6-681a-4ddd-bb7f-413c61e389de', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '2026-12-20 05:28:23.334+00');
insert into jwks (id, public_key, private_key, alg, crv, created_at, expires_at) overriding system value values ('1671afab-6a17-42f0-b078-4a0a6ec0ab2c', '{"crv":"Ed25519","x":"0nmLpwIcrH-UDtFo8B5PxeIH5vgOfX9F2vCjl20nNqo","kty":"OKP"}', '"bccd0664313b22f5e8bfe18eb704d12d1348b2361f50af0cd2c10721e5150edd5a7316ade62c1fcbcbdd3bc8322c03c45df8348f776691f31ea4a66eac847df16ca8a9febaf41dac7a41283009293987c2bb8853f9d21fd5f950b281af430c27d4e9b6332bdc31825650510ac4ff8f27e7b64e161bc2970adfda78f05e2551e06a6760a97ebb16bfd063f1d6e179f8309f41903d576dd6f8f1ef59c20b52c6a3d2aa12188f79a951fa"', 'EdDSA', 'Ed25519', '2026-12-20 05:28:22.99+00', null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('4e01bf58-1ed6-4b6b-8a50-5c2c6f84a970', '57200307-39f8-4303-ae49-0632f9e05667', '2005bae1-dc8f-4c51-aa34-792342017438', null, 'message-1', '1', '1', 'Meet at the café', '[]', '2026-12-20 05:28:23.142+00', null, null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('e97f5785-2c64-49a5-acf6-4f08f4da0dc7', '57200307-39f8-4303-ae49-0632f9e05667', '84c57466-80ed-44a4-bf63-7ab0a5423c21', null, 'message-2', '2', '2',  E'明日は東京タワーへ 🎉
    it''s C:\\temp', '[]', '2026-12-20 05:28:23.159+00', null, null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('aeb89277-2cec-42c6-a59a-f056752a13b0', '57200307-39f8-4303-ae49-0632f9e05667', '2005bae1-dc8f-4c51-aa34-792342017438', null, 'message-5', '5', '5', '', '[{"id": "b1ad2e3b-9666-4aa2-b564-3736f8ffeb9e", "name": "teal.png", "size": 145, "type": "image", "width": 48, "height": 32, "mimeType": "image/png"}, {"id": "dcd0f652-fa93-46c2-a409-5d9f8dbd07f7", "name": "Résumé final.bin", "size": 11, "type": "file", "width": null, "height": null, "mimeType": "application/octet-stream"}]', '2026-12-20 05:28:23.235+00', null, null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('e5c567ed-ed05-477e-a52f-664fd02c5f31', '57200307-39f8-4303-ae49-0632f9e05667', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', null, 'message-3', '3', '6', 'the budget report is ready', '[]', '2026-12-20 05:28:23.171+00', '2026-12-20 05:28:23.25+00', null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('b09ca095-c9be-4c58-ab9f-167aad8f8908', '57200307-39f8-4303-ae49-0632f9e05667', '738ec5e6-681a-4ddd-bb7f-413c61e389de', null, 'message-4', '4', '7', '', '[]', '2026-12-20 05:28:23.183+00', null, '2026-12-20 05:28:23.262+00');
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('ea59e8bb-c08e-4eed-b89c-fa084ddd1c6f', 'a9f8438a-618a-4cf6-b92a-dce6fd7fe590', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', null, 'message-6', '1', '1', 'Only for the invited', '[]', '2026-12-20 05:28:23.324+00', null, null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('3cd4e786-49f6-4dd0-9383-24897ff05015', '33c32c40-683e-4295-b484-039d122c16e2', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '2005bae1-dc8f-4c51-aa34-792342017438', 'message-7', '1', '1', 'After lunch?', '[]', '2026-12-20 05:28:23.361+00', null, null);
insert into messages (id, chat_room_id, sender_user_id, receiver_user_id, client_id, seq, version, content, attachments, created_at, edited_at, deleted_at) overriding system value values ('f225bda9-da8f-49aa-b6a7-b59c2b460a2f', '33c32c40-683e-4295-b484-039d122c16e2', '2005bae1-dc8f-4c51-aa34-792342017438', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '9afb5d6e80bec0139ad96c584385c9a7', '2', '2', 'Arrived already', '[]', '2026-12-20 05:28:23.377+00', null, null);
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('57200307-39f8-4303-ae49-0632f9e05667', '2005bae1-dc8f-4c51-aa34-792342017438', '1', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('57200307-39f8-4303-ae49-0632f9e05667', '738ec5e6-681a-4ddd-bb7f-413c61e389de', '4', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('57200307-39f8-4303-ae49-0632f9e05667', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '2', '3');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('a9f8438a-618a-4cf6-b92a-dce6fd7fe590', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '6', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('33c32c40-683e-4295-b484-039d122c16e2', '2005bae1-dc8f-4c51-aa34-792342017438', '7', '0');
insert into participants (chat_room_id, user_id, "position", last_read_seq) overriding system value values ('33c32c40-683e-4295-b484-039d122c16e2', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', '8', '0');
insert into removals (chat_room_id, user_id) overriding system value values ('57200307-39f8-4303-ae49-0632f9e05667', 'f380d763-ba33-4090-8e4c-90a8235b58e3');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('1d3dd266-1f6d-4b25-9a04-a746b07ab959', '2005bae1-dc8f-4c51-aa34-792342017438', 'HFLRpaM3wVSpe7jwSbAepzWi1PnfkgVy', '2027-01-19 05:28:22.424+00', '', '', '2026-12-20 05:28:22.424+00', '2026-12-20 05:28:22.424+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('aa73056b-0497-48b1-afec-87e4777637eb', '8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', 'oYueVTmNq8RIwTxEZYledUyOFokXUgjF', '2027-01-19 05:28:22.646+00', '', '', '2026-12-20 05:28:22.646+00', '2026-12-20 05:28:22.646+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('4fa29c2d-9946-4435-a47e-fbe7c1c705a8', '738ec5e6-681a-4ddd-bb7f-413c61e389de', 'DVA9eDxVYZja6D9VWNcjDzv2ch0B4uGO', '2027-01-19 05:28:22.848+00', '', '', '2026-12-20 05:28:22.848+00', '2026-12-20 05:28:22.848+00');
insert into sessions (id, user_id, token, expires_at, ip_address, user_agent, created_at, updated_at) overriding system value values ('3372d011-abf7-4fad-8a68-5cb2880e27f9', 'f380d763-ba33-4090-8e4c-90a8235b58e3', 'li2z2VjoqcPdUYlKhXyBiiTxAtvygwUG', '2027-01-19 05:28:22.877+00', '', '', '2026-12-20 05:28:22.877+00', '2026-12-20 05:28:22.877+00');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at) overriding system value values ('8ecdd08d-2dbf-4c38-89c3-4910fb5e6dde', 'ben', 'Ben Lindqvist', null, null, 'ben@example.com', 'f', null, null, null, '2026-12-20 05:28:22.638+00', '2026-12-20 05:28:22.638+00');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at) overriding system value values ('738ec5e6-681a-4ddd-bb7f-413c61e389de', 'user_173f1dd739', 'New user', null, null, 'f83bfdff-4d5f-45f4-8139-6cfe97046e1f@phone.invalid', 'f', '+12025550143', 't', null, '2026-12-20 05:28:22.845+00', '2026-12-20 05:28:22.845+00');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at) overriding system value values ('f380d763-ba33-4090-8e4c-90a8235b58e3', 'user_9c40e28abd', 'New user', null, null, '71bcf838-c18e-415e-9f44-0606e1de804d@phone.invalid', 'f', '+4407700900123', 't', null, '2026-12-20 05:28:22.874+00', '2026-12-20 05:28:22.874+00');
insert into users (id, username, name, status, avatar_id, email, email_verified, phone_number, phone_number_verified, image, created_at, updated_at) overriding system value values ('2005bae1-dc8f-4c51-aa34-792342017438', 'zoe', 'Zoë Müller', 'Back at 14:00', '5acc1474-56b2-4d37-847f-9bbe0c98c034', 'zoe@example.com', 'f', null, null, null, '2026-12-20 05:28:22.411+00', '2026-12-20 05:28:22.961+00');
insert into verifications (id, identifier, value, expires_at, created_at, updated_at) overriding system value values ('02ac4de7-405f-455d-86e9-5b360d442a54', 'reset-password:dCkxwuFLeshkygWuxnro3ogx', '2005bae1-dc8f-4c51-aa34-792342017438', '2026-12-20 06:28:23.539+00', '2026-12-20 05:28:23.54+00', '2026-12-20 05:28:23.54+00');
select setval('drizzle.__drizzle_migrations_id_seq', 2);
select setval('public.participants_position_seq', 8);
