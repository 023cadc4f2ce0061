const MOODS = (
  "Bold Brave Brisk Calm Clever Cosy Eager Fair Fancy Gentle Happy Humble Jolly Keen Kind Lively Lucky " +
  "Merry Mighty Nimble Proud Quick Quiet Shy Sleepy Sunny Swift Tidy Wise Witty"
).split(" ");

const ANIMALS = (
  "Badger Bear Bee Bison Crab Crane Crow Deer Duck Finch Fox Frog Gecko Goat Hare Heron Koala Lark " +
  "Llama Lynx Mole Moose Newt Otter Owl Panda Puffin Robin Seal Swan Tiger Wolf Wren Yak Zebra"
).split(" ");

const PLAIN_TRIES = 3;

function anyOf(words: readonly string[]): string | undefined {
  return words[Math.floor(Math.random() * words.length)];
}

/** Such as "Brisk Otter". Once several have been found taken, it ends in a number. */
export function demoName(taken: number): string {
  const name = `${anyOf(MOODS)} ${anyOf(ANIMALS)}`;
  return taken < PLAIN_TRIES ? name : `${name} ${taken}`;
}
