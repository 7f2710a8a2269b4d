// Wording from templates: `{a|b}` is a choice, which may nest, and `<name>` stands for a rule.
import type { Random } from '../../src/numeric/random.ts';

export const pick = <Item>(items: readonly Item[], random: Random): Item =>
  items[random.below(items.length)];

const RULES: Record<string, string> = {
  team: '{Northquay|Saltmarsh|Eastcliff|Millhaven|Ferry Point|Old Wharf|Kingsreach|Westholm}',
  place:
    '{the pier|the slipway|the sea wall|the north bank|the grandstand|the boathouse|the lock|the promenade|the fish market|the clock tower|the ferry steps|the green}',
  food: '{chips|crab rolls|coffee|ice cream|doughnuts|lemonade|mussels|pancakes|cider|tea|pasties|strawberries}',
  company:
    '{the kids|my dad|my sister|the neighbours|the dog|friends from work|my gran|half the street|old schoolmates|the in-laws}',
  good: '{lovely|brilliant|perfect|glorious|great|wonderful|cracking|fine|superb|grand}',
  thing: '{sunglasses|hat|programme|camera|binoculars|deckchair|flask|sunscreen|blanket|tickets}',
  number: '{two|three|four|five|six|ten|twelve|twenty}',
  wow: '{Wow|Blimey|Oh my|Goodness|Look at that|Unbelievable|No way|Whoa}{!|.}',
  trait:
    '{little|elderly|sunburnt|sleepy|grumpy|cheerful|hungry|youngest|eldest|new|poor|loud|shy|sensible|seasick|excitable|tall|chatty|fussy|clever|barefoot|soggy|lucky|retired}',
  person:
    '{brother|sister|uncle|aunt|cousin|nephew|niece|neighbour|flatmate|colleague|boss|friend|son|daughter|grandad|gran|partner|lodger|coach|teacher|dad|mum|landlord|spaniel}',
  feeling:
    '{amazed|speechless|stunned|gripped|hoarse|giddy|baffled|transfixed|agog|shaking|restless|curious|distracted|wide awake|unimpressed|emotional|breathless|staring|pointing|gawping}',
  degree:
    '{totally|quite|properly|a bit|completely|honestly|rather|absolutely|still|already|visibly|slightly}',
  aside: `{${[
    '{My|Our} <trait> <person> {is|looks|seems} <degree> <feeling>',
    '<degree> <feeling> {at|by|near} <place>, {like|as is|so is} {my|our} <trait> <person>',
    '{Nearly|Almost|Just} {dropped|spilled|forgot} <food> {beside|behind|near} {my|our|one} <trait> <person>',
    '{Telling|Texting|Phoning|Nudging} {my|our} <trait> <person> {from|at|outside} <place>',
    '{My|Our} <person> <degree> <feeling>, <thing> {in hand|forgotten|abandoned|dropped}',
  ].join('|')}}`,
  chatter: `{${[
    '{Such a|What a|It is a|Another} <good> {day|view|atmosphere|crowd|spot} {at|by|near} <place>{| with <company>}',
    '{The queue|The line|The wait} for <food> {at|by|near} <place> is {long|endless|moving fast|worth it|<number> deep}',
    '{Come on|Good luck|Cheering for|Backing|All the best} <team>{!|, you can do it| today|, says <company>}',
    '{Anyone know|Does anybody know|Can someone tell me} {where to get|who sells|the price of} <food> {near|around} <place>?',
    '{Forgot|Lost|Left|Found|Borrowed} {my|the|a spare} <thing> {at|near|on the way to} <place>{| again|, typical}',
    '{Walking|Cycling|Heading|On the bus|Wandering} {down|over|back} to <place> with <company>{| for <food>}',
    '{Best|Worst|Cheapest|Dearest} <food> {I have had|in town|of the year}, {from the stall|from a van|from the tent} {at|behind} <place>',
    '<team> {look|seem|are looking} {sharp|nervous|strong|relaxed|tired|confident} {warming up|on the water|this year|by <place>}',
    '{My|Our} {first|second|tenth|favourite} regatta{| in <number> years}, {and|with} <company> {came too|in tow|along as well}',
    '{Brass band|Face painting|A juggler|Sea shanties|A craft fair|A puppet show} {at|beside|opposite} <place>, {<good> stuff|go and see|very popular}',
    '{Meeting|Waiting for|Looking for|Sharing <food> with} <company> {at|by|under} <place>{| in <number> minutes}',
    '{Parking|Traffic|The train|The shuttle} {was|is} {packed|easy|slow|fine|a nightmare}, {but we made it to|now sitting at|nearly at} <place>',
  ].join('|')}}`,
};

export function expand(template: string, random: Random): string {
  let text = template;
  for (let before; before !== text;) {
    before = text;
    text = text
      .replace(/\{([^{}]*)\}/g, (_, choices: string) => pick(choices.split('|'), random))
      .replace(/<(\w+)>/g, (_, name: string) => RULES[name]);
  }
  return text
    .replace(/([!?])[.!]/g, '$1')
    .replace(/(^|[.!?] )([a-z])/g, (_, gap: string, first: string) => gap + first.toUpperCase());
}
