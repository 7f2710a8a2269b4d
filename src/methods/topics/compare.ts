// Two ways to compare models of any kind, after Stevens and others (2012).
export { type Classification, type ClassifySettings, classificationAccuracy } from './classify';
export { type Similarity, similarityCorrelation } from './similarity';
export { type Ratings, parseRatings } from './similarity-ratings';
