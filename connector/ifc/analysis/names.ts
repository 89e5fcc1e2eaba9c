/** What Loadpath says about an exported model and its members. It has no underscore, so it is not taken for a result. */
export const EXCHANGE_SET = 'LoadpathExchange';

/** Between the entries of a list that is written as one text. */
export const SEPARATOR = '; ';
