/** What one tab tells the others, which share its cookie. */
type News = { forgetUserId?: string };

type OtherTabs = { tell(news: News): void; listen(onNews: (news: News) => void): () => void };

export function connectToOtherTabs(): OtherTabs {
  // One channel for both, since a channel does not hear itself.
  let channel: BroadcastChannel | undefined;

  return {
    tell: (news) => channel?.postMessage(news),
    listen(onNews) {
      channel = new BroadcastChannel("session");
      channel.onmessage = ({ data }) => onNews(data);
      return () => {
        channel?.close();
        channel = undefined;
      };
    },
  };
}
