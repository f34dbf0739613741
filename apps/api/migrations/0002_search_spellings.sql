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