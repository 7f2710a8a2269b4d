import { InputError } from '../../core/errors';

/** The reader's errors do not say which of the two corpora they are about. */
export async function asBackground<Value>(reading: Promise<Value>): Promise<Value> {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isEmpty = /no text in it|no files|is empty/.test(error.message);
    throw new InputError(
      `The background ${isEmpty ? 'is empty' : 'cannot be read'}. ${error.message}`,
    );
  }
}
