const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const accented = "áƀçđéƒĝĥíĵķĺḿñóṕɋŕšţúṽŵẋýžÁƁÇĐÉƑĜĤÍĴĶĹḾÑÓṔɊŔŠŢÚṼŴẊÝŽ";

/** Readable, but with no plain letter, and about a third longer: each vowel is doubled. Placeholders stay. */
export function toPseudo(message: string): string {
  let isText = true;
  // Braces alternate between text and placeholders.
  return message.replace(/[{}a-z]/gi, (sign) => {
    if (sign === "{" || sign === "}") isText = !isText;
    const letter = isText ? accented[plain.indexOf(sign)] : undefined;
    return letter?.repeat("aeiou".includes(sign) ? 2 : 1) ?? sign;
  });
}
