// Model-written: the definitions, and the guesses at how often each meaning is meant.

/** A word, then each meaning with its percentage. "+" marks a meaning for participants to type. */
export const SAMPLE_WORDS = `
arms | 75 the upper limbs of the body | 25 weapons | + a family's heraldic emblem
ball | 88 a round object that is thrown, hit or kicked | 12 a formal dance | + a very good time
band | 62 a group of musicians | 38 a strip or loop that goes round something
bank | 75 a business that keeps and lends money | 20 the land along a river | 5 a row of similar machines | + to tilt in a turn
bark | 62 the cry of a dog | 35 the outer layer of a tree | 3 a sailing ship with three masts
bass | 64 the lowest voice or instrument | 36 a spiny fish that is caught for food
bat | 50 a club for hitting a ball | 45 a small mammal that flies at night | 5 to flutter the eyelids
bear | 70 a large, heavy animal with thick fur | 30 to carry or endure
boil | 92 to bubble with heat | 8 a painful swelling under the skin
bowl | 74 a deep, round dish | 26 to roll or throw a ball in a game
box | 86 a container with flat sides | 13 to fight with the fists as a sport | 1 an evergreen shrub for hedges
bridge | 90 a way built over a river or road | 10 a card game for four players | + the top of the nose | + where a ship is steered
calf | 54 a young cow | 46 the back of the lower leg
cape | 62 a cloak without sleeves | 38 land that juts into the sea
case | 56 an instance, or a matter for a court | 44 a container or protective cover
cricket | 52 a chirping, jumping insect | 48 a game with bats and wickets
date | 58 a particular day | 34 a romantic meeting | 8 the sweet fruit of a palm
down | 95 towards a lower place | 5 soft, fine feathers
duck | 72 a water bird with a flat bill | 28 to lower the head quickly
ear | 93 the organ of hearing | 7 the head of a stalk of grain
fan | 51 a device that moves air | 49 a keen admirer
fawn | 70 a young deer | 30 to flatter in the hope of favour | + a light brown
firm | 60 solid, or not yielding | 40 a business
fluke | 82 a stroke of luck | 10 half of a whale's tail | 8 a parasitic flatworm
hide | 91 to keep out of sight | 9 the skin of an animal
jam | 52 fruit boiled with sugar | 48 to squeeze in, or get stuck | + to improvise music together
lap | 48 the top of the thighs when one sits | 42 one circuit of a track | 10 to drink with the tongue
light | 72 what makes things visible | 28 not heavy
loom | 55 to come into view, large and threatening | 45 a frame for weaving
mail | 97 letters and parcels | 3 armour of linked rings
match | 46 to be alike, or go well together | 30 a contest in a sport | 24 a small stick for lighting a fire
mint | 72 a herb with a fresh taste | 28 a place where coins are made | + as good as new
mole | 45 a small burrowing animal | 45 a dark spot on the skin | 10 a chemist's unit of amount | + a spy
palm | 56 the inner side of the hand | 44 a tropical tree with long leaves at its top
pen | 89 a tool for writing in ink | 11 an enclosure for animals
pitcher | 53 the player who throws to the batter | 47 a large jug
pole | 70 a long, thin rod | 30 either end of the earth's axis or of a magnet
punch | 76 to hit with the fist | 24 a drink of mixed juices | + a tool for making holes
pupil | 52 the dark centre of the eye | 48 a child at school
quail | 88 a small, plump game bird | 12 to shrink back in fear
race | 54 a contest of speed | 46 a group of people of common descent
ring | 58 a circle, or a band worn on a finger | 42 the sound of a bell or telephone
school | 96 a place for teaching | 4 a large group of fish
seal | 53 to close tightly, or what does so | 47 a sea mammal with flippers
sole | 50 the underside of a foot or shoe | 40 one and only | 10 a flat sea fish
temple | 71 a building for worship | 29 the side of the forehead
toast | 80 bread browned by heat | 20 a drink in someone's honour | + done for
yen | 84 the money of Japan | 16 a longing
`;

export const SAMPLE_PRACTICE = `
rock | 65 stone | 35 to sway to and fro
tire | 55 the rubber ring round a wheel | 45 to grow weary
`;

/** The chance that a simulated participant does not know a word, where it is not slight. */
export const RARE_WORDS: Readonly<Record<string, number>> = {
  fawn: 0.1,
  fluke: 0.08,
  loom: 0.08,
  quail: 0.15,
  yen: 0.3,
};
