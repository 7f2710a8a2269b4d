// The papers that more than one analysis cites.

export const SHARIFI =
  'Sharifi, B., Hutton, M.-A., & Kalita, J. (2010). Experiments in microblog summarization. IEEE Second International Conference on Social Computing, 49–56.';

export const DEERWESTER =
  'Deerwester, S., Dumais, S. T., Furnas, G. W., Landauer, T. K., & Harshman, R. (1990). Indexing by latent semantic analysis. Journal of the American Society for Information Science, 41(6), 391–407.';

export const EDOM =
  'Armstrong, B. C., Tokowicz, N., & Plaut, D. C. (2012). eDom: Norming software and relative meaning frequencies for 544 English homonyms. Behavior Research Methods, 44(4), 1015–1027.';
