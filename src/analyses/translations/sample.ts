// A generated parallel text, in which some English words have two German translations.
import { Random } from '../../numeric/random';

/** Each phrase is `English=German`, with `|` between them. */
const phrases = (list: string): string[][] => list.split('|').map((phrase) => phrase.split('='));

const PEOPLE = phrases(
  'the teacher=der Lehrer|the doctor=die Ärztin|my brother=mein Bruder|my sister=meine Schwester|' +
    'our neighbour=unser Nachbar|a child=ein Kind|a student=eine Studentin|the farmer=der Bauer|' +
    'the old man=der alte Mann|the young woman=die junge Frau|a tourist=ein Tourist|' +
    'my friend=mein Freund|our guest=unser Gast|the young baker=der junge Bäcker',
);
const TIMES = phrases('today=heute|often=oft|now=jetzt|again=wieder|sometimes=manchmal|=|=|=|=');

/** Verbs, things, and what may follow. Each verb and each thing is in several scenes. */
const SCENES = [
  [
    'paints=malt|sees=sieht|reaches=erreicht',
    'the bank=das Ufer|the bridge=die Brücke|the island=die Insel',
    'by the river=am Fluss|with a boat=mit einem Boot|behind the reeds=hinter dem Schilf',
  ],
  [
    'visits=besucht|leaves=verlässt|reaches=erreicht',
    'the bank=die Bank|the office=das Büro|the shop=den Laden',
    'with the money=mit dem Geld|for a loan=für einen Kredit|in the city=in der Stadt',
  ],
  [
    'sees=sieht|paints=malt|hears=hört',
    'a bat=eine Fledermaus|an owl=eine Eule|a fox=einen Fuchs',
    'in the cave=in der Höhle|at night=in der Nacht|in the forest=im Wald',
  ],
  [
    'buys=kauft|needs=braucht|holds=hält',
    'a bat=einen Schläger|a ball=einen Ball|a helmet=einen Helm',
    'for the game=für das Spiel|in the stadium=im Stadion|for the team=für die Mannschaft',
  ],
  [
    'sees=sieht|hears=hört|feeds=füttert',
    'a crane=einen Kranich|a duck=eine Ente|a swan=einen Schwan',
    'by the lake=am See|in the nest=im Nest|behind the reeds=hinter dem Schilf',
  ],
  [
    'repairs=repariert|needs=braucht|sees=sieht',
    'a crane=einen Kran|a truck=einen Lastwagen|a ladder=eine Leiter',
    'in the harbour=im Hafen|behind the factory=hinter der Fabrik|for the roof=für das Dach',
  ],
  [
    'repairs=repariert|buys=kauft|holds=hält',
    'a spring=eine Feder|a screw=eine Schraube|a wheel=ein Rad',
    'for the clock=für die Uhr|in the workshop=in der Werkstatt|for the machine=für die Maschine',
  ],
  [
    'finds=findet|reaches=erreicht|visits=besucht',
    'a spring=eine Quelle|a hut=eine Hütte|a village=ein Dorf',
    'in the mountains=in den Bergen|in the forest=im Wald|in the valley=im Tal',
  ],
  [
    'finds=findet|needs=braucht|holds=hält',
    'the key=den Schlüssel|the lamp=die Lampe|the handle=den Griff',
    'for the door=für die Tür|in the cellar=im Keller|for the garage=für die Garage',
  ],
  [
    'presses=drückt|repairs=repariert|finds=findet',
    'the key=die Taste|the pedal=das Pedal',
    'on the piano=am Klavier|on the organ=an der Orgel|during the concert=während des Konzerts',
  ],
].map((scene) => scene.map(phrases));

function sentenceOf(parts: readonly string[]): string {
  const text = parts.filter(Boolean).join(' ');
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** English and German, a sentence on each line. */
export function generatedPairs(count = 3000, seed = 1): { english: string; german: string } {
  const random = new Random(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const lines = Array.from({ length: count }, () => {
    const [person, time] = [pick(PEOPLE), pick(TIMES)];
    const [verb, thing, rest] = pick(SCENES).map(pick);
    const place = random.below(5) === 0 ? ['', ''] : rest;
    // German has the adverb after the verb, and may begin with the place.
    const german =
      random.below(4) === 0 && place[1]
        ? [place, verb, person, time, thing]
        : [person, verb, time, thing, place];
    const english = [person, time, verb, thing, place];
    return [english, german].map((order, side) => sentenceOf(order.map((phrase) => phrase[side])));
  });
  const [english, german] = [0, 1].map((side) => lines.map((pair) => `${pair[side]}\n`).join(''));
  return { english, german };
}
