// The lines that a compiler's run-time library prints of its own accord. A STOP with a failure code is not among them.

const NOTES = [
  /(?:FORTRAN )?STOP(?: +0)?/,
  /STOP(?: 0)? statement executed/, // g77
  /Stop - Program terminated\./, // Microsoft
  /STOP +executed at line \d+ in Fortran routine .*/, // Cray
  /Note: The following floating-point exceptions are signalling:.*/, // gfortran
  /Warning: ieee_\w+ is signaling/, // PGI and flang
  /Warning: Floating \w+(?: \w+)* occurred(?: during execution)?/, // NAG
  /Note: IEEE floating-point exception (?:flags raised|traps enabled):/, // Sun, in three lines
  /(?:(?:Inexact|Underflow|Overflow|Division by Zero|Invalid Operation); *)+/,
  /See the Numerical Computation Guide, ieee_\w+\(3M\)/,
];
const NOTE = new RegExp(`^\\s*(?:${NOTES.map(({ source }) => source).join("|")})\\s*$`);

export const isRunTimeNote = (line: string): boolean => NOTE.test(line);
