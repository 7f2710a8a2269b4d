// What a soak drops on the page: small corpora that suit each analysis, and files that are wrong.
import { gzipSync } from 'node:zlib';
import { generatedDialogues } from '../../../src/analyses/coder/sample';
import { vowelsCsv } from '../../../src/analyses/mixtures/vowels';
import { generatedPairs } from '../../../src/analyses/translations/sample';
import { Random } from '../../../src/numeric/random';
import { docxOf, paragraphOf, pdfOf } from '../document-files';
import { madeEdom } from '../made-edom';
import { responsesOf } from '../made-ratings';
import { madeUses, sensesCsv, sensevalOf } from '../made-senses';
import { FIELD, NEWS, within } from '../made-terms';
import { reviewsCsv } from '../reviews';
import { SEMEVAL, TABLE } from '../search-results';
import { postMaker, postsCsv } from '../streams';
import { ALICE, storyText } from '../texts';
import { themedCsv, themedDocuments } from '../themes';

const { chatter, event } = postMaker(1);
const { english, german } = generatedPairs(200);
const THEMED = themedCsv(themedDocuments(120));
const POSTS = [...chatter(600, 0, 7200), ...event(120, 3000, 120, 'goal striker header net')];

export const GOOD_FILES = [
  { 'story.txt': storyText(300) },
  { 'alice.txt': ALICE },
  { 'themes.csv': THEMED },
  { 'themes.csv.gz': gzipSync(THEMED) },
  { 'reviews.csv': reviewsCsv(60) },
  { 'line.csv': sensesCsv(madeUses(120)) },
  { 'line.xml': sensevalOf(madeUses(60)) },
  { 'posts.csv': postsCsv(POSTS) },
  { 'haggling.csv': generatedDialogues(30, 15) },
  { 'vowels.csv': vowelsCsv().split('\n').slice(0, 200).join('\n') },
  { 'pairs.en': english, 'pairs.de': german },
  { 'results.csv': TABLE },
  SEMEVAL,
  { ...within('field', FIELD), ...within('news', NEWS) },
  { 'a.docx': docxOf(paragraphOf(ALICE)), 'b.pdf': pdfOf([[ALICE]]) },
  madeEdom(),
  {
    'p1.json': responsesOf('p1', { bank: [70, 30], mole: [40, 60], pen: 'unknown' }),
    'p2.json': responsesOf('p2', { bank: [90, 10], mole: [50, 50], pen: [80, 20] }),
  },
];

const noise = new Random(1);

export const BAD_FILES = [
  { 'empty.txt': '' },
  { 'blank.txt': ' \n\n' },
  { 'one.txt': 'word' },
  { 'marks.txt': '… !!! ???\n— —\n' },
  { 'noise.bin': Uint8Array.from({ length: 3000 }, () => noise.below(256)) },
  { 'header.csv': 'id,date,text\n' },
  { 'unclosed.csv': 'id,text\n1,"never closed\n2,and on\n' },
  { 'same.csv': `date,label,text\n${'2020-01-01,a,the same again\n'.repeat(30)}` },
  { 'cut.json': '[{"text": "one"}, {"text": "tw' },
  { 'cut.csv.gz': gzipSync(THEMED).subarray(0, 400) },
  { 'cut.docx': docxOf(paragraphOf(ALICE)).subarray(0, 200) },
  { 'cut.lexiscope': 'LEXISCOPE PROJECT 1\nabc' },
];

/** The words of the good files, and what people type by mistake. */
export const TYPED = [
  ...'line owl the violin goal bank soup Alice 3 0 nowhere ( * <b> "'.split(' '),
  'the cat',
  'مرحبا',
  '',
];
