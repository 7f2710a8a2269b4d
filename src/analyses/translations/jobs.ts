export { evidence } from './evidence';
export { glossSentence, glossWords } from './look-up';
