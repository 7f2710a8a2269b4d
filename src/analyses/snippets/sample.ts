// Model-written search results for four ambiguous queries. No search engine gave them.
import { csvRow } from '../../core/escape';

/** For each query and meaning, lines of `title: snippet`. Scores on these would flatter, so there is no key. */
const RESULTS: Record<string, Record<string, string>> = {
  jaguar: {
    cat: `Jaguar facts: The largest wild cat of the Americas hunts its prey in rainforest and swamp.
      Saving the jaguar: Ranches are cutting into the rainforest habitat of this spotted cat.
      Jaguar or leopard?: How to tell one big cat from the other by its spotted coat and its habitat.
      What jaguars eat: A predator with a crushing bite, it takes caimans, deer and other prey in the rainforest.
      Jaguar cubs caught on camera: A wild cat and two spotted cubs were filmed deep in the Amazon rainforest.
      Tracking jaguars in Brazil: Collars show how much habitat a big cat needs to find prey.
      The jaguar returns north: A lone wild predator suggests that the big cat may reclaim its old habitat.`,
    car: `Used Jaguar cars for sale: Compare prices and mileage on saloon and sports car models from local dealers.
      Jaguar saloon, road test: A quiet engine and a supple ride make this a fine luxury car.
      Restoring a classic Jaguar: Rebuilding the engine and gearbox of a sports car from the sixties.
      Jaguar servicing and parts: Engine, brake and gearbox repairs for all models, for less than dealers charge.
      Lease a new Jaguar: Monthly prices for every luxury saloon, with low mileage offers from dealers.
      Which Jaguar should I buy?: We drive five models, from luxury saloon to sports car.`,
    guitar: `The Fender Jaguar: A short-scale electric guitar with two bright pickups and a floating tremolo.
      Setting up a Jaguar: Stop the strings from buzzing on the bridge, and keep the guitar in tune under the tremolo.
      Jaguar or Jazzmaster?: The pickups and the neck set one Fender offset guitar apart from the other.
      Surf tones from a Jaguar: Heavy strings, the bridge pickup and plenty of reverb on an electric guitar.`,
    football: `Jacksonville Jaguars schedule: Every game of the football season, with kickoff times and tickets.
      Jaguars win in overtime: A late touchdown by the quarterback gives Jacksonville its first game of the season.
      Jaguars draft preview: The football team needs to protect its quarterback next season.`,
  },
  mercury: {
    planet: `Mercury, the innermost planet: The smallest planet of the solar system orbits the Sun in 88 days.
      Ice on Mercury: A spacecraft found ice in polar craters that the Sun never reaches.
      How to see Mercury: Look for the planet low in the sky, just after the Sun has set.
      Missions to Mercury: Why a spacecraft takes years to enter orbit around the planet.
      The surface of Mercury: Craters and cliffs cover a planet that shrank as it cooled.
      A transit of Mercury: Now and then its orbit takes the planet across the face of the Sun.`,
    metal: `Mercury, element 80: A heavy, toxic metal that is liquid at room temperature.
      Mercury in fish: Which fish carry the highest levels of the toxic metal, and how to limit exposure.
      Cleaning up a mercury spill: Never vacuum the liquid metal from a broken thermometer, as its vapour is toxic.
      Signs of mercury poisoning: Long exposure to the vapour damages the nerves and kidneys.
      Mercury and gold mining: Miners who use the liquid metal risk poisoning, and raise its levels in river fish.`,
    god: `Mercury in Roman myth: The messenger of the gods watched over merchants, travellers and thieves.
      Hermes and Mercury: How a Greek god with winged sandals became a Roman one.
      The temple of Mercury: Roman merchants held a festival for their god each May.
      Mercury in art: Statues show the messenger god with a staff and winged sandals.`,
    singer: `Freddie Mercury, a life: The singer of Queen, from Zanzibar to the rock stage.
      The voice of Freddie Mercury: What made the Queen singer unlike any other in rock.
      Ten songs by Freddie Mercury: The hits that he wrote for the band Queen.`,
  },
  crane: {
    bird: `Common crane: A tall grey bird that nests in wetlands and gathers in large flocks.
      Watching the crane migration: Flocks of these birds rest on the river each spring.
      The dance of the cranes: Pairs of birds leap and bow before they nest in the marsh.
      Whooping crane recovery: An endangered bird returns to the wetlands along its migration route.
      Crane or heron?: One bird flies in flocks with its neck stretched out, and nests on the ground.`,
    machine: `Mobile crane hire: Lifting loads of up to 200 tonnes, with an operator, on any construction site.
      How a tower crane is built: The mast climbs with the construction, and weights balance the load on the jib.
      Crane operator training: Learn load charts, signals and safe lifting on site.
      Overhead cranes and hoists: Lifting equipment for heavy loads in factories.
      Crane safety in high wind: When an operator must stop lifting and let the jib swing free.`,
    origami: `How to fold a paper crane: An origami lesson that starts from one square sheet.
      A thousand paper cranes: Why people in Japan fold strings of origami for a wish.
      Origami crane mobile: Fold a dozen from squares of coloured paper and hang them on thread.`,
  },
  java: {
    language: `Learn Java: A programming course for beginners, from your first class to tested code.
      The Java virtual machine: How compiled code is loaded and run, and what the compiler leaves to the runtime.
      Java interview questions: Classes, interfaces and threads in the programming language, with code.
      Install Java: Download the compiler and runtime, and start programming.
      What is new in Java: The language gains records and lighter threads, so classes need less code.`,
    island: `Java travel guide: Volcanoes, temples and rice terraces on the busiest island of Indonesia.
      Across Java by train: Travel the length of the island from Jakarta, with stops for temples.
      The volcanoes of Java: Dozens of active peaks run along this island of Indonesia.
      A history of Java: The kingdoms that ruled the island before Jakarta became the capital of Indonesia.`,
    coffee: `A good cup of java: Grind fresh beans and brew better coffee at home.
      Java dark roast: Whole coffee beans with a heavy body, for espresso or filter.
      Why is coffee called java?: How a cargo of beans gave its name to the morning cup.`,
  },
};

/** A query's meanings take turns, as they would on a page of results. */
export function searchesCsv(): string {
  const rows = Object.entries(RESULTS).flatMap(([query, meanings]) =>
    Object.values(meanings)
      .flatMap((lines) =>
        lines.split(/\n\s*/).map((line, turn) => ({ turn, cells: [query, ...line.split(': ')] })),
      )
      .sort((a, b) => a.turn - b.turn)
      .map(({ cells }) => cells),
  );
  return [['query', 'title', 'snippet'], ...rows].map((row) => csvRow(row)).join('');
}
