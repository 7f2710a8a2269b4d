// What happens at an invented harbour regatta.

export interface PlantedEvent {
  /** In UTC, on the day of the regatta. */
  at: string;
  /** A word that most of its posts have. */
  word: string;
  /** How many it adds. */
  posts: number;
  /** The mean delay of a post, in minutes. */
  fades: number;
  /** Its posts take the place of others, so that the volume does not move. */
  displaces?: boolean;
  wordings: string[];
}

export const EVENTS: PlantedEvent[] = [
  {
    at: '10:00',
    word: 'cannon',
    posts: 330,
    fades: 6,
    wordings: [
      '{The|That} {starting|harbour|old} cannon {has fired|just fired|goes off} and the regatta is {open|under way|officially open}',
      '{There goes|Jumped at|Just heard} the cannon, {the regatta is open|racing is open|we are under way}',
      'Regatta {declared|now} open with {a|one} {loud|huge|deafening} cannon {shot|blast}',
    ],
  },
  {
    at: '11:12',
    word: 'seal',
    posts: 420,
    fades: 7,
    wordings: [
      'A {grey |big |young |}seal {has swum|just swam|has wandered} {onto|into} the course and the {heat|race|second heat} is {paused|stopped|on hold}',
      '{Racing|The heat} {paused|stopped|held up} {because of|for|by} a seal {in lane four|on the course|between the buoys}',
      '{The umpire|A marshal|The safety boat} is {trying|failing} to {coax|steer|shoo} a seal off the course',
    ],
  },
  {
    at: '12:30',
    word: 'record',
    posts: 560,
    fades: 6,
    wordings: [
      'Saltmarsh {break|smash|have broken} the course record in the {women’s eights|eights} by {four|4} seconds',
      '{New|A new} course record for {Saltmarsh|the Saltmarsh eight}{, 5:48| in 5:48|}',
      'That record {stood|had stood} for {thirty|30} years and Saltmarsh {just took it|have beaten it|made it look easy}',
    ],
  },
  {
    at: '13:40',
    word: 'footbridge',
    posts: 0,
    fades: 7,
    displaces: true,
    wordings: [
      '{Stewards|Police|Marshals} {have closed|are closing|just closed} the footbridge {because of|over|after} {overcrowding|crowding}',
      '{The footbridge|Harbour footbridge} is {closed|shut}, {use|take|everyone is sent to} the ferry {instead|to cross}',
      '{Stuck|Stranded|Waiting} on the wrong side with the footbridge {closed|shut}',
    ],
  },
  {
    at: '15:05',
    word: 'capsized',
    posts: 820,
    fades: 6,
    wordings: [
      '{Eastcliff|The Eastcliff four|The Eastcliff boat} {have|just|have just} capsized {at|by|rounding} the {last|final|outer} buoy',
      'Eastcliff capsized {in the semi-final|while leading}, {crew|rowers} in the water and the lifeboat {is on its way|is with them|has launched}',
      '{A wave|The wash|A gust} {caught|hit} Eastcliff and they capsized, {hope the crew are safe|lifeboat going out|all four are swimming}',
    ],
  },
  {
    at: '16:20',
    word: 'hail',
    posts: 480,
    fades: 8,
    wordings: [
      '{Thunder and hail|Hail and lightning|A hail storm} over the harbour, {racing is|all races} suspended',
      '{Everyone is|We are all|Crowds} {sheltering|running|hiding} from the hail {at|under|near} <place>',
      'Racing suspended {for|because of|thanks to} {hail|the hail storm|hail the size of peas}',
    ],
  },
  {
    at: '18:00',
    word: 'photo',
    posts: 620,
    fades: 3,
    wordings: [
      'Photo finish in the final {between|for} Northquay and Millhaven, {too close to call|nobody can split them|inches in it}',
      '{The final|It} {ends in|comes down to|goes to} a photo finish{| on the line}',
      'Northquay and Millhaven {cross|hit} the line {together|level}, {judges checking|waiting for} the photo',
    ],
  },
  {
    at: '18:01',
    word: 'scoreboard',
    posts: 380,
    fades: 3,
    wordings: [
      '{Power cut|A power cut|Power failure} and the scoreboard {has gone|goes|just went} {dark|blank|black}',
      'The {big |}scoreboard {has died|just died|is blank}, {power cut in|no power in} the grandstand',
      '{Who|Somebody} {unplugged|switched off} the scoreboard{| at a time like this}',
    ],
  },
  {
    at: '18:50',
    word: 'cup',
    posts: 980,
    fades: 8,
    wordings: [
      'Millhaven {win|have won|take|lift} the Harbour Cup by {two hundredths of a second|a bow ball|the smallest margin ever}',
      '{Judges|The judges} {give|award} the cup to Millhaven, {champions|winners} {for the first time|at last}',
      '{Congratulations|Well done|So proud of} Millhaven, Harbour Cup {champions|winners}',
    ],
  },
  {
    at: '20:35',
    word: 'lanterns',
    posts: 260,
    fades: 9,
    wordings: [
      '{Hundreds of|So many|Rows of} lanterns on the boats as the {parade|flotilla} {comes into|circles|enters} the harbour',
      'The {parade|flotilla} of lanterns {is passing|has reached|glides past} <place>',
    ],
  },
  {
    at: '22:15',
    word: 'fireworks',
    posts: 640,
    fades: 8,
    wordings: [
      '{Fireworks|Huge fireworks|Gold fireworks} {over|above} the {lighthouse|harbour} to {close|end|finish} the regatta',
      '{Watching|Loving|Filming} the fireworks {from|at} <place>, {what a finale|<good> finale|best display in years}',
      '{These|The closing} fireworks {are lighting|light} up the {whole bay|water|lighthouse}',
    ],
  },
];

/** Copies of one advertisement, which raise the volume and are no event. */
export const SPAM = {
  at: '14:20',
  word: 'voucher',
  posts: 400,
  minutes: 12,
  wording: 'WIN a free holiday voucher today! Follow us and click to claim your prize now',
};
