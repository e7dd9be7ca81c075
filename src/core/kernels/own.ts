// The kernels are built twice: for a memory of their own, and for one that threads share. The build sets SHARED.

/** Imported by each instance of the shared build. */
declare const ownOffset: usize;

/** Added to the address of any static data that a kernel writes, so that each thread has a copy. */
export const OWN: usize = SHARED ? ownOffset : 0;
