// Two small corpora, written for the tests of the terms analysis.

export const FIELD = {
  'a.txt':
    'Café 😀 notes.\r\n\r\nThe wind turbine stands on a hill. Wind turbines need a strong gearbox.\r\n' +
    'On most days of the year the tip speed ratio (TSR) of the wind\r\nturbine is high, and the government likes it.',
  'b.txt':
    'A low TSR is bad for the gearbox. The rotor blade of a wind turbine is long & <thin>. ' +
    'Each rotor blade bends, and the gearbox is noisy.',
};

export const NEWS = {
  'c.txt':
    'The government met on a hill. The government has a new budget, and the budget is large.',
  'd.txt':
    'People like the government. The election is near, and a gearbox was stolen in the city.',
};

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
