// This switch has a file of its own, so that a test which sets it need not load the translator.

/** The tests turn this on, so that the IR of every program that they translate is verified between the stages. */
export const verification = { enabled: false };
